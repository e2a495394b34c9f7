"""Data frames as the Java library's tables."""

from collections.abc import Callable
from typing import Any

import jpype
import pandas as pd

from ._jvm import ours
from ._notes import warn


def to_java(frame: pd.DataFrame, used: Callable[[str], bool], place: str) -> Any:
    """Returns the Java DataTable. ``used`` tells the names of the graph's variables."""
    if _has_variables_in_rows(frame, used):
        warn(f"{place}: each row was taken for a variable, and each column for a unit.")
        frame = _without_annotations(frame.select_dtypes("number"), place).T
    return _table(_with_index(frame), used, place)


def _without_annotations(frame: pd.DataFrame, place: str) -> pd.DataFrame:
    if not frame.columns.is_unique:
        return frame
    annotations = ours("data.Annotations")
    names = annotations.in_(_table(frame.head(annotations.SAMPLED), lambda name: False, place))
    if names:
        warn(f"{place}: {annotations.describe(names)}")
    return frame.loc[:, [str(column) not in map(str, names) for column in frame.columns]]


def _with_index(frame: pd.DataFrame) -> pd.DataFrame:
    """Adds each level of the index that says something of the rows, as a column.

    An unnamed outer level holds the keys of ``pd.concat``, and is read as batches. An unnamed last
    level only numbers the rows, unless it is text that repeats.
    """
    added = {}
    for level, name in enumerate(frame.index.names):
        values = frame.index.get_level_values(level)
        if name is None and level < frame.index.nlevels - 1:
            name = f"level_{level}"
        elif name is None and values.dtype.kind == "O" and not values.is_unique:
            name = "sample"
        if name is not None and name not in frame.columns:
            added[str(name)] = values
    return frame.assign(**added) if added else frame


def _has_variables_in_rows(frame: pd.DataFrame, used: Callable[[str], bool]) -> bool:
    if any(used(str(name)) for name in frame.columns) or frame.index.dtype.kind != "O":
        return False
    return frame.index.is_unique and any(used(str(name)) for name in frame.index)


def _table(frame: pd.DataFrame, used: Callable[[str], bool], place: str) -> Any:
    builder = ours("data.DataTable").builder()
    for label, column in frame.items():
        name = str(label)
        numbers = _numbers(column, f"{place}: column {name!r}", used(name))
        if numbers is None:
            labels = ["" if pd.isna(value) else str(value) for value in column]
            builder.discrete(name, jpype.JString[:](labels))
        else:
            values = numbers.to_numpy(dtype="float64", na_value=float("nan"), copy=True)
            builder.continuous(name, jpype.JDouble[:](values))
    return builder.build()


def _numbers(column: pd.Series, place: str, is_used: bool) -> "pd.Series | None":
    """Returns a column of measurements as numbers, and None for a column of categories."""
    if column.dtype.kind in "iuf":
        return column
    if column.dtype.kind != "O" or isinstance(column.dtype, pd.CategoricalDtype):
        return None
    numbers = pd.to_numeric(column.astype(str), errors="coerce")
    text = column[numbers.isna().to_numpy() & column.notna().to_numpy()]
    if text.empty:
        return numbers
    # Taking such a column for categories would silently give each measurement its own.
    if is_used and numbers.nunique() > max(2, text.nunique()):
        raise ValueError(
            f"{place} holds numbers, but {text.iloc[0]!r} in the row labelled {text.index[0]}."
            " Correct it, mark it as missing (NaN), or make the column categorical."
        )
    return None
