-- Receipts that name no supplier: they count for their item's.
SELECT sku, location, ordered_on, received_on
FROM {source} receipts
WHERE (supplier IS NULL OR supplier = '') AND received_on BETWEEN :first_day AND :last_day;
