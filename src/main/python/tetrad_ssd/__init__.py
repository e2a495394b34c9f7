"""Which variables to intervene on, and with how many samples.

>>> plan = tetrad_ssd.plan(search)  # a finished py-tetrad TetradSearch
>>> plan = tetrad_ssd.plan(["A --- B", "B --- C"], data_frame, assurance=0.9)
>>> plan.experiments
>>> tetrad_ssd.learn(data_frame, experiments={"B": doses}).edges

All statistics are done by the Java library, so the numbers equal the command line's.
"""

from ._api import orient, plan, settings, simulate
from ._learning import LearnedGraph, learn
from ._notes import PlanWarning
from ._proposing import Proposal, Rehearsal, propose, rehearse
from ._results import Orientation, Plan, Report, Simulation

__all__ = [
    "LearnedGraph",
    "Orientation",
    "Plan",
    "PlanWarning",
    "Proposal",
    "Rehearsal",
    "Report",
    "Simulation",
    "learn",
    "orient",
    "plan",
    "propose",
    "rehearse",
    "settings",
    "simulate",
]
