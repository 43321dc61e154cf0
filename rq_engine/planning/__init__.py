"""The steps of a run, free of Prefect: survey, extract, validate, fit, solve, stage."""
