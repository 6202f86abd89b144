"""The library's tables, as pandas has them."""

from typing import Any

import numpy as np
import pandas as pd

from ._arrays import Numbers

Columns = list[tuple[str, str, Numbers, dict[int, str]]]


def _column(kind: str, numbers: Numbers, texts: dict[int, str]) -> Any:
    if kind == "text":
        words = np.array([*(texts[key] for key in range(len(texts))), None], object)
        return words[np.nan_to_num(numbers, nan=-1).astype(np.intp)]
    if kind == "real" or not (abs(numbers) < 2**53).all():  # as with read_csv, a gap makes it float
        return numbers
    return numbers.astype(bool if kind == "truth" else np.int64)


def frame(columns: Columns) -> pd.DataFrame:
    return pd.DataFrame({column[0]: _column(*column[1:]) for column in columns}, copy=False)
