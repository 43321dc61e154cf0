-- The items that sold before the window: their history starts with it.
SELECT DISTINCT sku, location
FROM {source} demand
WHERE {skus} AND demand_date_raw < :before AND demand_date < :first_day AND quantity > 0;
