"""Learning from data frames gives the command line's numbers."""

import json
import subprocess
from pathlib import Path

import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")

ROOT = Path(__file__).resolve().parents[3]
REFERENCE = ROOT / "src" / "test" / "resources" / "posterior"


def example(name):
    return pd.read_table(ROOT / "examples" / f"{name}.txt")


@pytest.mark.parametrize("study", ["observations", "batches", "drift", "discrete", "mixed"])
def test_the_reference_posterior(study):
    expected = pd.read_table(REFERENCE / "probabilities.tsv").query("study == @study")
    result = tetrad_ssd.learn(
        experiments=pd.read_table(REFERENCE / f"{study}.txt"),
        control_label="none" if study == "drift" else (),
        drift=expected.drift.iloc[0],
        transform="none",
    )
    truth = expected.set_index(["from", "to"]).probability
    assert len(result.edges) > 3
    for edge in result.edges.itertuples():
        assert edge.aToB == pytest.approx(truth[edge.a, edge.b], abs=1e-5)
        assert edge.bToA == pytest.approx(truth[edge.b, edge.a], abs=1e-5)


def test_experiments_orient_what_observations_leave_open():
    graph = ROOT / "examples" / "graph.txt"
    experiments = {"Kinase": example("kinase"), "Receptor": example("receptor")}
    result = tetrad_ssd.learn(example("data"), experiments=experiments, graph=graph)
    assert list(result.changes.change) == ["oriented"] * 4
    assert result.drift == 0
    assert result.side_effects.empty
    assert all(edge.getProbability() > 0.95 for edge in result.graph.getEdges())
    assert "<table" in result._repr_html_()


def test_a_screen_may_be_given_as_the_data():
    screen = pd.read_csv(ROOT / "examples" / "screen.csv")
    result = tetrad_ssd.learn(screen, control_label="ctrl")
    assert result.to_json() == tetrad_ssd.learn(experiments=screen, control_label="ctrl").to_json()
    assert "4 arrows" in result.answer


def test_knowledge_and_columns_to_leave_out():
    knowledge = ROOT / "examples" / "knowledge.txt"
    result = tetrad_ssd.learn(example("data"), knowledge=knowledge, leave_out="Stress")
    assert "Stress" not in result.to_dict()["variables"]
    assert ("Kinase", "Factor") in set(zip(result.edges["from"], result.edges["to"]))


def test_too_few_rows_are_refused():
    with pytest.raises(ValueError, match="too few rows"):
        tetrad_ssd.learn(example("data").head(3))


def test_a_trial_gives_the_command_lines_comparisons(examples):
    printed = subprocess.check_output(
        ["tetrad-ssd", "learn", "--experiments", examples / "trial.csv", "--format", "json"]
    )
    result = tetrad_ssd.learn(experiments=pd.read_csv(examples / "trial.csv"))
    assert result.to_dict()["comparisons"] == json.loads(printed)["comparisons"]
    assert list(result.comparisons.variable) == ["Pressure", "Pulse", "Weight"]
    assert set(result.treatment_arrows["from"]) == {"Drug"}
    assert "standardError" in result._repr_html_()
