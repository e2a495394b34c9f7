import pandas as pd
import pytest

import tetrad_ssd

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")


@pytest.fixture
def results(examples):
    return {
        name: pd.read_csv(examples / f"{name.lower()}.txt", sep="\t", float_precision="round_trip")
        for name in ["Kinase", "Receptor"]
    }


def test_simulation_equals_the_command_lines(edges, data, command_line):
    simulation = tetrad_ssd.simulate(edges, data, runs=300, seed=7, sequential=True)
    assert simulation.to_json() == command_line(
        "simulate", "--runs", "300", "--seed", "7", "--sequential"
    )
    assert simulation.all_correct == simulation.components.allCorrect[0]
    assert list(simulation.tests.runs) == [300] * 5
    assert simulation.sequential["expectedSamples"] > 0
    assert "promised" in simulation._repr_html_()


def test_orientation_equals_the_command_lines(edges, data, results, command_line, findings):
    expected = command_line("orient", "--experiment", "Kinase=kinase.txt", "Receptor=receptor.txt")
    pooled = pd.concat(rows.assign(target=name) for name, rows in results.items())
    for experiments in [results, pooled]:
        orientation = tetrad_ssd.orient(edges, data, experiments=experiments)
        assert findings(orientation.to_json()) == findings(expected)
    assert orientation.edges["from"].notna().all()
    assert orientation.next_experiment is None
    graph = orientation.graph
    assert graph.isParentOf(graph.getNode("Receptor"), graph.getNode("Kinase"))


def test_the_next_round_follows_a_small_experiment(edges, data, results):
    orientation = tetrad_ssd.orient(edges, data, experiments={"Kinase": results["Kinase"][:30]})
    assert list(orientation.tests.n) == [30] * 3
    assert (orientation.top_ups.moreRows > 0).any()
    assert orientation.next_experiment["n"] > 0
    assert orientation.next_plan.total_samples > 0


def test_a_bad_experiment_is_a_value_error(edges, data, results):
    with pytest.raises(ValueError, match="Kinas"):
        tetrad_ssd.orient(edges, data, experiments={"Kinas": results["Kinase"]})
    with pytest.raises(ValueError, match="experiment on Kinase must be a pandas"):
        tetrad_ssd.orient(edges, data, experiments={"Kinase": "kinase.txt"})


def test_treatments_give_the_command_lines_plan_and_a_run_sheet(data, edges, command_line):
    plan = tetrad_ssd.plan(edges, data, shift="-80%", controls="shared", evidence="informed")
    options = ["--shift", "-80%", "--controls", "shared", "--evidence", "informed"]
    assert plan.to_json() == command_line("plan", *options)
    assert plan.arms.n.sum() + plan.shared_controls == plan.total_samples == len(plan.run_sheet)
    assert set(tetrad_ssd.plan(edges, data, shift={"Kinase": 2}).arms.variable) == {"Kinase"}


def test_controls_come_as_frames_batches_or_a_label(data, edges, findings):
    treated = data[:200].assign(Kinase=data.Kinase + 3, Factor=data.Factor + data.Factor.std())
    apart = tetrad_ssd.orient(edges, data, experiments={"Kinase": treated}, control=data[200:])
    assert "Kinase" in set(apart.edges["from"])
    screen = pd.concat([treated.assign(target="Kinase"), data[200:].assign(target="NT")])
    together = tetrad_ssd.orient(edges, data, experiments=screen, control_label="NT")
    assert findings(together.to_json()) == findings(apart.to_json())
    batches = {"Kinase": [treated[:90], treated[90:]]}
    controls = {"Kinase": [data[200:300], data[300:]]}
    paired = tetrad_ssd.orient(edges, data, experiments=batches, control=controls)
    assert set(paired.tests.n) == {400}


def test_verifying_arrows_equals_the_command_line(edges, data, results, command_line):
    plan = tetrad_ssd.plan(edges, data, verify=True)
    assert plan.to_json() == command_line("plan", "--verify", "all")
    assert plan.tests.verifies.sum() == len(plan.arrows) == 2
    simulation = tetrad_ssd.simulate(edges, data, verify=["Growth"], runs=200)
    assert simulation.to_json() == command_line("simulate", "--verify", "Growth", "--runs", "200")
    assert simulation.arrows.confirmed.between(0.4, 0.8).all()
    with pytest.raises(ValueError, match="verify_below needs the probabilities"):
        tetrad_ssd.plan(edges, data, verify_below=0.9)


def test_a_backward_arrow_is_turned(data, results):
    edges = ["Factor --> Kinase", "Receptor --> Kinase"]
    result = tetrad_ssd.orient(edges, data, experiments=results, verify="all")
    assert list(result.arrows.verdict) == ["reversed", "confirmed"]
    assert list(result.tests.a) == ["Factor", "Kinase", "Kinase"]
    assert result.graph.isParentOf(result.graph.getNode("Kinase"), result.graph.getNode("Factor"))
    assert result.java.edges().isEmpty()
    result.graph.clear()
    assert result.graph.getNumEdges() == 2
