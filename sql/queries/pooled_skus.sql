SELECT DISTINCT sku FROM {source} item_rows WHERE {skus} AND storage_pool IS NOT NULL;
