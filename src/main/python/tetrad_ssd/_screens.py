"""An AnnData and a sample sheet, as the Java library takes them. anndata itself is optional."""

import re
from collections.abc import Mapping
from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _frames, _labels
from ._jvm import java_list, ours

# The columns of var under which scanpy, Cell Ranger and the atlases keep these.
_SYMBOLS = ("gene_name", "gene_names", "gene_symbol", "gene_symbols", "symbol", "feature_name")
_TYPES = ("feature_types", "feature_type")


def is_anndata(value: Any) -> bool:
    """Tells whether something is an AnnData."""
    return all(hasattr(value, part) for part in ("X", "obs", "var_names"))


def tables(given: Any, sheet: Any, notes: Any) -> Any:
    """Returns what was given, with a Java DataTable in place of each AnnData in it.

    :param sheet: the user's own sample sheet, if any, which takes the place of each ``obs``
    """
    if isinstance(given, Mapping):
        return {target: tables(rows, sheet, notes) for target, rows in given.items()}
    if isinstance(given, (list, tuple)):
        return [tables(rows, sheet, notes) for rows in given]
    return _table(given, sheet, notes) if is_anndata(given) else given


def _table(data: Any, own_sheet: Any, notes: Any) -> Any:
    """Returns an AnnData's X as a table that stays sparse, with the columns of its obs."""
    values = data.to_memory().X if data.isbacked else data.X
    if values is None:
        raise ValueError("The AnnData has no X. Put the counts there, as in a.X = a.layers[name].")
    counts = ours("data.sparse.CountMatrix")(java_list(map(str, data.obs.index)), data.n_vars)
    values = values.tocsc() if hasattr(values, "tocsc") else np.asarray(values)
    for gene in range(len(data.var_names)):
        if isinstance(values, np.ndarray):
            cells = np.flatnonzero(values[:, gene])
            own = values[cells, gene]
        else:
            entries = slice(values.indptr[gene], values.indptr[gene + 1])
            cells, own = values.indices[entries], values.data[entries]
        counts.add(
            gene, jpype.JInt[:](cells.astype("int32")), jpype.JFloat[:](own.astype("float32"))
        )
    types = next((data.var[name] for name in _TYPES if name in data.var), [""] * data.n_vars)
    described = data.obs if own_sheet is None else pd.DataFrame()
    return ours("io.table.CellCounts").table(
        counts,
        java_list(_names(data.var, own_sheet if own_sheet is not None else data.obs)),
        java_list(map(str, types)),
        _frames.table(described, lambda name: False, "The AnnData's obs"),
        notes,
    )


def _names(var: pd.DataFrame, described: Any) -> list[str]:
    """Returns the features' symbols, unless the cells' labels name them by their index."""
    index = [str(name) for name in var.index]
    column = next((var[name] for name in _SYMBOLS if name in var), index)
    symbols = [_labels.text(symbol) or name for symbol, name in zip(column, index)]
    if symbols == index or not isinstance(described, pd.DataFrame):
        return symbols
    labels = {
        word
        for _, cells in described.select_dtypes(exclude="number").items()
        for label in cells.unique()
        for word in (str(label), *re.split(r"[\W_]+", str(label)))
    }
    return index if len(labels & set(index)) > len(labels & set(symbols)) else symbols


def sheet(frame: Any) -> Any:
    """Returns a sample sheet as a Java DataTable whose rows have the names in its index."""
    if not isinstance(frame, pd.DataFrame):
        raise ValueError(f"sample_sheet must be a data frame, not {type(frame).__name__}.")
    table = _frames.table(frame, lambda name: False, "The sample sheet")
    return table.named(java_list(map(str, frame.index)))
