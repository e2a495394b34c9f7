"""Results. Their tables have the columns of the command line's JSON."""

import html
import io
import json
import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import jpype
import pandas as pd

from ._frames import as_numbers
from ._jvm import adapters, bad_input_as_value_error, in_our_words, java_list, java_path, ours
from ._notes import warn

_CHANCES = "p0 p1 overall inconclusive misleading"
_OUTLOOK = "allCorrect allCorrectError expectedRight expectedOpen expectedWrong expectedSamples"
_COUNTS = {"n", "moreRows"}
_R = TypeVar("_R", bound="Report")


class Report:
    """What every result offers. ``print`` gives the command line's text."""

    def __init__(self, java: Any, inputs: Iterable["str | os.PathLike[str]"] = ()) -> None:
        #: The result as the Java library's own object.
        self.java = java
        self._report = ours("report.Report").of(java)
        self._inputs = [os.path.abspath(os.path.expanduser(path)) for path in inputs]

    @property
    def answer(self) -> str:
        """The answer in a sentence."""
        return str(self._report.answer())

    @property
    def warnings(self) -> pd.DataFrame:
        """What to know before relying on the result."""
        return _frame(self._data["warnings"], "code variables message")

    @property
    def columns(self) -> pd.DataFrame:
        """What each column of the tables was taken for, and why."""
        return _frame(self._data.get("columns", []), "name role reason")

    def to_json(self) -> str:
        """Returns the command line's JSON."""
        return str(self._report.json())

    def to_dict(self) -> dict[str, Any]:
        """Returns that JSON, parsed."""
        return dict(json.loads(self.to_json()))

    def to_html(self) -> str:
        """Returns the report as one self-contained page."""
        return str(self._report.html())

    def write(self, folder: "str | os.PathLike[str]", prefix: str = "") -> list[Path]:
        """Writes the JSON, CSV, HTML report, graph and run sheet, and returns their paths."""
        with bad_input_as_value_error():
            written = self._report.writeTo(
                java_path(folder),
                prefix or type(self).__name__.lower(),
                java_list(map(java_path, self._inputs)),
            )
        self._warn_of_run_sheet()
        return [Path(str(path)) for path in written]

    def __repr__(self) -> str:
        return str(self._report.text(False))

    def _repr_html_(self) -> str:
        warnings = "".join(f"<li>{html.escape(line)}</li>" for line in self._warning_lines())
        # The classes keep a notebook from reading dollar signs in names as mathematics.
        return (
            '<div class="tex2jax_ignore mathjax_ignore">'
            f"<p><strong>{html.escape(self.answer)}</strong></p>"
            + (warnings and f"<ul>{warnings}</ul>")
            + str(self._main_table().to_html(index=False, max_rows=40, na_rep=""))
            + "</div>"
        )

    def _warned(self: _R) -> _R:
        for line in self._warning_lines():
            warn(line)
        return self

    def _warning_lines(self) -> list[str]:
        return [in_our_words(line) for line in self._report.warningLines(False)]

    def _run_sheet(self) -> pd.DataFrame:
        self._warn_of_run_sheet()
        text = io.StringIO(str(self._report.runSheet().orElse("unit")))
        sheet = pd.read_csv(text, dtype=str, keep_default_na=False, na_values=[""])
        for name in sheet.columns.delete(slice(1, 2)):  # the second column names the targets
            numbers = as_numbers(sheet[name], "The run sheet", False)
            sheet[name] = sheet[name] if numbers is None else numbers
        return sheet

    def _warn_of_run_sheet(self) -> None:
        for line in ours("report.Result").lines(self._report.runSheetWarnings(), False):
            warn(in_our_words(line))

    def _main_table(self) -> pd.DataFrame:
        raise NotImplementedError

    @cached_property
    def _data(self) -> dict[str, Any]:
        return self.to_dict()


class Plan(Report):
    """Which variables to intervene on, and with how many samples each."""

    @property
    def total_samples(self) -> int:
        """The samples of all the experiments."""
        return int(self.java.totalSamples())

    @property
    def total_cost(self) -> float:
        """Their cost, which is the number of samples unless costs are given."""
        return float(self.java.totalCost())

    @property
    def experiments(self) -> pd.DataFrame:
        """A row for each target."""
        return _frame(self._data["targets"], "variable n spread centre cost settles drivenBy")

    @property
    def arms(self) -> pd.DataFrame:
        """A row for each arm of each experiment that has arms."""
        rows = ({**target, **arm} for target in self._data["targets"] for arm in target["arms"])
        return _frame(rows, "variable label n level shift change")

    @property
    def shared_controls(self) -> int:
        """The number of controls that all treatments share, or 0."""
        return int(self.java.sharedControls())

    @property
    def run_sheet(self) -> pd.DataFrame:
        """A row for each unit, in random order. Filled in, it is a table for ``orient``."""
        return self._run_sheet()

    @property
    def tests(self) -> pd.DataFrame:
        """A row for each edge that an experiment tests, with its chances at the planned n."""
        rows = (
            {"target": target["variable"], "n": target["n"], **test}
            for target in self._data["targets"]
            for test in target["tests"]
        )
        return _frame(
            rows, f"target n neighbor {_CHANCES} meetsAssurance counted compared verifies"
        )

    @property
    def edges(self) -> pd.DataFrame:
        """Every undirected edge from both ends, with the n that it alone needs."""
        rows = (edge for component in self._data["components"] for edge in component["edges"])
        return _frame(rows, f"target neighbor priorH0 n {_CHANCES} sampled")

    @property
    def circles(self) -> pd.DataFrame:
        """Every circle of a PAG, with the n that it alone needs, and why it stays open if so."""
        return _frame(self._data["circles"], f"target neighbor n {_CHANCES} open")

    @property
    def open_edges(self) -> pd.DataFrame:
        """The edges that no experiment tests with the wanted assurance, and why."""
        return _frame(self._data["openEdges"], "a b reason")

    @property
    def arrows(self) -> pd.DataFrame:
        """A row for each of the graph's own arrows that is to be verified."""
        rows = (self._data["verification"] or {}).get("arrows", [])
        return _frame(rows, "from to bidirected probability")

    @property
    def components(self) -> pd.DataFrame:
        """A row for each chain component."""
        return _frame(
            self._data["components"],
            "variables observations dagCount optimalSetCount totalSamples totalCost notPlanned",
        )

    @property
    def budget_curve(self) -> pd.DataFrame:
        """The expected edges that other budgets buy; empty without a budget."""
        return _frame((self._data["budget"] or {}).get("curve", []), "cost expectedEdges")

    @property
    def graph(self) -> Any:
        """A Tetrad graph whose targets have the attribute InterventionSampleSize."""
        return _copy(self._graph)

    @cached_property
    def _graph(self) -> Any:
        return adapters().toTetrad(self.java)

    def _main_table(self) -> pd.DataFrame:
        return self.experiments


class Simulation(Report):
    """What a plan promised, against what its experiments achieved in simulation."""

    @property
    def all_correct(self) -> float:
        """The chance that every edge ends correctly oriented."""
        return float(self._data["allCorrect"])

    @property
    def tests(self) -> pd.DataFrame:
        """A row for each planned test."""
        rows = (edge for component in self._data["components"] for edge in component["edges"])
        return _frame(rows, "target neighbor n promised achieved standardError runs")

    @property
    def arrows(self) -> pd.DataFrame:
        """How often each arrow to verify is confirmed, if the graph is true."""
        return _frame(
            self._data["arrows"], "from to targets promised confirmed standardError overturned runs"
        )

    @property
    def components(self) -> pd.DataFrame:
        """How each chain component ends."""
        return _frame(self._data["components"], f"variables {_OUTLOOK}")

    @property
    def sequential(self) -> "dict[str, float] | None":
        """How one experiment at a time ends, if that was simulated."""
        return dict(self._data["sequential"] or {}) or None

    def _main_table(self) -> pd.DataFrame:
        return self.tests


class Orientation(Report):
    """A graph oriented from experiments, and what to do next."""

    def __init__(self, java: Any, inputs: Iterable["str | os.PathLike[str]"] = ()) -> None:
        super().__init__(java, inputs)
        if hasattr(java, "orientation"):  # a Verification, which wraps it
            self.java = java.orientation()

    @property
    def arrows(self) -> pd.DataFrame:
        """The verdict on each arrow to verify; ``from`` and ``to`` are as in the input."""
        return _frame(self._data.get("arrows", []), "from to bidirected verdict log10Bf")

    @property
    def edges(self) -> pd.DataFrame:
        """A row for each edge that was undirected; ``from`` and ``to`` are missing while open."""
        return _frame(self._data["edges"], "a b from to basis")

    @property
    def circles(self) -> pd.DataFrame:
        """A row for each circle of a PAG; ``mark`` is "tail" or "arrow", or missing while open."""
        return _frame(self._data["circles"], "target neighbor mark basis")

    @property
    def tests(self) -> pd.DataFrame:
        """The evidence of each test."""
        arrows = [
            {**arrow, **dict(zip("ab", sorted((arrow["from"], arrow["to"]))))}
            for arrow in self._data.get("arrows", [])
        ]
        rows = ({**edge, **test} for edge in self._data["edges"] + arrows for test in edge["tests"])
        return _frame(
            rows, "a b target n correlation log10Bf01 band priorH0 posteriorH0 decisiveFor"
        )

    @property
    def top_ups(self) -> pd.DataFrame:
        """How many more rows each inconclusive test needs."""
        return _frame(self._data["topUps"], "target neighbor collected moreRows")

    @property
    def next_experiment(self) -> "dict[str, Any] | None":
        """The most useful experiment to run next, if any edge is open."""
        return dict(self._data["nextExperiment"] or {}) or None

    @property
    def next_plan(self) -> Plan:
        """A fresh plan for the edges still open."""
        return Plan(self.java.nextPlan(), self._inputs)

    @property
    def graph(self) -> Any:
        """The oriented graph, corrected by any verdicts, as Tetrad's."""
        return _copy(self._graph)

    @cached_property
    def _graph(self) -> Any:
        return adapters().toTetrad(self.java.graph())

    def _main_table(self) -> pd.DataFrame:
        if not self.circles.empty:
            return self.circles
        return self.arrows if self.edges.empty else self.edges


def _copy(graph: Any) -> Any:
    """A graph that is safe to edit and has the same nodes, which Tetrad compares by identity."""
    return type(graph)(jpype.JObject(graph, "edu.cmu.tetrad.graph.Graph"))


def _frame(rows: Iterable[dict[str, Any]], columns: str) -> pd.DataFrame:
    names = columns.split()
    frame = pd.DataFrame(list(rows), columns=names)
    return frame.astype({name: "Int64" for name in names if name in _COUNTS})
