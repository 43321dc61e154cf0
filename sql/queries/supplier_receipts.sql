-- Receipts counted by supplier, and by the days from the order to: the receipt, the order's first
-- delivery, and the date that was asked for. Orders up to dated_until are also told apart by their day.
SELECT supplier, ordered_on, lead_time_days, first_days, requested_days, COUNT(*) AS receipts
FROM (
    SELECT
        r.supplier,
        CASE WHEN r.ordered_on <= :dated_until THEN r.ordered_on END AS ordered_on,
        {days[r.ordered_on to r.received_on]} AS lead_time_days,
        {days[r.ordered_on to COALESCE(f.first_on, r.received_on)]} AS first_days,
        {days[r.ordered_on to r.requested_on]} AS requested_days
    FROM {source} r
    LEFT JOIN (
        SELECT supplier AS vendor, sku, location, ordered_on, MIN(received_on) AS first_on
        FROM {source} deliveries
        WHERE {suppliers} AND {has_supplier} AND received_on >= ordered_on
        GROUP BY supplier, sku, location, ordered_on
        HAVING COUNT(*) > 1
    ) f ON f.vendor = r.supplier AND f.sku = r.sku AND f.ordered_on = r.ordered_on
        AND COALESCE(f.location, ' ') = COALESCE(r.location, ' ')
    WHERE {suppliers} AND {has_supplier} AND r.received_on BETWEEN :first_day AND :last_day
) timed
GROUP BY supplier, ordered_on, lead_time_days, first_days, requested_days;
