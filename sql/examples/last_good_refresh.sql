-- For a monitor: alert when this is more than eight days ago.
SELECT run_id, finished_at, as_of, items_solved, items_skipped
FROM policy_runs
WHERE kind = 'refresh' AND status = 'succeeded'
ORDER BY run_id DESC
LIMIT 1;
