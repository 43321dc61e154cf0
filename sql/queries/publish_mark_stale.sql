-- A skipped item keeps its last good policy, marked.
UPDATE policies
SET is_stale = TRUE, flags = CASE WHEN flags = '' THEN 'stale' ELSE flags || ',stale' END
WHERE NOT is_stale AND (sku, location) IN (
    SELECT sku, location FROM data_issues WHERE run_id = :run_id AND severity = 'error'
);
