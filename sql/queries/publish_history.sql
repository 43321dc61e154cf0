-- What the run publishes: its staged rows, and the stale ones that it carries on.
INSERT INTO policy_history (run_id, computed_in_run_id, {columns})
SELECT run_id, computed_in_run_id, {columns} FROM policy_staging WHERE run_id = :run_id
UNION ALL
SELECT :run_id, run_id, {columns}
FROM policies
WHERE (sku, location) IN (
    SELECT sku, location FROM data_issues WHERE run_id = :run_id AND severity = 'error'
);
