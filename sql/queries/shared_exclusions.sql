-- Exclusions that apply to every item.
SELECT * FROM {source} exclusions WHERE sku IS NULL OR sku = '';
