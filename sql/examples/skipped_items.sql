-- Which items got no fresh policy, why, and how old is the one they keep?
SELECT i.sku, i.location, i.code, i.message, p.as_of AS stale_policy_as_of
FROM open_data_issues AS i
LEFT JOIN recommended_policies AS p ON p.sku = i.sku AND p.location = i.location
WHERE i.severity = 'error' AND i.sku IS NOT NULL
ORDER BY i.code, i.sku;
