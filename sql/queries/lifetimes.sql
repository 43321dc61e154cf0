-- For each item, in one scan, what sold_before, demand_keys and undated_demand find with an index.
SELECT
    sku,
    location,
    MAX(CASE WHEN demand_date < :first_day AND net > 0 AND undated = 0 THEN demand_date END)
        AS last_sale_before,
    MAX(CASE WHEN demand_date BETWEEN :first_day AND :last_day THEN 1 ELSE 0 END) AS has_rows,
    SUM(undated) AS undated_rows
FROM (
    SELECT
        sku,
        location,
        demand_date,
        SUM(quantity) AS net,
        SUM(CASE WHEN {is_undated} THEN 1 ELSE 0 END) AS undated
    FROM {source} demand
    WHERE {skus}
    GROUP BY sku, location, demand_date
) daily
GROUP BY sku, location;
