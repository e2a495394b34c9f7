"""Proposing and rehearsing from data frames."""

from pathlib import Path

import jpype
import numpy as np
import pandas as pd
import pytest

import tetrad_ssd
from tetrad_ssd._jvm import adapters, ours

pytestmark = pytest.mark.filterwarnings("ignore::tetrad_ssd.PlanWarning")

EXAMPLE = Path(__file__).resolve().parents[3] / "examples" / "data.txt"


def true_model():
    chain = ours("graph.CausalGraph").builder().edge("A", "-->", "B").edge("B", "-->", "C").build()
    graph = adapters().toTetrad(chain)
    sem = jpype.JPackage("edu.cmu.tetrad.sem")
    model = sem.SemIm(sem.SemPm(graph))
    nodes = list(model.getVariableNodes())
    for cause, effect in zip(nodes, nodes[1:]):
        model.setEdgeCoef(cause, effect, 1.0)
    for node in nodes:
        model.setErrVar(node, 1.0)
        model.setMean(node, 0.0)
    return model


def observations():
    random = np.random.default_rng(1)
    return pd.DataFrame(random.normal(size=(400, 3)).cumsum(axis=1), columns=list("ABC"))


def test_the_tables_agree_with_each_other():
    proposal = tetrad_ssd.propose(pd.read_table(EXAMPLE), runs=20, together=2)
    assert proposal.experiments.n.sum() == proposal.total_samples == len(proposal.run_sheet)
    assert len(proposal.open_edges) == 4
    assert proposal.total_samples in set(proposal.curve.totalSamples)
    assert proposal.expected["runs"] == 20
    assert "4 whose direction is open" in proposal.today.answer


def test_a_rehearsals_rows_start_the_next_round():
    data = observations()
    rehearsal = tetrad_ssd.rehearse(tetrad_ssd.propose(data, runs=10, budget=200), true_model())
    assert list(rehearsal.edges.after) == ["right", "right"]
    second = tetrad_ssd.propose(data, experiments=[rehearsal.rows], runs=10)
    assert second.answer.startswith("The last round settled 2 of 2 open edges. Nothing is open")
    assert second.basis == "model"
    assert second.unconfirmed.confirming.all()


def test_controls_alone_size_a_screen():
    screen = tetrad_ssd.propose(
        observations(), trust="experiments", targets=["A", "drug"], smallest_effect=1
    )
    assert screen.basis == "experiments"
    assert list(screen.experiments.targets) == [["A"], ["drug"], []]
    assert screen.expected["detected"] >= 0.8
    assert screen.curve.perTarget.is_monotonic_decreasing
    assert len(screen.run_sheet) == screen.total_samples


def test_a_plan_is_rehearsed_too():
    plan = tetrad_ssd.plan(["A --- B", "B --- C"], observations(), assurance=0.95)
    assert len(tetrad_ssd.rehearse(plan, true_model()).rows) == plan.total_samples
    with pytest.raises(ValueError, match="SemIm or BayesIm"):
        tetrad_ssd.rehearse(plan, "A --> B")
