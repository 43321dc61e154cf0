-- DELETE, not TRUNCATE or a swap of tables: readers are never blocked, and their views and
-- grants stay.
DELETE FROM policies
WHERE (sku, location) IN (
    SELECT sku, location FROM policy_staging WHERE run_id = :run_id AND is_recommended
    UNION ALL
    SELECT sku, location FROM policy_change_log WHERE run_id = :run_id AND change = 'retired'
);
