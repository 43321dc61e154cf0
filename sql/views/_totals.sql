-- The measures that the totals_by_* views share, over policy rows named p.
    COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(p.expected_fill_rate * p.mean_demand_per_day) / NULLIF(SUM(p.mean_demand_per_day), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day
