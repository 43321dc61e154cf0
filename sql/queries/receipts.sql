-- Orders received since a day, and those that are still open or have no readable date.
SELECT *
FROM {source} receipts
WHERE {skus} AND (received_on IS NULL OR received_on >= :first_day);
