"""Screens as Python holds them give the command line's numbers."""

import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")

ROOT = Path(__file__).resolve().parents[3]
FAULTS = ROOT / "src" / "test" / "resources" / "study-faults"
REAL = Path(os.environ.get("OUTSIDE_DATA", ROOT.parent / "shared")) / "data"


def learn(*data, **options):
    return tetrad_ssd.learn(*data, control_label="ctrl", trust="experiments", **options)


@pytest.fixture(scope="module")
def counts():
    frame = pd.read_csv(FAULTS / "counts.csv")
    frame.index = [f"cell{i}" for i in range(len(frame))]
    return frame


def described(frame):
    return [name for name in frame if name in ("target", "nCount_RNA")]


@pytest.mark.parametrize("sparse", [True, False])
def test_an_anndata_is_its_table(counts, sparse):
    import anndata
    import scipy.sparse

    genes = counts.drop(columns=described(counts))
    values = genes.to_numpy(dtype=np.float32)
    data = anndata.AnnData(
        scipy.sparse.csr_matrix(values) if sparse else values,
        obs=counts[described(counts)].assign(n_genes=range(len(counts))),
        var=pd.DataFrame(index=genes.columns),
    )
    result = learn(data)
    assert result.basis == "experiments" and result.agreement is None
    assert len(result.responses) > 5
    pd.testing.assert_frame_equal(result.responses, learn(counts).responses)


def test_a_sample_sheet_is_joined_by_name(counts):
    sheet = counts[["target"]].sample(frac=1, random_state=1)
    result = learn(counts.drop(columns="target"), sample_sheet=sheet)
    pd.testing.assert_frame_equal(result.edges, learn(counts).edges)
    with pytest.raises(ValueError, match="names none of the data's samples"):
        learn(counts.drop(columns="target"), sample_sheet=sheet.rename(index="other{}".format))


@pytest.mark.skipif(not REAL.exists(), reason="needs the real screens")
@pytest.mark.parametrize("file", ["papalexi/counts.txt", "rpe1/screen.txt"])
def test_a_real_screen(file):
    frame = pd.read_table(REAL / file)
    result = tetrad_ssd.learn(frame, control_label="non-targeting", trust="experiments")
    arrows = result.edges[result.edges["from"].notna()]
    assert len(arrows) > 2 and arrows.shown.all()
    assert len(result.responses) > 50 and result.hidden_causes.empty


def cells(counts):
    """The counts under Ensembl-like IDs, with their symbols and types in var, and a guide each."""
    import anndata

    genes = counts.drop(columns=described(counts))
    guides = 20 * pd.get_dummies(counts["target"] + "_g1")
    var = pd.DataFrame(
        {
            "gene_name": [*genes, *guides],
            "feature_types": ["Gene Expression"] * genes.shape[1]
            + ["CRISPR Guide Capture"] * guides.shape[1],
        },
        index=[f"ID{i}" for i in range(genes.shape[1] + guides.shape[1])],
    )
    values = np.hstack([genes, guides]).astype(np.float32)
    return anndata.AnnData(values, obs=counts[described(counts)], var=var)


def test_guides_in_var_are_no_genes_and_symbols_are_found(counts):
    result = learn(cells(counts))
    pd.testing.assert_frame_equal(result.edges, learn(counts).edges)
    roles = result.columns.set_index("name")["role"]
    assert set(roles[roles == "variable"].index) == set(counts) - set(described(counts))
    assert roles["nCount_RNA"] == "depth"


def test_a_list_of_anndata_is_their_cells_in_batches(counts):
    data = cells(counts)
    halves = [data[::2].copy(), data[1::2].copy()]
    whole = pd.concat([counts[::2].assign(batch="a"), counts[1::2].assign(batch="b")])
    pd.testing.assert_frame_equal(learn(halves).responses, learn(whole).responses)
