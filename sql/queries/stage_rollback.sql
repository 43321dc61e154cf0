-- The policies as they stood after run :target: those of run :base, which replaced the whole
-- set, overlaid with the new-SKU runs that followed it.
INSERT INTO policy_staging (run_id, batch, computed_in_run_id, {columns})
SELECT :run_id, 0, computed_in_run_id, {columns}
FROM policy_history
WHERE (run_id, sku, location) IN (
    SELECT MAX(run_id), sku, location
    FROM policy_history
    WHERE run_id BETWEEN :base AND :target
    GROUP BY sku, location
);
