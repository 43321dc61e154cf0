-- The days of ../daily_demand.sql in binary, one row an item, which NumPy reads in place.
SELECT
    sku,
    location,
    string_agg(date_send(demand_date), '') AS days,
    string_agg(float8send(quantity), '') AS quantities,
    string_agg(date_send(demand_date) || int8send(unreadable_rows), '')
        FILTER (WHERE unreadable_rows > 0) AS unreadable
FROM (
    SELECT
        sku,
        location,
        demand_date,
        SUM(CASE WHEN abs(quantity) <= :max_quantity THEN quantity ELSE 0 END) AS quantity,
        COUNT(CASE WHEN abs(quantity) <= :max_quantity THEN NULL ELSE 1 END) AS unreadable_rows
    FROM {source} demand
    WHERE {skus}
      AND demand_date_raw > :after AND demand_date_raw < :before
      AND demand_date BETWEEN :first_day AND :last_day
      AND (quantity <> 0 OR quantity IS NULL)
    GROUP BY sku, location, demand_date
) daily
GROUP BY sku, location;
