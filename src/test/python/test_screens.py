"""Screens as Python holds them give the command line's numbers."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")

ROOT = Path(__file__).resolve().parents[3]
FAULTS = ROOT / "src" / "test" / "resources" / "study-faults"
REAL = ROOT.parent / "shared" / "data"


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
