"""The expectation suites, the guards on a whole run, and what a failure of either means."""
