"""Labels of targets and controls, as the text that a file would hold."""

from collections.abc import Iterable
from typing import Any

import pandas as pd

# The column that the Java library takes for the targets unless it is told another.
USUAL_COLUMN = "target"


def is_several(value: Any) -> bool:
    """Tells whether a value is a collection, and not one label."""
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def text(label: Any) -> str:
    """Returns one label. Several targets become A+B, and a missing value is empty."""
    if is_several(label):
        parts = sorted(label) if isinstance(label, (set, frozenset)) else label
        return "+".join(map(text, parts)) or "none"
    if pd.isna(label):
        return ""
    # pandas turns whole numbers into floats wherever their column has a gap.
    return str(int(label) if isinstance(label, float) and label.is_integer() else label)


def of_controls(given: Any, targets: Iterable[Any] = ()) -> list[str]:
    """Returns the labels of the controls.

    NaN is the empty label. So is None if some rows' targets are empty, and else it is no label.
    """
    if given is None:
        return [""] if any(text(target) == "" for target in targets) else []
    return [text(label) for label in (given if is_several(given) else [given])]


def with_targets(frame: pd.DataFrame, targets: Any, place: str) -> pd.DataFrame:
    """Returns a frame whose targets are categories, whatever they look like.

    :param targets: the name of their column; or a Series, array or list with one for each row,
        which becomes the usual column
    """
    if not is_several(targets):
        if targets not in frame.columns or not frame.columns.is_unique:
            return frame
        name, values = targets, list(frame[targets])
    else:
        name, values = USUAL_COLUMN, _row_by_row(frame, targets, place)
        own = getattr(targets, "name", None)
        frame = frame.drop(columns=own) if own is not None and own in frame.columns else frame
    frame = frame.copy(deep=False)
    frame[name] = pd.Categorical([text(value) for value in values])
    return frame


def _row_by_row(frame: pd.DataFrame, targets: Any, place: str) -> list[Any]:
    """A Series is matched by its index if that names the rows, and else by position."""
    if isinstance(targets, pd.Series) and not targets.index.equals(frame.index):
        if targets.index.is_unique and frame.index.isin(targets.index).all():
            return list(targets.loc[frame.index])
        if not any(isinstance(each.index, pd.RangeIndex) for each in (targets, frame)):
            raise ValueError(
                f"{place} have rows that the index of target_column lacks. Give both the same"
                " index, or give the targets as a list."
            )
    values = list(targets)
    if len(values) != len(frame):
        raise ValueError(
            f"{place} have {len(frame)} rows, but target_column has {len(values)} entries. Give"
            " one target for each row, or the name of their column."
        )
    return values
