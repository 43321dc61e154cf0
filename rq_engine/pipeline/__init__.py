"""Reads the warehouse, applies the rules, and writes the results."""
