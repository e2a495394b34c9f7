"""Targets, controls and layouts, in the forms that data frames give them."""

import numpy as np
import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")


@pytest.fixture
def screen():
    """A chain of three genes, of which the middle one is knocked down."""
    random = np.random.default_rng(1)
    treated = np.arange(160) >= 100
    first = random.normal(size=160)
    middle = first + random.normal(size=160) - 3 * treated
    return pd.DataFrame(
        {
            "TP53": first,
            "MDM2": middle,
            "BAX": middle + random.normal(size=160),
            "target": np.where(treated, "MDM2", "ctrl"),
        },
        index=[f"well {chr(65 + i // 12)}-{i % 12}x" for i in range(160)],
    )


def edges(*data, **arguments):
    return tetrad_ssd.learn(*data, **arguments).to_dict()["edges"]


def test_the_targets_may_be_given_in_any_form(screen):
    expected = edges(screen, control_label="ctrl")
    genes = screen.drop(columns="target")
    for targets in (screen.target, screen.target[::-1], list(screen.target), screen.target.values):
        assert edges(genes, target_column=targets, control_label="ctrl") == expected
    renamed = screen.rename(columns={"target": "what"})
    assert edges(renamed, target_column=renamed.what, control_label="ctrl") == expected
    listed = screen.assign(target=[[label] for label in screen.target])
    assert edges(listed, control_label=["ctrl"]) == expected
    with pytest.raises(ValueError, match="160 rows, but target_column has 2"):
        edges(genes, target_column=["MDM2", "ctrl"])


def test_several_targets_may_be_a_tuple(screen):
    before, after = screen.iloc[:100, :3], screen.iloc[100:, :3]
    expected = edges(before, experiments={"MDM2+BAX": after})
    assert edges(before, experiments={("MDM2", "BAX"): after}) == expected


@pytest.mark.parametrize("nothing", [None, []])
def test_no_control_label_is_none(screen, nothing):
    genes = screen.drop(columns="target")
    assert edges(genes, control_label=nothing) == edges(genes)
    doses = {"MDM2": genes[100:]}
    expected = edges(genes[:100], experiments=doses)
    assert edges(genes[:100], experiments=doses, control_label=nothing) == expected


def test_variables_may_be_in_rows(screen):
    expected = edges(screen, control_label="ctrl")
    genes = screen.drop(columns="target").T
    for frame in (genes, genes.rename_axis("gene").reset_index()):
        assert edges(frame, target_column=screen.target, control_label="ctrl") == expected
    assert edges(screen.T, control_label="ctrl") == expected
    assert edges(genes.rename_axis("gene")) == edges(genes.T)
    with pytest.warns(tetrad_ssd.PlanWarning, match="transpose"):
        wide = screen.BAX.values.reshape(10, 16)
        tetrad_ssd.learn(pd.DataFrame(wide, list("qrstuvwxyz"), list("ABCDEFGHIJKLMNOP")))


def test_labels_that_look_like_numbers_stay_labels(screen):
    coded = screen.rename(columns={"MDM2": "007"}).replace({"MDM2": "007", "ctrl": "000"})
    result = tetrad_ssd.learn(coded, control_label="000")
    assert ("007", "BAX") in set(zip(result.edges["from"], result.edges["to"]))
    levels = coded[["007", "BAX"]].gt(0).replace({True: "007", False: "010"})
    sheet = tetrad_ssd.plan(["007 --- BAX"], levels, targets="007").run_sheet
    assert set(sheet.target) == {"007"}
    assert set(sheet["set to"]) == {"007", "010"}
    assert list(sheet.unit[:2]) == [1, 2]
