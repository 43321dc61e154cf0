-- Recommended policies that are new, or whose R or Q moves.
INSERT INTO policy_change_log (
    run_id, sku, location, change,
    previous_reorder_point, previous_order_quantity, previous_cost_per_day,
    reorder_point, order_quantity, expected_cost_per_day
)
SELECT
    s.run_id, s.sku, s.location, CASE WHEN p.sku IS NULL THEN 'new' ELSE 'changed' END,
    p.reorder_point, p.order_quantity, p.expected_cost_per_day,
    s.reorder_point, s.order_quantity, s.expected_cost_per_day
FROM policy_staging AS s
LEFT JOIN policies AS p ON p.sku = s.sku AND p.location = s.location AND p.is_recommended
WHERE s.run_id = :run_id
  AND s.is_recommended
  AND (p.sku IS NULL
       OR p.reorder_point_exact <> s.reorder_point_exact
       OR p.order_quantity_exact <> s.order_quantity_exact);
