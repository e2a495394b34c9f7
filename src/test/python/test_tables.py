"""Data frames make the same study table as files do."""

from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")

FAULTS = Path(__file__).resolve().parents[1] / "resources" / "table-faults"
EDGES = ["GATA1 --- KLF1", "KLF1 --- HBG1"]


def read(name, **options):
    return pd.read_csv(FAULTS / f"{name}.csv", **options)


def evidence(experiments, **options):
    result = tetrad_ssd.orient(EDGES, read("data"), experiments=experiments, **options)
    assert len(result.tests) == 2
    return list(result.tests.log10Bf01.round(7))


def answer(graph=EDGES, data="data"):
    return tetrad_ssd.plan(graph, read(data)).answer


def screen(rows, **options):
    return evidence(rows, control_label="ctrl", **options)


def test_batches_count_in_a_column_and_in_the_index():
    rows = read("batches")
    expected = screen(rows)
    assert expected != screen(rows, batch_column="none")
    assert screen(rows.set_index("batch")) == expected
    assert screen(rows.set_index(["target", "batch"])) == expected
    assert screen(read("weeks").set_index("Woche"), batch_column="Woche") == expected
    parts = {f"day {key}": part.drop(columns="batch") for key, part in rows.groupby("batch")}
    assert screen(pd.concat(parts)) == expected
    arms = {key: part.set_index("batch") for key, part in rows.groupby("target")}
    assert evidence({"KLF1": arms["KLF1"]}, control=arms["ctrl"]) == expected


def test_an_index_that_only_numbers_rows_is_no_sample_id():
    rows = read("do")
    stacked = pd.concat([rows[:65], rows[65:].reset_index(drop=True)])
    assert evidence({"KLF1": stacked}) == evidence({"KLF1": rows})


def test_replicates_are_averaged_by_a_column_or_the_index():
    expected = evidence({"KLF1": read("averaged")})
    rows = read("triplicates")
    for given in [rows, rows.set_index("sample"), rows.set_index("sample").rename_axis(None)]:
        assert evidence({"KLF1": given}) == expected
    assert evidence({"KLF1": rows.rename(columns={"sample": "x"})}, unit_column="x") == expected


def test_a_map_is_a_dict_a_frame_or_a_file():
    for labels in [{"U0126": "KLF1"}, read("map"), FAULTS / "map.csv"]:
        assert screen(read("drugs"), target_map=labels) == screen(read("screen"))


@pytest.mark.parametrize("label", [np.nan, None, pd.NA, [np.nan]])
def test_controls_may_have_no_label(label):
    rows = read("screen", na_values=["ctrl"])
    assert evidence(rows, control_label=label) == screen(read("screen"))


def test_controls_serve_as_observations():
    result = tetrad_ssd.orient(EDGES, experiments=read("screen"), control_label="ctrl")
    assert list(result.edges["from"]) == ["GATA1", "KLF1"]


def test_an_outlier_is_named_and_undetected_values_can_be_filled():
    with pytest.warns(tetrad_ssd.PlanWarning, match="outlier.*row 18 "):
        tetrad_ssd.orient(EDGES, read("data"), experiments={"KLF1": read("slip")})
    rows = read("undetected", na_values=["Undetermined"])
    lowest = min(rows.HBG1.min(), read("data").HBG1.min())
    assert screen(rows, detection_limit="lowest") == screen(rows.fillna(lowest))


def test_logarithms_undo_an_exponential():
    logged = tetrad_ssd.plan(EDGES, np.exp(read("data")), transform="log")
    assert logged.answer == answer()


def test_long_tables_and_annotated_genes():
    assert answer(data="long") == answer()
    with pytest.warns(tetrad_ssd.PlanWarning, match="gene_length"):
        assert evidence({"KLF1": read("annotated", index_col=0)}) == evidence({"KLF1": read("do")})


def test_networkx_edges_may_have_no_direction_or_no_weight():
    graph = nx.DiGraph()
    graph.add_edges_from([("GATA1", "KLF1"), ("KLF1", "HBG1")], dir="none")
    graph.add_edge("GATA1", "HBG1", weight=0)
    assert answer(graph) == answer()


def test_true_and_false_match_one_and_zero():
    observed, rows = read("data") > 8, read("do") > 8
    results = [
        tetrad_ssd.orient(EDGES, observed, experiments={"KLF1": each}).tests
        for each in [rows, rows.astype(int), rows.astype(float)]
    ]
    assert len(results[0]) == 2
    assert all(each.equals(results[0]) for each in results)


def test_a_costs_file_that_lacks_a_column_says_so(tmp_path):
    (tmp_path / "costs.csv").write_text("variable,setup\nKLF1,100\n")
    with pytest.warns(tetrad_ssd.PlanWarning, match="no column per_sample"):
        tetrad_ssd.plan(EDGES, read("data"), costs=tmp_path / "costs.csv")
