-- Each item's lines in binary, straight from the index. NumPy adds them up faster.
SELECT
    sku,
    location,
    string_agg(date_send(demand_date), '') AS days,
    string_agg(float8send(COALESCE(quantity, 'NaN')), '') AS quantities
FROM {source} demand
WHERE {skus} AND demand_date BETWEEN :first_day AND :last_day AND COALESCE(quantity, 1) <> 0
GROUP BY sku, location;
