-- Each item's lines as two texts: dates of ten characters, and numbers between commas. Checking
-- each distinct date once, and adding up in NumPy, takes a fraction of the time that SQLite needs.
SELECT
    sku,
    location,
    group_concat(
        CASE WHEN length(demand_date_raw) = 10 THEN demand_date_raw
             ELSE COALESCE(demand_date, 'not a date') END,
        ''
    ) AS days,
    group_concat(
        CASE WHEN quantity = CAST(quantity AS INTEGER) THEN CAST(quantity AS INTEGER)
             WHEN typeof(quantity) = 'real' THEN quote(quantity)
             ELSE 'nan' END
    ) AS quantities
FROM {source} demand
WHERE {skus} AND demand_date_raw > :after AND demand_date_raw < :before AND quantity IS NOT 0
GROUP BY sku, location;
