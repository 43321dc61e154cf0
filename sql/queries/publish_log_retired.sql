-- A published item that a run over the whole catalogue neither solved nor skipped is retired.
INSERT INTO policy_change_log (
    run_id, sku, location, change,
    previous_reorder_point, previous_order_quantity, previous_cost_per_day
)
SELECT :run_id, sku, location, 'retired', reorder_point, order_quantity, expected_cost_per_day
FROM policies
WHERE is_recommended AND (sku, location) IN (
    SELECT sku, location FROM policies WHERE is_recommended
    EXCEPT SELECT sku, location FROM policy_staging WHERE run_id = :run_id AND is_recommended
    EXCEPT SELECT sku, location FROM data_issues WHERE run_id = :run_id AND severity = 'error'
);
