"""From a grid to records: the header, what is no record, and wide or grouped tables."""
