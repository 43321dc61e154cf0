-- Those of the named tables whose rows logical replication cannot tell apart.
SELECT relname
FROM pg_class
WHERE relname = ANY(:tables)
  AND pg_table_is_visible(oid)
  AND relkind = 'r'
  AND relreplident = 'd'
  AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = pg_class.oid AND indisprimary);
