-- The current recommended policies, summed by location.
SELECT p.location, {totals}
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.location;
