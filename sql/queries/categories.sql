-- Every item, with its category.
SELECT sku, location, category FROM {source} input_rows WHERE {skus};
