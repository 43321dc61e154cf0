"""The numerics: distributions, cost functions, search and simulation. Time is in periods."""

from rq_engine.model.backtest.results import (
    CONTENDERS,
    BacktestSummary,
    Difference,
    ItemBacktest,
    Outcome,
    summarise_backtests,
)
from rq_engine.model.backtest.rolling import backtest_item
from rq_engine.model.fitting import FittedBatch, fit_batch, lead_time_demand
from rq_engine.model.inputs import (
    CASES,
    MAX_LEAD_PERIODS,
    MAX_QUANTITY,
    MAX_REVIEW_PERIODS,
    Costs,
    Problem,
    Rules,
)
from rq_engine.model.paper.formula import worth_of_space
from rq_engine.model.pools.allotment import Allotment, allot
from rq_engine.model.pools.curves import SpaceCurve, space_curves
from rq_engine.model.records import COLUMNS, FLAGS
from rq_engine.model.simulation.tracing import Replay, replay
from rq_engine.model.solving import Solutions, solve_batch

__all__ = [
    "CASES",
    "COLUMNS",
    "CONTENDERS",
    "FLAGS",
    "MAX_LEAD_PERIODS",
    "MAX_QUANTITY",
    "MAX_REVIEW_PERIODS",
    "Allotment",
    "BacktestSummary",
    "Costs",
    "Difference",
    "FittedBatch",
    "ItemBacktest",
    "Outcome",
    "Problem",
    "Replay",
    "Rules",
    "Solutions",
    "SpaceCurve",
    "allot",
    "backtest_item",
    "fit_batch",
    "lead_time_demand",
    "replay",
    "solve_batch",
    "space_curves",
    "summarise_backtests",
    "worth_of_space",
]
