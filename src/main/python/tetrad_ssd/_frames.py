"""Data frames as the Java library's tables."""

from collections.abc import Callable, Iterable
from typing import Any

import jpype
import pandas as pd

from . import _labels
from ._jvm import java_list, ours
from ._notes import warn


def to_java(
    frame: pd.DataFrame, used: Callable[[str], bool], place: str, targets: Any = None
) -> Any:
    """Returns the Java DataTable.

    :param used: tells the names of the graph's variables
    :param targets: the column of targets, or the targets themselves
    """
    named = _with_names_as_index(frame)
    if _has_variables_in_rows(named, used):
        warn(f"{place}: each row was taken for a variable, and each column for a unit.")
        numbers = named.select_dtypes("number")
        frame = named.T if numbers.empty else _without_annotations(numbers, place).T
    frame = _with_index(frame)
    if targets is not None:
        frame = _labels.with_targets(frame, targets, place)
    rows = table(frame, used, place)
    return rows.named(java_list(map(str, frame.index))) if frame.index.dtype.kind == "O" else rows


def variables(frame: pd.DataFrame, hints: Iterable[str], samples: Iterable[Any]) -> list[str]:
    """Returns the names of a frame's variables where no graph says which they are.

    They are its columns, unless its own names or those from elsewhere show that they are its rows.

    :param hints: names that may be variables, such as the targets
    :param samples: names that are known to be units
    """
    named = _with_names_as_index(frame)
    columns, rows = ([str(name) for name in axis] for axis in (named.columns, named.index))
    own = [str(name) for name in frame.columns]
    wanted, units = set(hints), set(map(str, samples))
    if named.index.dtype.kind != "O" or not named.index.is_unique or wanted & set(own):
        return own
    layout = ours("io.table.VariablesInRows")
    names = java_list(columns), java_list(rows)
    if (
        wanted & set(rows)
        or (units & set(columns) and not units & set(rows))
        or layout.hasCorner(str(named.index.name))
        or layout.isEvident(*names)
    ):
        return rows
    if layout.isPossible(*names):
        warn(
            f"Each row, such as {rows[0]!r}, was taken for a unit, and each column for a variable."
            " If the rows are the variables, give the frame's transpose."
        )
    return own


def _with_names_as_index(frame: pd.DataFrame) -> pd.DataFrame:
    """Makes an index of a first column that has a heading such as "gene" over distinct names."""
    first = frame.iloc[:, 0] if frame.shape[1] else pd.Series(dtype=float)
    names = first.dtype.kind == "O" and ours("io.table.VariablesInRows").hasCorner(str(first.name))
    return frame.set_index(first.name) if names and first.astype(str).is_unique else frame


def _without_annotations(frame: pd.DataFrame, place: str) -> pd.DataFrame:
    if not frame.columns.is_unique:
        return frame
    annotations = ours("data.Annotations")
    names = annotations.in_(table(frame.head(annotations.SAMPLED), lambda name: False, place))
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


def table(frame: pd.DataFrame, used: Callable[[str], bool], place: str) -> Any:
    """Returns a frame's columns as a Java DataTable."""
    builder = ours("data.DataTable").builder()
    for label, column in frame.items():
        name = str(label)
        numbers = as_numbers(column, f"{place}: column {name!r}", used(name))
        if numbers is None:
            labels = [_labels.text(value) for value in column]
            builder.discrete(name, jpype.JString[:](labels))
        else:
            values = numbers.to_numpy(dtype="float64", na_value=float("nan"), copy=True)
            builder.continuous(name, jpype.JDouble[:](values))
    return builder.build()


def as_numbers(column: pd.Series, place: str, is_used: bool) -> "pd.Series | None":
    """Returns a column of measurements as numbers, and None for a column of categories."""
    if column.dtype.kind in "iuf":
        return column
    if column.dtype.kind != "O" or isinstance(column.dtype, pd.CategoricalDtype):
        return None
    written = column.astype(str)
    if written.str.fullmatch(r"0\d+").any():  # a code such as 007, which as a number would be 7
        return None
    numbers = pd.to_numeric(written, errors="coerce")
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
