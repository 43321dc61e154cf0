-- As supplier_receipts.sql, for receipts that name no supplier: they count for their item's.
SELECT sku, location, ordered_on, lead_time_days, first_days, requested_days, COUNT(*) AS receipts
FROM (
    SELECT
        r.sku,
        r.location,
        CASE WHEN r.ordered_on <= :dated_until THEN r.ordered_on END AS ordered_on,
        {days[r.ordered_on to r.received_on]} AS lead_time_days,
        {days[r.ordered_on to COALESCE(f.first_on, r.received_on)]} AS first_days,
        {days[r.ordered_on to r.requested_on]} AS requested_days
    FROM {source} r
    LEFT JOIN (
        SELECT sku, location, ordered_on, MIN(received_on) AS first_on
        FROM {source} deliveries
        WHERE (supplier IS NULL OR supplier = '') AND received_on >= ordered_on
        GROUP BY sku, location, ordered_on
        HAVING COUNT(*) > 1
    ) f ON f.sku = r.sku AND f.ordered_on = r.ordered_on
        AND COALESCE(f.location, ' ') = COALESCE(r.location, ' ')
    WHERE (supplier IS NULL OR supplier = '') AND r.received_on BETWEEN :first_day AND :last_day
) timed
GROUP BY sku, location, ordered_on, lead_time_days, first_days, requested_days;
