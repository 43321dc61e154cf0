"""A synthetic distributor: seeded sample data for the demo and the benchmarks."""

from rq_engine.demo.demand import demand_kinds, mixed_demand
from rq_engine.demo.paper import PAPER_SKU
from rq_engine.demo.sample import HISTORY_DAYS, sample_tables

__all__ = ["HISTORY_DAYS", "PAPER_SKU", "demand_kinds", "mixed_demand", "sample_tables"]
