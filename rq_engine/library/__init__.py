"""The public library: one item at a time, in days, from plain lists and mappings."""
