-- PostgreSQL and rq-engine's own table only: the same items, by hopping along its index from one
-- item to the next instead of reading every row.
WITH RECURSIVE known AS (
    (SELECT sku, location FROM demand_history ORDER BY sku, location LIMIT 1)
    UNION ALL
    SELECT following.*
    FROM known, LATERAL (
        SELECT sku, location FROM demand_history
        WHERE (sku, location) > (known.sku, known.location)
        ORDER BY sku, location LIMIT 1
    ) following
)
SELECT sku, location
FROM known, LATERAL (
    SELECT FROM demand_history
    WHERE sku = known.sku AND location = known.location
      AND demand_date BETWEEN :first_day AND :last_day
    ORDER BY demand_date LIMIT 1
) in_window;
