-- Which items pay most for rented storage?
SELECT
    sku,
    location,
    storage_capacity,
    expected_overflow_units,
    expected_overflow_cost_per_day
FROM policies
WHERE is_recommended AND expected_overflow_cost_per_day > 0
ORDER BY expected_overflow_cost_per_day DESC
LIMIT 20;
