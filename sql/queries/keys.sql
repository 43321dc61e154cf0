-- The items that an input names.
SELECT DISTINCT sku, location FROM {source} input_rows WHERE {skus};
