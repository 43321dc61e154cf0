"""Connections, extraction and publishing: everything that speaks SQL."""
