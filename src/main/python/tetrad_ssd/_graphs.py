"""The forms in which Python code holds a graph."""

import os
import re
from collections.abc import Iterable, Sequence
from typing import Any

import pandas as pd

from ._jvm import adapters, bad_input_as_value_error, is_java, java_list, java_map, java_path, ours

_EDGE = re.compile(r"\s*(?:\d+\.\s+)?(.+?)\s+([-<o]-[->o]|<=>|--|->|<-|\.\.\.)\s+(.+?)\s*")


def read(source: Any, matrix_coding: "str | None", columns: list[str], notes: Any) -> Any:
    """Returns the Java CausalGraph. The data's columns name the variables where it does not."""
    if is_java(source, "edu.cmu.tetrad.graph.Graph"):
        return adapters().graph(source)
    files = ours("io.graph.GraphFile")
    if isinstance(source, (str, os.PathLike)):
        coding = matrix_coding and ours("io.graph.MatrixCoding").named(matrix_coding)
        graph = files.read(java_path(source), coding, lambda: java_list(columns), notes)
    elif all(hasattr(source, part) for part in ("nodes", "edges", "is_directed")):
        graph = _from_networkx(source)
    elif isinstance(source, Iterable) and not isinstance(source, pd.DataFrame):
        graph = _from_edges(source)
    else:
        raise ValueError(
            "The graph must be Tetrad's or NetworkX's graph, a list of edges such as ['A --- B'],"
            f" or a file, not {type(source).__name__}."
        )
    return files.namedAfter(java_list(columns), graph, notes)


def _from_networkx(graph: Any) -> Any:
    arcs = ours("io.graph.Arcs")()
    with bad_input_as_value_error("The graph"):
        for node in graph.nodes:
            arcs.variable(str(node))
        for a, b, attributes in graph.edges(data=True):
            texts = java_map({str(name): str(value) for name, value in attributes.items()})
            arcs.edge(str(a), bool(graph.is_directed()), str(b), texts)
        return arcs.build()


def _from_edges(edges: Iterable[Any]) -> Any:
    builder = ours("graph.CausalGraph").builder()
    for number, edge in enumerate(edges, 1):
        place = f"Edge {number} of the list"
        match = _EDGE.fullmatch(edge) if isinstance(edge, str) else None
        parts = match.groups() if match else edge
        if isinstance(parts, str) or not isinstance(parts, Sequence) or len(parts) != 3:
            raise ValueError(
                f"{place}: {edge!r} is not two names with a mark between them. Write 'A --- B',"
                " 'A --> B' or ('A', '---', 'B')."
            )
        with bad_input_as_value_error(place):
            builder.edge(*map(str, parts))
    return builder.build()
