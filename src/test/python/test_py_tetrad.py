import subprocess
import sys

import pytest

import tetrad_ssd


def searched(frame):
    from pytetrad.tools.TetradSearch import TetradSearch

    search = TetradSearch(frame)
    search.use_fisher_z()
    search.run_pc()
    return search


def python(code, folder):
    done = subprocess.run([sys.executable, "-c", code], cwd=folder, text=True, capture_output=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_search_brings_its_graph_data_and_knowledge(data, command_line):
    search = searched(data)
    plan = tetrad_ssd.plan(search)
    assert plan.to_json() == command_line("plan")
    assert tetrad_ssd.plan(search.java, data).to_json() == plan.to_json()
    size = plan.graph.getNode("Kinase").getAttribute("InterventionSampleSize")
    assert size == plan.experiments.n[0]
    search.knowledge.setRequired("Ligand", "Receptor")
    assert "nothing to orient" in tetrad_ssd.plan(search).answer


def test_a_search_must_have_been_run(data):
    search = searched(data)
    search.java = None
    with pytest.raises(ValueError, match="run_pc"):
        tetrad_ssd.plan(search)


def test_integer_columns_that_became_discrete_are_explained(data):
    from pytetrad.tools.TetradSearch import TetradSearch

    whole = data.assign(Kinase=data.Kinase.round().astype(int))
    search = TetradSearch(whole)
    search.java = searched(data).java
    with pytest.warns(tetrad_ssd.PlanWarning, match=r"discrete.*Kinase.*astype\(float\)"):
        assert "Kinase" in set(tetrad_ssd.plan(search).arms.variable)
    assert tetrad_ssd.plan(search, whole).total_samples > 0


@pytest.mark.parametrize(
    "start",
    [
        "tetrad_ssd.settings()",
        "import pytetrad.tools.TetradSearch",
    ],
)
def test_either_package_may_start_java(start, examples, tmp_path):
    code = f"""
import pandas, tetrad_ssd
{start}
from pytetrad.tools.TetradSearch import TetradSearch
search = TetradSearch(pandas.read_csv({str(examples / "data.txt")!r}, sep="\\t"))
search.run_pc()
print(tetrad_ssd.plan(search).answer)
"""
    assert "Intervene on Kinase and Receptor" in python(code, tmp_path)


def test_tetrad_is_needed_only_for_its_own_objects_and_may_come_later(examples, tmp_path):
    code = f"""
import sys, jpype, pandas, tetrad_ssd
sys.modules["pytetrad"] = None
data = pandas.read_csv({str(examples / "data.txt")!r}, sep="\\t")
plan = tetrad_ssd.plan(["Ligand --- Receptor"], data)
try:
    plan.graph
except RuntimeError as error:
    print(error)
jpype.addClassPath({str(next(examples.parent.glob("*launch.jar")))!r})
print(plan.graph)
"""
    printed = python(code, tmp_path)
    assert "Tetrad is not on Java's class path" in printed
    assert "Ligand --- Receptor" in printed


def test_a_keyboard_interrupt_cancels_long_work(examples, tmp_path):
    code = f"""
import os, signal, threading, pandas, tetrad_ssd
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job inherits "ignore"
data = pandas.read_csv({str(examples / "data.txt")!r}, sep="\\t")
graph = {str(examples / "graph.txt")!r}
tetrad_ssd.plan(graph, data)
threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    tetrad_ssd.simulate(graph, data, runs=10_000_000, all_correct=0.9)
except KeyboardInterrupt:
    print("Interrupted.", tetrad_ssd.plan(graph, data).answer)
"""
    assert python(code, tmp_path).startswith("Interrupted. Intervene on")


def test_a_missing_category_is_missing_and_not_a_level(data):
    from pytetrad.tools.TetradSearch import TetradSearch

    frame = data.assign(Sex=["f", "m", "f", "nan"] * 100)
    edges = ["Kinase --- Factor", "Sex --> Kinase", "Sex --> Factor"]
    assert tetrad_ssd.plan(edges, TetradSearch(frame).data).components.observations[0] == 300
