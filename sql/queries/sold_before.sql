-- The items with a day of net sales before the window: their history starts with it.
SELECT DISTINCT sku, location
FROM {source} demand
WHERE {skus}
  AND demand_date_raw > :after AND demand_date_raw < :before
  AND demand_date < :first_day
GROUP BY sku, location, demand_date
HAVING SUM(quantity) > 0;
