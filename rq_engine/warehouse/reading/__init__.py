"""Reads the inputs, from our own tables or from the user's."""
