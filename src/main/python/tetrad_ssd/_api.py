"""The functions that work on a given graph, edge by edge."""

from typing import Any

import pandas as pd

from . import _experiments, _inputs, _settings
from ._jvm import interruptibly, java_list, ours
from ._results import Orientation, Plan, Simulation


def plan(
    graph: Any,
    data: Any = None,
    *,
    knowledge: Any = None,
    matrix_coding: "str | None" = None,
    **settings: Any,
) -> Plan:
    """Chooses the variables to intervene on, and each experiment's sample size.

    :param graph: a finished ``TetradSearch``, Tetrad's graph, a NetworkX graph, a graph file, or
        a list of edges such as ``["A --- B", ("B", "-->", "C")]``
    :param data: the observational data, as a data frame or as Tetrad's data set or covariance
        matrix; a search brings its own
    :param knowledge: Tetrad's ``Knowledge`` or a knowledge file; a search brings its own
    :param matrix_coding: how a graph file that is an adjacency matrix codes its edges
    :param settings: those that :func:`settings` lists, such as ``assurance=0.9``
    :raises ValueError: for bad input
    """
    notes = java_list()
    chosen = _settings.to_java(settings, notes)
    study = _inputs.study(graph, data, knowledge, matrix_coding, notes)
    result = interruptibly(lambda progress: study.plan(chosen, progress))
    return Plan(result, _settings.files(settings, graph, knowledge))._warned()


def simulate(
    graph: Any,
    data: Any = None,
    *,
    knowledge: Any = None,
    matrix_coding: "str | None" = None,
    sequential: bool = False,
    **settings: Any,
) -> Simulation:
    """Plans as :func:`plan` does, and runs the experiments in simulation.

    :param sequential: also simulate one experiment at a time, planning afresh after each
    :raises ValueError: for bad input
    """
    notes = java_list()
    chosen = _settings.to_java(settings, notes)
    study = _inputs.study(graph, data, knowledge, matrix_coding, notes)
    simulation = ours("experiment.PlanSimulation")
    run = simulation.withSequential if sequential else simulation.of
    result = interruptibly(lambda progress: run(study.plan(chosen, progress), progress))
    return Simulation(result, _settings.files(settings, graph, knowledge))._warned()


def orient(
    graph: Any,
    data: Any = None,
    *,
    experiments: Any,
    target_column: Any = "target",
    control: Any = None,
    control_label: Any = (),
    knowledge: Any = None,
    matrix_coding: "str | None" = None,
    **settings: Any,
) -> Orientation:
    """Orients edges from experiments, and plans what they leave open.

    The other arguments are those of :func:`plan`. Without ``data``, the controls serve as the
    observations. With ``verify`` or ``verify_below``, the chosen arrows get verdicts, and the
    graph is corrected by them. A data frame's index counts as its columns do, so it may hold the
    batch, the sample or the target.

    :param experiments: a dict from each target to its experiment's data (a list for several
        batches), or one table of all the rows, such as a filled-in run sheet (a list for
        several rounds)
    :param target_column: the column of that table that names each row's target, or the targets
        themselves as a Series or a list. Several targets of one row are ``"A+B"`` or a list
    :param control: the untreated rows of all experiments, or a dict of each target's own; a list
        has one set for each batch
    :param control_label: what the target column holds for untreated rows: one label or several,
        or NaN if it is empty there
    :raises ValueError: for bad input
    """
    notes = java_list()
    chosen = _settings.to_java(settings, notes)
    study = _inputs.study(graph, data, knowledge, matrix_coding, notes, needs_data=False)
    names = study.graph().variables()
    given = _experiments.to_java(names, experiments, target_column, control, control_label)
    result = interruptibly(lambda progress: study.verify(given, chosen, progress))
    return Orientation(result, _settings.files(settings, graph, knowledge))._warned()


def settings() -> pd.DataFrame:
    """Lists the settings' keywords, with their defaults, ranges and meanings."""
    return _settings.describe()
