-- Where does leaving the policy in use today save most?
SELECT
    sku,
    location,
    current_reorder_point,
    reorder_point,
    current_order_quantity,
    order_quantity,
    365 * saving_per_day AS saving_per_year
FROM recommended_policies
WHERE saving_per_day > 0
ORDER BY saving_per_day DESC
LIMIT 20;
