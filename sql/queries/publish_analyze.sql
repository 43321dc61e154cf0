-- PostgreSQL only. Without this, its planner takes the run's fresh rows for a handful.
ANALYZE policy_staging (run_id, is_recommended, sku), data_issues (run_id, severity, sku);
