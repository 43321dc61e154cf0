-- The items that have rows in the window, by hopping back along the index of our own table from
-- one item's newest row to the next item's instead of reading every row.
WITH RECURSIVE newest AS (
    (
        SELECT sku, location, demand_date FROM demand_history
        ORDER BY sku DESC, location DESC, demand_date DESC LIMIT 1
    )
    UNION ALL
    SELECT previous.*
    FROM newest, LATERAL (
        SELECT sku, location, demand_date FROM demand_history
        WHERE (sku, location) < (newest.sku, newest.location)
        ORDER BY sku DESC, location DESC, demand_date DESC LIMIT 1
    ) previous
)
SELECT sku, location
FROM newest
WHERE CASE WHEN demand_date <= :last_day THEN demand_date >= :first_day ELSE (
    SELECT TRUE FROM demand_history
    WHERE sku = newest.sku AND location = newest.location
      AND demand_date BETWEEN :first_day AND :last_day
    ORDER BY demand_date LIMIT 1
) END;
