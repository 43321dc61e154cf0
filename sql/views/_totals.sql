-- The measures that the totals_by_* views share, over policy rows named p.
    COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(CASE WHEN p.is_stocked THEN p.expected_fill_rate * p.forecast_demand_per_day END)
        / NULLIF(SUM(CASE WHEN p.is_stocked THEN p.forecast_demand_per_day END), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day,
    SUM(CASE WHEN p.is_stocked THEN 1 ELSE 0 END) AS stocked_items,
    SUM(CASE WHEN p.needs_review THEN 1 ELSE 0 END) AS items_for_review,
    SUM(p.expected_stock_value) AS expected_stock_value
