"""Errors and formatting, which every layer uses."""
