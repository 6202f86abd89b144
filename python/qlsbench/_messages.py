"""The library's errors and warnings, as Python has them."""

import inspect
import logging
import warnings


class Error(ValueError):
    """Bad input. The message names the cause."""

    __module__ = "qlsbench"


def error(message: bytes) -> Error:
    return Error(message.decode(errors="backslashreplace"))


def remark(message: bytes) -> None:
    """Unless the program has set logging up, this level is what reaches standard error."""
    logging.getLogger("qlsbench").warning("%s", message.decode(errors="backslashreplace"))


def warn(message: bytes) -> None:
    """Attributes the warning to the line that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message.decode(errors="backslashreplace"), stacklevel=level)
