"""Graphs, data and knowledge, as the Java library takes them."""

import os
import re
from collections.abc import Callable
from typing import Any

import jpype
import pandas as pd

from . import _graphs
from ._jvm import adapters, bad_input_as_value_error, is_java, java_list, java_path, ours
from ._notes import warn

_INTEGER = re.compile(r"[-+]?\d+")
# A whole-number column with more values than this looks like a count, not like codes.
_MOST_CODES = 5


def study(source: Any, data: Any, knowledge: Any, matrix_coding: "str | None") -> Any:
    """Returns the Java Study of a search, or of a graph and its data."""
    if all(hasattr(source, part) for part in ("java", "data", "knowledge")):
        if source.java is None:
            raise ValueError("The search has no graph yet. Call its run_pc or run_fges first.")
        data = source.data if data is None else data
        knowledge = source.knowledge if knowledge is None else knowledge
        source = source.java
    elif data is None:
        raise ValueError("Give a finished TetradSearch, or a graph and the data it came from.")
    notes = java_list()
    with bad_input_as_value_error():
        graph = _graphs.read(source, matrix_coding, _columns(data), notes)
        result = ours("experiment.Study").of(graph, observations(data, graph, "The data"))
        return result.with_(_knowledge(knowledge, graph, notes)).withNotes(notes)


def observations(data: Any, graph: Any, place: str) -> Any:
    """Returns the Java Observations of a data frame, a Tetrad data set or a covariance matrix."""
    matcher = ours("data.NameMatcher")
    wanted = {str(matcher.simplify(name)) for name in graph.variables()}

    def used(column: str) -> bool:
        return str(matcher.simplify(column)) in wanted

    if isinstance(data, pd.DataFrame):
        if _has_variables_in_rows(data, used):
            warn(f"{place}: each row was taken for a variable, and each column for a unit.")
            data = data.select_dtypes("number").T
        with bad_input_as_value_error(place):
            return _table(data, used, place)
    if not is_java(data, "edu.cmu.tetrad.data.DataModel"):
        raise ValueError(
            f"{place} must be a pandas data frame, or Tetrad's data set or covariance matrix,"
            f" not {type(data).__name__}."
        )
    _explain_integers(data, used)
    with bad_input_as_value_error():
        return adapters().data(data)


def _columns(data: Any) -> list[str]:
    if is_java(data, "edu.cmu.tetrad.data.DataModel"):
        return [str(name) for name in data.getVariableNames()]
    return [str(name) for name in getattr(data, "columns", ())]


def _knowledge(knowledge: Any, graph: Any, notes: Any) -> Any:
    if knowledge is None:
        return ours("graph.BackgroundKnowledge").NONE
    if isinstance(knowledge, (str, os.PathLike)):
        return ours("io.graph.KnowledgeFile").read(java_path(knowledge), graph.variables(), notes)
    if is_java(knowledge, "edu.cmu.tetrad.data.Knowledge"):
        return adapters().knowledge(knowledge, graph)
    raise ValueError(
        "The knowledge must be Tetrad's Knowledge or a knowledge file,"
        f" not {type(knowledge).__name__}."
    )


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


def _explain_integers(data: Any, used: Callable[[str], bool]) -> None:
    names = [
        str(variable.getName())
        for variable in data.getVariables()
        if used(str(variable.getName()))
        and is_java(variable, "edu.cmu.tetrad.data.DiscreteVariable")
        and variable.getNumCategories() > _MOST_CODES
        and all(_INTEGER.fullmatch(str(label)) for label in variable.getCategories())
    ]
    if names:
        warn(
            f"These columns look like counts, but are discrete in Tetrad: {', '.join(names)}."
            " py-tetrad makes every integer column discrete. If they are measurements, search"
            " again with TetradSearch(df.astype(float))."
        )
