-- The items that have rows in the window.
SELECT DISTINCT sku, location
FROM {source} demand
WHERE {skus}
  AND demand_date_raw > :after AND demand_date_raw < :before
  AND demand_date BETWEEN :first_day AND :last_day;
