-- How many rows each day of all history has.
SELECT demand_date, COUNT(*) AS row_count
FROM {source} demand
WHERE NOT {is_undated}
GROUP BY demand_date;
