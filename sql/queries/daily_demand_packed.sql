-- PostgreSQL only: the same days in binary, one row an item, which NumPy reads in place.
SELECT
    sku,
    location,
    string_agg(date_send(demand_date), '') AS days,
    string_agg(float8send(quantity), '') AS quantities,
    string_agg(date_send(demand_date) || int8send(unreadable_rows), '')
        FILTER (WHERE unreadable_rows > 0) AS unreadable
FROM ({daily_demand}) daily
WHERE quantity <> 0 OR unreadable_rows > 0
GROUP BY sku, location;
