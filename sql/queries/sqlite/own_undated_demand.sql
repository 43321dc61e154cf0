-- Rows that no date filter can find. Hopping along the index reads each distinct date once.
WITH RECURSIVE dates (written) AS (
    SELECT MIN(demand_date) FROM demand_history
    UNION ALL
    SELECT (SELECT MIN(demand_date) FROM demand_history WHERE demand_date > written) FROM dates
    WHERE written IS NOT NULL
)
SELECT sku, location, COUNT(*)
FROM {source} demand
WHERE {skus} AND demand_date_raw IN (SELECT written FROM dates WHERE rq_day(written) IS NULL)
GROUP BY +sku, location;
