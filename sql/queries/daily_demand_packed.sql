-- PostgreSQL only: the same days in binary, one row an item, which NumPy reads in place.
SELECT
    sku,
    location,
    string_agg(date_send(demand_date) || float8send(quantity) || int8send(unreadable_rows), '')
FROM ({daily_demand}) daily
WHERE quantity <> 0 OR unreadable_rows > 0
GROUP BY sku, location;
