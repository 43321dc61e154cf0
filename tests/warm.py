"""Importing this loads all that a run needs, kernels included, and leaves no thread behind."""

import gc
import tempfile

import prefect.flow_engine
import prefect.task_engine  # noqa: F401
import prefect_dask  # noqa: F401

import rq_engine.flows.new_skus
import rq_engine.flows.refresh  # noqa: F401
from tests.shop import Shop

with tempfile.TemporaryDirectory() as _folder:
    _shop = Shop(f"sqlite:///{_folder}/warm.db")
    _shop.items(1)
    _shop.refresh()
gc.freeze()
