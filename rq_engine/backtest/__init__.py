"""What each way of setting policies would have cost on real history."""

from rq_engine.backtest.results import CONTENDERS, ItemBacktest, summarise_backtests
from rq_engine.backtest.rolling import backtest_item

__all__ = ["CONTENDERS", "ItemBacktest", "backtest_item", "summarise_backtests"]
