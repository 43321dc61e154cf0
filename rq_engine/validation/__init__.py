"""The expectation suites, the guards on a whole run, and what a failure of either means."""

import os

os.environ.setdefault("GX_ANALYTICS_ENABLED", "false")
