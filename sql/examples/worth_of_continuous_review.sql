-- What would it save to watch an item's stock all the time, instead of at each review?
SELECT
    used.sku,
    used.location,
    used.expected_cost_per_day - watched.expected_cost_per_day AS saving_per_day
FROM policies AS used
JOIN policies AS watched
  ON watched.sku = used.sku
 AND watched.location = used.location
 AND watched.stockout = used.stockout
 AND watched.review = 'continuous'
WHERE used.is_recommended AND used.review = 'periodic'
ORDER BY saving_per_day DESC
LIMIT 20;
