-- PostgreSQL only: the same days as binary arrays, one row an item, which NumPy reads in place.
SELECT
    sku,
    location,
    array_send(array_agg(demand_date - DATE '1970-01-01')),
    array_send(array_agg(quantity)),
    array_send(array_agg(unreadable_rows))
FROM ({daily_demand}) daily
WHERE quantity <> 0 OR unreadable_rows > 0
GROUP BY sku, location;
