"""Writes a run: its lock, its record, and its policies in one transaction."""
