-- The current recommended policies, summed by supplier.
SELECT p.supplier, {totals}
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.supplier;
