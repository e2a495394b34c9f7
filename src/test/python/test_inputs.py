import networkx as nx
import pytest

import tetrad_ssd


def test_networkx_graphs_are_read_with_opposite_arcs_as_one_edge(data, edges, command_line):
    graph = nx.DiGraph()
    for a, mark, b in map(str.split, edges):
        graph.add_edges_from([(a, b), (b, a)] if mark == "---" else [(a, b)])
    assert tetrad_ssd.plan(graph, data).to_json() == command_line("plan")
    assert len(tetrad_ssd.plan(nx.Graph([("Kinase", "Factor")]), data).experiments) == 1


def test_a_dag_warns_in_pythons_words_and_can_stand_for_its_class(data):
    dag = ["Kinase --> Factor", "Kinase ... Growth"]
    with pytest.warns(tetrad_ssd.PlanWarning, match="to_cpdag=True"):
        assert tetrad_ssd.plan(dag, data).total_samples == 0
    assert tetrad_ssd.plan(dag, data, to_cpdag=True).total_samples > 0


def test_a_covariance_frame_needs_its_rows(data, edges):
    with pytest.raises(ValueError, match="Give that N with observations"):
        tetrad_ssd.plan(edges, data.corr())
    assert tetrad_ssd.plan(edges, data.cov(), observations=len(data)).total_samples == 239


def test_variables_in_rows_and_positional_names_come_with_a_note(data, edges):
    with pytest.warns(tetrad_ssd.PlanWarning, match="each row"):
        assert tetrad_ssd.plan(edges, data.T).total_samples == 239
    with pytest.warns(tetrad_ssd.PlanWarning, match="X1 to X2"):
        plan = tetrad_ssd.plan(["X1 --- X2"], data[["Kinase", "Factor"]])
    assert set(plan.edges.target) == {"Kinase", "Factor"}


def test_a_matrix_file_takes_its_coding(data, tmp_path):
    (tmp_path / "m.csv").write_text("False,True,False\nTrue,False,True\nFalse,False,False\n")
    three = data[["Receptor", "Kinase", "Factor"]]
    with pytest.raises(ValueError, match="matrix_coding pcalg"):
        tetrad_ssd.plan(tmp_path / "m.csv", three)
    with pytest.warns(tetrad_ssd.PlanWarning, match="no names"):
        plan = tetrad_ssd.plan(tmp_path / "m.csv", three, matrix_coding="row-to-column")
    assert set(plan.edges.target) == {"Receptor", "Kinase"}
