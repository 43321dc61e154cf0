SELECT sku, location, supplier FROM {source} item_rows WHERE {skus} AND supplier IS NOT NULL;
