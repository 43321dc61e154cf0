-- Exclusions or forecasts that apply to many items.
SELECT * FROM {source} input_rows WHERE sku IS NULL OR sku = '';
