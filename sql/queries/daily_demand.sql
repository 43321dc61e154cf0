-- Net demand of each item and day. Empty, NaN and absurd quantities are counted, not summed.
SELECT
    sku,
    location,
    demand_date,
    SUM(CASE WHEN quantity BETWEEN -:max_quantity AND :max_quantity THEN quantity ELSE 0 END)
        AS quantity,
    COUNT(CASE WHEN quantity BETWEEN -:max_quantity AND :max_quantity THEN NULL ELSE 1 END)
        AS unreadable_rows
FROM {source} demand
WHERE {skus}
  AND demand_date_raw > :after AND demand_date_raw < :before
  AND demand_date BETWEEN :first_day AND :last_day
  AND (quantity <> 0 OR quantity IS NULL)
GROUP BY sku, location, demand_date
ORDER BY sku, location;
