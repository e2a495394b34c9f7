"""Graphs, data and knowledge, as the Java library takes them."""

import os
import re
from collections.abc import Callable, Iterable
from typing import Any

import pandas as pd

from . import _frames, _graphs, _labels
from ._jvm import adapters, bad_input_as_value_error, is_java, java_path, ours
from ._notes import warn

_INTEGER = re.compile(r"[-+]?\d+")
# A whole-number column with more values than this looks like a count, not like codes.
_MOST_CODES = 5


def study(
    source: Any,
    data: Any,
    knowledge: Any,
    matrix_coding: "str | None",
    notes: Any,
    needs_data: bool = True,
) -> Any:
    """Returns the Java Study of a search, or of a graph and its data, with a Java list of notes."""
    if is_search(source):
        if source.java is None:
            raise ValueError("The search has no graph yet. Call its run_pc or run_fci first.")
        data = source.data if data is None else data
        knowledge = source.knowledge if knowledge is None else knowledge
        source = source.java
    elif data is None and needs_data:
        raise ValueError("Give a finished TetradSearch, or a graph and the data it came from.")
    with bad_input_as_value_error():
        graph = _graphs.read(source, matrix_coding, columns(data), notes)
        observed = [] if data is None else [observations(data, graph.variables(), "The data")]
        result = ours("experiment.Study").of(graph, *observed)
        known = read_knowledge(knowledge, graph.variables(), notes, graph)
        return result.with_(known).withNotes(notes)


def is_search(value: Any) -> bool:
    """Tells whether something is py-tetrad's TetradSearch."""
    return all(hasattr(value, part) for part in ("java", "data", "knowledge"))


def observations(data: Any, variables: Iterable[Any], place: str, targets: Any = None) -> Any:
    """Returns the Java Observations of a data frame, a Tetrad data set or a covariance matrix.

    :param targets: the column of targets, or for a data frame the targets themselves
    """
    matcher = ours("data.NameMatcher")
    wanted = {str(matcher.simplify(name)) for name in variables}

    def used(column: str) -> bool:
        return str(matcher.simplify(column)) in wanted

    if isinstance(data, pd.DataFrame):
        with bad_input_as_value_error(place):
            return _frames.to_java(data, used, place, targets)
    if _labels.is_several(targets):
        raise ValueError(f"{place} are no data frame, so target_column must name their column.")
    if isinstance(data, ours("data.DataTable")):
        return data
    if not is_java(data, "edu.cmu.tetrad.data.DataModel"):
        raise ValueError(
            f"{place} must be a pandas data frame, or Tetrad's data set or covariance matrix,"
            f" not {type(data).__name__}."
        )
    _explain_integers(data, used)
    with bad_input_as_value_error():
        return adapters().data(data)


def columns(data: Any) -> list[str]:
    """Returns the names of a data frame's or a Tetrad data set's columns."""
    if is_java(data, "edu.cmu.tetrad.data.DataModel"):
        return [str(name) for name in data.getVariableNames()]
    if isinstance(data, ours("data.DataTable")):
        return [str(name) for name in data.variables()]
    return [str(name) for name in getattr(data, "columns", ())]


def read_knowledge(knowledge: Any, variables: Any, notes: Any, *graph: Any) -> Any:
    """Returns the Java BackgroundKnowledge; with a graph, only what concerns its edges."""
    if knowledge is None:
        return ours("graph.BackgroundKnowledge").NONE
    if isinstance(knowledge, (str, os.PathLike)):
        return ours("io.graph.KnowledgeFile").read(java_path(knowledge), variables, notes)
    if is_java(knowledge, "edu.cmu.tetrad.data.Knowledge"):
        notes.addAll(adapters().knowledgeNotes(knowledge, variables))
        return adapters().knowledge(knowledge, *graph)
    raise ValueError(
        "The knowledge must be Tetrad's Knowledge or a knowledge file,"
        f" not {type(knowledge).__name__}."
    )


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
