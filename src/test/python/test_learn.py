"""Learning from data frames gives the command line's numbers."""

import json
import subprocess
from pathlib import Path

import numpy as np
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


def test_an_outcome_gives_the_command_lines_effects_levers_and_trial(examples):
    def printed(command, *options):
        line = ["tetrad-ssd", command, *options, "--format", "json"]
        return json.loads(subprocess.check_output(line))

    options = ["--dataset", examples / "data.txt", "--outcome", "Growth"]
    learned = tetrad_ssd.learn(example("data"), outcome="Growth")
    assert learned.to_dict()["effects"] == printed("learn", *options)["effects"]
    assert list(learned.effects.variable[:2]) == ["Factor", "Stress"]
    assert "cause" in learned._repr_html_()

    proposal = tetrad_ssd.propose(example("data"), outcome="Growth")
    assert proposal.levers.to_dict("records") == printed("propose", *options)["levers"]
    assert len(proposal.run_sheet) == proposal.levers.n[0]
    assert "We will test whether Factor affects Growth" in proposal.grant_paragraph

    pilot = pd.read_csv(examples / "trial.csv")
    trial = tetrad_ssd.propose(experiments=pilot, outcome="Pressure", smallest_effect=0.5)
    assert trial.trial["classicalN"] == 128
    assert trial.curve.classicalPower.is_monotonic_increasing


def test_curves_empty_cells_and_visits_come_from_a_frame():
    random = np.random.default_rng(1)
    before = random.normal(size=300)
    after = 2 * np.tanh(2 * before) + 0.5 * random.normal(size=300)
    frame = pd.DataFrame(
        {
            "subject": [f"s{i}" for i in range(300)] * 2,
            "visit": ["Baseline"] * 300 + ["Week 4"] * 300,
            "Pain": np.concatenate([before, after]),
        }
    )
    result = tetrad_ssd.learn(frame.iloc[:-30])
    assert result.to_dict()["rows"] == 300
    assert result.curves[["from", "to"]].values.tolist() == [["Pain@Baseline", "Pain@Week 4"]]
    assert tetrad_ssd.learn(frame, curves="none").edges.curved.tolist() == [0]
