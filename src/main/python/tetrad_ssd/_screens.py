"""An AnnData and a sample sheet, as the Java library takes them. anndata itself is optional."""

from typing import Any

import jpype
import numpy as np
import pandas as pd

from . import _frames
from ._jvm import java_list, ours


def is_anndata(value: Any) -> bool:
    """Tells whether something is an AnnData."""
    return all(hasattr(value, part) for part in ("X", "obs", "var_names"))


def matrix(data: Any, notes: Any) -> tuple[Any, pd.DataFrame]:
    """Returns an AnnData's X as a Java DataTable that stays sparse, and its obs."""
    values = data.to_memory().X if data.isbacked else data.X
    if values is None:
        raise ValueError("The AnnData has no X. Put the counts there, as in a.X = a.layers[name].")
    obs = data.obs if data.obs.index.is_unique else data.obs.reset_index(drop=True)
    counts = ours("data.sparse.CountMatrix")(java_list(map(str, obs.index)), len(data.var_names))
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
    return counts.table(java_list(map(str, data.var_names)), notes), obs


def sheet(frame: Any) -> Any:
    """Returns a sample sheet as a Java DataTable whose rows have the names in its index."""
    if not isinstance(frame, pd.DataFrame):
        raise ValueError(f"sample_sheet must be a data frame, not {type(frame).__name__}.")
    table = _frames.table(frame, lambda name: False, "The sample sheet")
    return table.named(java_list(map(str, frame.index)))
