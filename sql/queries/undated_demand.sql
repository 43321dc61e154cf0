-- Rows that no date filter can find.
SELECT sku, location, COUNT(*)
FROM {source} demand
WHERE {skus} AND demand_date IS NULL
GROUP BY sku, location;
