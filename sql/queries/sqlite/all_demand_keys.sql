-- The items that have rows in the window, by hopping along the index of our own table from one
-- SKU to the next, and from one of its locations to the next, instead of reading every row.
WITH RECURSIVE skus (sku) AS (
    SELECT MIN(sku) FROM demand_history
    UNION ALL
    SELECT (SELECT MIN(sku) FROM demand_history WHERE sku > skus.sku) FROM skus
    WHERE sku IS NOT NULL
),
keys (sku, location) AS (
    SELECT sku, (SELECT MIN(location) FROM demand_history WHERE sku = skus.sku) FROM skus
    UNION ALL
    SELECT sku, (
        SELECT MIN(location) FROM demand_history WHERE sku = keys.sku AND location > keys.location
    )
    FROM keys
    WHERE location IS NOT NULL
)
SELECT sku, location
FROM keys
WHERE EXISTS (
    SELECT 1 FROM {source} demand
    WHERE sku = keys.sku AND location = keys.location
      AND demand_date_raw > :after AND demand_date_raw < :before
      AND demand_date BETWEEN :first_day AND :last_day
);
