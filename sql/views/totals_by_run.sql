-- The recommended policies that each run published. A new-SKU run counts its own items only.
SELECT r.run_id, r.kind, r.as_of, r.model, r.finished_at, {totals},
    CASE WHEN r.kind <> 'new_skus' THEN
        LAG(SUM(p.expected_stock_value)) OVER (PARTITION BY r.kind = 'new_skus' ORDER BY r.run_id)
    END AS previous_stock_value
FROM policy_history AS p
JOIN policy_runs AS r ON r.run_id = p.run_id
WHERE p.is_recommended
GROUP BY r.run_id, r.kind, r.as_of, r.model, r.finished_at;
