-- What the last run that replaced the whole set changed, and the new-SKU runs after it.
SELECT
    c.run_id,
    c.sku,
    c.location,
    c.change,
    c.previous_reorder_point,
    c.previous_order_quantity,
    c.previous_cost_per_day,
    c.reorder_point,
    c.order_quantity,
    c.expected_cost_per_day,
    COALESCE(c.expected_cost_per_day, 0) - COALESCE(c.previous_cost_per_day, 0)
        AS cost_change_per_day
FROM policy_change_log AS c
JOIN policy_runs AS r ON r.run_id = c.run_id AND r.status = 'succeeded'
WHERE c.run_id >= (
    SELECT COALESCE(MAX(run_id), 0)
    FROM policy_runs
    WHERE status = 'succeeded' AND kind IN ('refresh', 'rollback')
);
