-- As ../rows_per_day.sql, but reading each stored date once. LIMIT keeps the two steps apart.
SELECT demand_date, SUM(row_count)
FROM (
    SELECT demand_date, COUNT(*) AS row_count
    FROM {source} demand
    WHERE {skus} AND demand_date_raw > :after AND demand_date_raw < :before
    GROUP BY demand_date_raw
    LIMIT -1
)
WHERE demand_date BETWEEN :first_day AND :last_day
GROUP BY demand_date;
