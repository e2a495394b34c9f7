"""Proposing experiments for the whole graph, and rehearsing them in a known model."""

from typing import Any

import pandas as pd

from . import _settings
from ._jvm import interruptibly, is_java, java_list, ours
from ._learning import LearnedGraph, learner
from ._results import Plan, Report, _frame


class Proposal(Report):
    """The next experiments: for a graph's open edges, a screen, an outcome's levers or a trial."""

    @property
    def levers(self) -> pd.DataFrame:
        """With ``outcome=``: the variables to test, the best first."""
        columns = "variable cause n success power cost instruction proposed"
        return _frame(self._data["levers"] or [], columns)

    @property
    def trial(self) -> "dict[str, Any] | None":
        """The size ``n`` of a new trial, beside the t-test's ``classicalN``."""
        return dict(self._data["trial"] or {}) or None

    @property
    def grant_paragraph(self) -> str:
        """With ``outcome=``: the design and its size, in sentences to paste."""
        return str(ours("report.learned.ProposalWords").of(self.java).grant())

    @property
    def basis(self) -> str:
        """What the promise rests on: the "model", or for a screen the "experiments" alone."""
        return str(self._data["basis"])

    @property
    def total_samples(self) -> int:
        """The samples of all the experiments, with any controls."""
        return int(self.java.totalSamples())

    @property
    def experiments(self) -> pd.DataFrame:
        """A row for each experiment, with what to do."""
        return _frame(self._data["experiments"], "targets n kind cost instruction")

    @property
    def expected(self) -> dict[str, Any]:
        """The promised share of open edges that are ``settled``, with its ``standardError``.

        For a screen it has the chance that a response is ``detected``, and the ``smallestEffect``.
        """
        return dict(self._data["expected"])

    @property
    def unconfirmed(self) -> pd.DataFrame:
        """The arrows that rest only on a response that did not come."""
        return _frame(self._data["unconfirmed"], "from to confirming")

    @property
    def open_edges(self) -> pd.DataFrame:
        """The open edges, with the reason if no allowed experiment can settle one."""
        return _frame(self._data["openEdges"], "a b cannotSettle")

    @property
    def curve(self) -> pd.DataFrame:
        """What other totals would buy, or for a screen what other sizes of response need."""
        if self._data["trial"]:
            return _frame(self._data["curve"], "totalSamples chance classicalPower")
        if self._data["levers"] is not None:
            return _frame(self._data["curve"], "totalSamples success")
        screen = " effect detected perTarget controls" if self.basis == "experiments" else ""
        columns = "totalSamples totalCost settled standardError backward" + screen
        return _frame(self._data["curve"], columns)

    @property
    def run_sheet(self) -> pd.DataFrame:
        """A row for each unit, in random order. Filled in, it is a table for ``learn``."""
        return self._run_sheet()

    @property
    def today(self) -> LearnedGraph:
        """The graph that the rows so far support."""
        return LearnedGraph(self.java.today(), self._inputs)

    def _main_table(self) -> pd.DataFrame:
        return self.levers if self._data["levers"] else self.experiments


class Rehearsal(Report):
    """One trial of a plan or a proposal in a known model."""

    @property
    def edges(self) -> pd.DataFrame:
        """How each edge compares with the truth, before and after the experiments."""
        return _frame(self._data["edges"], "a b truth before after")

    @property
    def rows(self) -> pd.DataFrame:
        """The drawn rows, as a table of experiments."""
        table = self.java.rows()
        return pd.DataFrame({str(name): _values(table.column(name)) for name in table.variables()})

    def _main_table(self) -> pd.DataFrame:
        return self.edges


def propose(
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
) -> Proposal:
    """Proposes the experiments that settle the open edges of the graph that :func:`learn` gives.

    Where that graph rests on the experiments alone, it sizes a screen for ``smallest_effect``.
    With ``outcome`` it ranks that variable's levers, or sizes a trial for ``smallest_difference``.

    :param settings: those of :func:`learn`, and others such as ``together=3`` or ``budget=100``
    :raises ValueError: for bad input
    """
    notes = java_list()
    chosen = _settings.to_java(settings, notes)
    given = (experiments, target_column, control, control_label, sample_sheet)
    study = learner(data, given, (graph, matrix_coding), knowledge, chosen, notes)
    result = interruptibly(lambda progress: ours("proposal.Proposal").of(study, chosen, progress))
    return Proposal(result, _settings.files(settings, graph, knowledge))._warned()


def rehearse(experiments: "Plan | Proposal", truth: Any) -> Rehearsal:
    """Draws some experiments from the true model, and compares their result with its graph.

    :param experiments: a plan or a proposal
    :param truth: Tetrad's ``SemIm`` or ``BayesIm`` that the data came from
    :raises ValueError: for bad input
    """
    kinds = ("edu.cmu.tetrad.sem.SemIm", "edu.cmu.tetrad.bayes.BayesIm")
    if not isinstance(experiments, (Plan, Proposal)) or not any(is_java(truth, k) for k in kinds):
        raise ValueError("rehearse takes a plan or a proposal, and Tetrad's SemIm or BayesIm.")
    run = ours("tetrad.InterventionPlanner").rehearse
    result = interruptibly(lambda progress: run(experiments.java, truth, progress))
    return Rehearsal(result)._warned()


def _values(column: Any) -> list[Any]:
    if hasattr(column, "labels"):
        return [str(label) or None for label in column.labels()]
    return [float(value) for value in column.values()]
