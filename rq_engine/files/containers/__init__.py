"""From bytes to a grid of cells: archives, encodings, text, workbooks and Parquet."""
