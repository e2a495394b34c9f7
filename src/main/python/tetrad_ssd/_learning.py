"""Learning one graph from all of a study's rows."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import pandas as pd

from . import _experiments, _frames, _graphs, _inputs, _labels, _screens, _settings
from ._jvm import adapters, bad_input_as_value_error, interruptibly, java_list, ours
from ._results import Report, _copy, _frame


class LearnedGraph(Report):
    """One graph from all the rows, with a probability for every arrow."""

    @property
    def effects(self) -> pd.DataFrame:
        """With ``outcome=``: each possible cause, its chance, and its total effect."""
        return _frame(
            self._data["effects"] or [],
            "variable cause effect low high direct basis directError treatment level against sd"
            " through",
        )

    @property
    def comparisons(self) -> pd.DataFrame:
        """What each treatment changed, in the variable's own units, with a 95% interval."""
        return _frame(
            self._data["comparisons"],
            "treatment variable difference standardError low high pValue rows"
            " level setTo against status",
        )

    @property
    def treatment_arrows(self) -> pd.DataFrame:
        """The arrows out of the treatments that have no measured target."""
        return _frame(self._data["treatmentArrows"], "from to")

    @property
    def edges(self) -> pd.DataFrame:
        """Each pair of probability 0.05 or more. Only an arrow has ``from`` and ``to``."""
        return _frame(
            self._data["edges"],
            "a b aToB bToA from to inGraph effectOf effect effectError shown loop confounded"
            " reason whyNoEffect curved",
        )

    @property
    def curves(self) -> pd.DataFrame:
        """Each curved edge: its ``change`` from ``low`` to ``high``, and the curve's ``points``."""
        return _frame(self._data["curves"], "from to low high change points")

    @property
    def basis(self) -> str:
        """Where the graph comes from: "model" or "experiments"."""
        return str(self._data["basis"])

    @property
    def agreement(self) -> "dict[str, int] | None":
        """The counts ``borneOut``, ``failed`` and ``unexplained``, if the model was checked."""
        return None if self._data["agreement"] is None else dict(self._data["agreement"])

    @property
    def responses(self) -> pd.DataFrame:
        """What each experiment did to each variable, in SDs, from a probability of 0.05 up."""
        return _frame(
            self._data["responses"],
            "treatment target variable level change standardError probability",
        )

    @property
    def hidden_causes(self) -> pd.DataFrame:
        """The unmeasured causes that were found, each with the variables that it moves."""
        return _frame(self._data["hiddenCauses"], "name variables global")

    @property
    def side_effects(self) -> pd.DataFrame:
        """What each treatment may move besides its target."""
        return _frame(
            self._data["sideEffects"], "treatment variable probability effect effectError"
        )

    @property
    def drift(self) -> float:
        """How far groups of rows differ for no reason but their handling, in SDs."""
        return float(self._data["drift"])

    @property
    def changes(self) -> pd.DataFrame:
        """How the graph differs from the one that was given."""
        return _frame(self._data["changes"] or [], "a b change before after")

    @property
    def graph(self) -> Any:
        """The graph as Tetrad's, whose edges carry their probabilities."""
        return _copy(self._graph)

    @cached_property
    def _graph(self) -> Any:
        return adapters().toTetrad(self.java)

    def _main_table(self) -> pd.DataFrame:
        if self._data["outcome"]:
            return self.effects.drop(columns="through")
        if ours("report.learned.ComparisonWords")(self.java).isTrial():
            return self.comparisons
        return self.edges[self.edges["inGraph"].astype(bool)]


def learn(
    data: Any = None,
    *,
    experiments: Any = None,
    target_column: Any = "target",
    control: Any = None,
    control_label: Any = (),
    sample_sheet: Any = None,
    graph: Any = None,
    knowledge: Any = None,
    matrix_coding: "str | None" = None,
    **settings: Any,
) -> LearnedGraph:
    """Learns one graph from the observations and the experiments together.

    The experiments are given as to :func:`orient`. Either they or the data may be left out.

    :param data: the observations, as a data frame or Tetrad's data set; or a ``TetradSearch``,
        which brings its data, its knowledge and any graph; or an AnnData, whose ``obs`` says
        what was done to each cell; or a list of AnnData, each of which is a batch
    :param sample_sheet: a data frame that gives each sample's target, guide or batch, by its name
    :param graph: a graph to compare the result with, in any form that :func:`plan` takes
    :param settings: such as ``outcome="Yield"``, ``drift=0`` or ``transform="log"``
    :raises ValueError: for bad input
    """
    notes = java_list()
    chosen = _settings.to_java(settings, notes)
    given = (experiments, target_column, control, control_label, sample_sheet)
    study = learner(data, given, (graph, matrix_coding), knowledge, chosen, notes)
    result = interruptibly(lambda progress: study.learn(chosen, progress))
    return LearnedGraph(result, _settings.files(settings, graph, knowledge))._warned()


def learner(
    data: Any,
    given: tuple[Any, Any, Any, Any, Any],
    start: tuple[Any, "str | None"],
    knowledge: Any,
    settings: Any,
    notes: Any,
) -> Any:
    """Returns the Java Learner.

    :param given: the experiments, the target column, the controls, their labels, and the sheet
    :param start: a graph to start from, and the coding of its matrix
    """
    experiments, target_column, control, labels, sheet = given
    graph, coding = start
    if _inputs.is_search(data):
        graph = data.java if graph is None else graph
        knowledge = data.knowledge if knowledge is None else knowledge
        data = data.data
    data, experiments, control = _screens.tables([data, experiments, control], sheet, notes)
    if isinstance(data, list) and experiments is None:
        data, experiments = None, data
    usual = isinstance(target_column, str) and target_column == _labels.USUAL_COLUMN
    targets = data.get(target_column, ()) if usual and isinstance(data, pd.DataFrame) else ()
    if data is not None and ours("experiment.Experiments").areInTheData(
        experiments is not None,
        "" if usual else "given",
        java_list(_labels.of_controls(labels, targets)),
    ):
        data, experiments = None, data
    with bad_input_as_value_error():
        first = _first_table(data, experiments)
        if graph is not None:
            graph = graph.java if _inputs.is_search(graph) else graph
            graph = _graphs.read(graph, coding, _inputs.columns(first), notes)
        names = _names(first, experiments, target_column) if graph is None else graph.variables()
        rows = _experiments.to_java(names, experiments, target_column, control, labels)
        rows = rows if sheet is None else rows.withSampleSheet(_screens.sheet(sheet))
        basis = rows if data is None else _inputs.observations(data, names, "The data")
        result = ours("learning.Learner").of(basis).with_(rows)
        result = result.with_(_inputs.read_knowledge(knowledge, result.variables(settings), notes))
        return (result if graph is None else result.startingFrom(graph)).withNotes(notes)


def _names(first: Any, experiments: Any, targets: Any) -> list[str]:
    """Returns the first table's variables. The targets help to tell which way round it is."""
    if not isinstance(first, pd.DataFrame):
        return _inputs.columns(first)
    hints = experiments if isinstance(experiments, Mapping) else targets
    return _frames.variables(
        first,
        map(_labels.text, hints if _labels.is_several(hints) else [hints]),
        targets.index if isinstance(targets, pd.Series) and targets.index.dtype.kind == "O" else (),
    )


def _first_table(data: Any, experiments: Any) -> Any:
    first = experiments if data is None else data
    first = next(iter(first.values()), None) if isinstance(first, Mapping) else first
    return first[0] if isinstance(first, (list, tuple)) and first else first
