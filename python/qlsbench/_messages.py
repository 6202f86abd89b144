"""The library's errors and warnings, as Python has them."""

import inspect
import re
import warnings

_FLAGS = "pseudo-inverse|cutoff|scale|drop|symmetry|input-format|rhs|id|epsilon|sum-norm"
_FLAG = re.compile(rf"--({_FLAGS})\b(?: (rows|\de-\d+|0\.\d+)\b)?( (?=--))?")


class Error(ValueError):
    """Bad input. The message names the cause."""

    __module__ = "qlsbench"


def _as_keyword(flag: re.Match[str]) -> str:
    name, value, more = flag[1].replace("-", "_").replace("rhs", "b"), flag[2], flag[3]
    value = {"rows": '"rows"'}.get(value, value) or ("True" if name == "pseudo_inverse" else "")
    return name + (f"={value}" if value else "") + (", " if more else "")


def with_keywords(text: str) -> str:
    """Advice on flags becomes advice on keyword arguments."""
    return _FLAG.sub(_as_keyword, text)


def error(message: bytes) -> Error:
    return Error(with_keywords(message.decode(errors="backslashreplace")))


def warn(message: bytes) -> None:
    """Attributes the warning to the line that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(with_keywords(message.decode(errors="backslashreplace")), stacklevel=level)
