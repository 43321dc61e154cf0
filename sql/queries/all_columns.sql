-- An input's rows as they are.
SELECT * FROM {source} input_rows WHERE {skus};
