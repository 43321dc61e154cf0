-- The suppliers that items or receipts name.
SELECT DISTINCT sku, location, supplier
FROM {source} input_rows
WHERE {skus} AND {suppliers} AND {has_supplier};
