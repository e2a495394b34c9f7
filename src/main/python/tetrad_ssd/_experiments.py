"""The data of experiments, as the Java library takes them."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from ._inputs import observations
from ._jvm import java_list, ours


def to_java(
    variables: Iterable[Any],
    experiments: Any,
    target_column: str,
    control: Any,
    control_label: Any,
) -> Any:
    """Returns the Java Experiments of the arguments of ``orient`` or ``learn``."""
    several = isinstance(control_label, Iterable) and not isinstance(control_label, str)
    labels = ["" if pd.isna(x) else str(x) for x in (control_label if several else [control_label])]
    result = ours("experiment.Experiments").none()
    experiments = {} if experiments is None else experiments
    if not isinstance(experiments, Mapping):
        for table in _sets(experiments, variables, "The experiments' data"):
            if not isinstance(table, ours("data.DataTable")):
                raise ValueError("One table of experiments needs rows, not a covariance matrix.")
            result = result.withTable(table, str(target_column), java_list(labels))
    elif labels:
        raise ValueError("control_label goes with one table of experiments. Use control instead.")
    else:
        for target, batches in experiments.items():
            for rows in _sets(batches, variables, f"The experiment on {target}"):
                result = result.with_(str(target), rows)
    for target, batches in (control if isinstance(control, Mapping) else {"": control}).items():
        for rows in _sets(batches, variables, "The controls") if batches is not None else ():
            result = result.withControls(str(target), rows)
    return result


def _sets(batches: Any, variables: Iterable[Any], place: str) -> list[Any]:
    several = batches if isinstance(batches, (list, tuple)) else [batches]
    return [observations(rows, variables, place) for rows in several]
