"""The numerics: `demand` is fitted, `evaluation` costs a policy, `optimisation` finds the best.

Time is in periods. `rq_engine.domain.models` says which demand model goes with which optimiser.
"""

from rq_engine.model.demand.fitting import FittedBatch, coming_demand, fit_batch, lead_time_demand
from rq_engine.model.evaluation.formula import worth_of_space
from rq_engine.model.evaluation.replay import Replay, replay
from rq_engine.model.forecast_inputs import ForecastInputs
from rq_engine.model.limits import name_conflict
from rq_engine.model.optimisation.allotment import Allotment, allot
from rq_engine.model.optimisation.batch import Solutions, solve_batch
from rq_engine.model.optimisation.space_curves import SpaceCurve, space_curves
from rq_engine.model.problem import CASES, Costs, InvalidProblemError, Problem, Rules
from rq_engine.model.records import COLUMNS, FLAGS
from rq_engine.model.series import DemandSeries, Status

__all__ = [
    "CASES",
    "COLUMNS",
    "FLAGS",
    "Allotment",
    "Costs",
    "DemandSeries",
    "FittedBatch",
    "ForecastInputs",
    "InvalidProblemError",
    "Problem",
    "Replay",
    "Rules",
    "Solutions",
    "SpaceCurve",
    "Status",
    "allot",
    "coming_demand",
    "fit_batch",
    "lead_time_demand",
    "name_conflict",
    "replay",
    "solve_batch",
    "space_curves",
    "worth_of_space",
]
