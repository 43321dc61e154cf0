"""Reads what runs have published, for people to look at."""
