import numpy as np
import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")


@pytest.mark.parametrize(
    "keywords, options",
    [
        ({}, ""),
        (
            dict(assurance=np.float64(0.9), max_n=5e3, design="two-level", k=None),
            "--assurance 0.9 --max-n 5000 --design two-level",
        ),
        (dict(targets="Kinase"), "--targets Kinase"),
        (dict(cannot_intervene={"Kinase"}), "--cannot-intervene Kinase"),
        (dict(sizes={"Kinase": np.int64(80)}), "--sizes Kinase=80"),
        (dict(sizes=70), "--sizes 70"),
        (dict(budget=150), "--budget 150"),
        (dict(knowledge="knowledge.txt"), "--knowledge knowledge.txt"),
        (
            dict(costs="costs.csv", objective="least-cost"),
            "--costs costs.csv --objective least-cost",
        ),
    ],
)
def test_numbers_equal_the_command_lines(
    keywords, options, edges, data, examples, command_line, monkeypatch
):
    monkeypatch.chdir(examples)
    plan = tetrad_ssd.plan(edges, data, **keywords)
    assert plan.to_json() == command_line("plan", *options.split())


def test_costs_may_be_a_frame_or_a_dict(edges, data, examples):
    frame = pd.read_csv(examples / "costs.csv")
    as_dict = {row.variable: (row.setup, row.per_sample) for row in frame.itertuples()}
    forms = [examples / "costs.csv", frame, frame.set_index("variable"), as_dict]
    assert len({tetrad_ssd.plan(edges, data, costs=form).to_json() for form in forms}) == 1


def test_tables_are_data_frames_even_when_empty(edges, data):
    plan = tetrad_ssd.plan(edges, data)
    assert list(plan.experiments.variable) == ["Kinase", "Receptor"]
    assert plan.experiments.n.sum() == plan.total_samples == plan.total_cost
    assert (plan.tests.overall >= 0.8).all()
    assert len(plan.edges) == 8
    assert list(plan.components.dagCount) == ["5"]
    assert plan.open_edges.empty and plan.budget_curve.empty
    assert tetrad_ssd.plan(edges, data, max_n=10).edges.n.isna().any()
    assert tetrad_ssd.plan(edges, data, budget=150).budget_curve.cost.is_monotonic_increasing
    nothing = tetrad_ssd.plan([("Ligand", "-->", "Receptor")], data)
    assert "nothing to orient" in nothing.answer
    assert nothing.tests.empty and "p1" in nothing.tests


def test_column_types_do_not_change_the_plan(edges, data, findings):
    whole = (data * 100).round()
    whole.iloc[3, 0] = np.nan
    expected = tetrad_ssd.plan(edges, whole).to_json()
    for frame in [
        whole.astype("Int64"),
        whole.astype(object),
        whole.astype("Int64").astype("string"),
        whole.assign(id=[f"s{i}" for i in whole.index], day=pd.Timestamp("2020-01-01")),
        whole.assign(unused=["x"] + list(range(1, len(whole)))).set_index(whole.index * 0),
    ]:
        assert findings(tetrad_ssd.plan(edges, frame).to_json()) == findings(expected)
    assert list(tetrad_ssd.plan(edges, whole).components.observations) == [399]


def test_a_notebook_shows_names_as_text(data):
    name = "<b>a, 1=2 é</b>"
    frame = data.rename(columns={"Ligand": name})
    plan = tetrad_ssd.plan([f"{name} --- Receptor"], frame, targets=name)
    assert list(plan.experiments.variable) == [name]
    assert "&lt;b&gt;a, 1=2 é" in plan._repr_html_()
    assert "<b>" not in plan._repr_html_()
    assert repr(plan).startswith(plan.answer[:20])


def test_warnings_point_at_the_users_line(edges, data):
    with pytest.warns(tetrad_ssd.PlanWarning, match="Kinase is constant") as caught:
        plan = tetrad_ssd.plan(edges, data.assign(Kinase=1.0))
    assert caught[0].filename == __file__
    assert "not-planned" in set(plan.warnings.code)


def test_reports_are_written_but_never_over_an_input(data, examples, tmp_path):
    graph = tmp_path / "first_graph.txt"
    graph.write_text((examples / "graph.txt").read_text())
    plan = tetrad_ssd.plan(graph, data)
    assert tmp_path / "plan.html" in plan.write(tmp_path)
    assert (tmp_path / "plan.html").read_text() == plan.to_html()
    with pytest.raises(ValueError, match="input"):
        plan.write(tmp_path, "first")


@pytest.mark.parametrize(
    "keywords, message",
    [
        (dict(assurance=2), "assurance must be"),
        (dict(asurance=0.9), "assurance"),
        (dict(targets=["Kinnase"]), "Kinase"),
        (dict(targets=[]), "empty"),
        (dict(costs={"Kinase": (-1, 1)}), "Kinase"),
        (dict(costs={"Kinase": 3}), "set-up cost"),
        (dict(sizes={"Kinase": 2.5}), "sizes"),
        (dict(budget=1), "budget"),
        (dict(knowledge=3), "knowledge must be"),
        (dict(knowledge="absent.txt"), "absent.txt"),
    ],
)
def test_bad_settings_are_value_errors(keywords, message, edges, data):
    with pytest.raises(ValueError, match=message):
        tetrad_ssd.plan(edges, data, **keywords)


def test_bad_graphs_and_data_are_value_errors(edges, data):
    typo = data.astype(object)
    typo.loc[7, "Kinase"] = "9..5"
    for graph, frame, message in [
        (["Ligand --> Ligand"], data, "Edge 1 of the list.*itself"),
        ([("Ligand", "Receptor")], data, "mark between them"),
        (data, data, "graph must be"),
        (edges, None, "the data it came from"),
        (edges, data.to_numpy(), "not ndarray"),
        (edges, data.drop(columns="Kinase"), "Kinase"),
        (edges, pd.concat([data, data.Kinase], axis=1), "repeated"),
        (edges, typo, "'Kinase' holds numbers, but '9..5' in the row labelled 7"),
        (edges, data.assign(Kinase=np.inf), "infinite"),
    ]:
        with pytest.raises(ValueError, match=message):
            tetrad_ssd.plan(graph, frame)


def test_every_listed_setting_is_a_keyword(edges, data):
    listed = tetrad_ssd.settings()
    plan = tetrad_ssd.plan(edges, data, **dict(zip(listed.keyword, listed.default)))
    assert "intervention_sd" in set(listed.keyword)
    assert plan.to_json() == tetrad_ssd.plan(edges, data).to_json()
