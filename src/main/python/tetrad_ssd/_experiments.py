"""The data of experiments, as the Java library takes them."""

from collections.abc import Iterable, Mapping
from typing import Any

from . import _labels
from ._inputs import observations
from ._jvm import java_list, ours


def to_java(
    variables: Iterable[Any],
    experiments: Any,
    target_column: Any,
    control: Any,
    control_label: Any,
) -> Any:
    """Returns the Java Experiments of the arguments of ``orient`` or ``learn``."""
    column = _labels.USUAL_COLUMN if _labels.is_several(target_column) else str(target_column)
    result = ours("experiment.Experiments").none()
    experiments = {} if experiments is None else experiments
    if not isinstance(experiments, Mapping):
        for table in _sets(experiments, variables, "The experiments' data", target_column):
            if not isinstance(table, ours("data.DataTable")):
                raise ValueError("One table of experiments needs rows, not a covariance matrix.")
            targets = table.column(column).texts() if table.has(column) else ()
            own = _labels.of_controls(control_label, map(str, targets))
            result = result.withTable(table, column, java_list(own))
    elif _labels.of_controls(control_label):
        raise ValueError("control_label goes with one table of experiments. Use control instead.")
    else:
        for target, batches in experiments.items():
            for rows in _sets(batches, variables, f"The experiment on {target}"):
                result = result.with_(_labels.text(target), rows)
    for target, batches in (control if isinstance(control, Mapping) else {"": control}).items():
        for rows in _sets(batches, variables, "The controls") if batches is not None else ():
            result = result.withControls(_labels.text(target), rows)
    return result


def _sets(batches: Any, variables: Iterable[Any], place: str, targets: Any = None) -> list[Any]:
    several = batches if isinstance(batches, (list, tuple)) else [batches]
    return [observations(rows, variables, place, targets) for rows in several]
