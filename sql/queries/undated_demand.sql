-- Rows that no date filter can find.
SELECT sku, location, COUNT(*)
FROM {source} demand
WHERE {skus} AND {is_undated}
GROUP BY sku, location;
