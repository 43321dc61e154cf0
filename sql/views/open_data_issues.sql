-- Issues from the last good refresh onwards, less those of an item that a later run has solved
-- or looked at again. A failed run's issues stay open until a refresh succeeds.
SELECT i.run_id, i.sku, i.location, i.severity, i.code, i.message
FROM data_issues AS i
JOIN policy_runs AS r ON r.run_id = i.run_id
WHERE r.kind IN ('refresh', 'new_skus')
  AND (r.status = 'succeeded'
       OR r.status IN ('failed', 'cancelled') AND i.sku IS NULL AND i.severity = 'error')
  AND i.run_id >= (
      SELECT COALESCE(MAX(run_id), 0) FROM policy_runs
      WHERE status = 'succeeded' AND kind = 'refresh'
  )
  AND NOT EXISTS (
      SELECT 1 FROM policies AS p
      WHERE p.sku = i.sku AND p.location = i.location AND p.run_id > i.run_id
  )
  AND NOT EXISTS (
      SELECT 1 FROM data_issues AS later
      JOIN policy_runs AS again ON again.run_id = later.run_id
      WHERE later.sku = i.sku AND later.location = i.location AND later.run_id > i.run_id
        AND again.kind = 'new_skus' AND again.status = 'succeeded'
  );
