-- Receipts counted by supplier and dates.
SELECT supplier, ordered_on, received_on, COUNT(*)
FROM {source} receipts
WHERE {suppliers} AND supplier <> '' AND received_on BETWEEN :first_day AND :last_day
GROUP BY supplier, ordered_on, received_on;
