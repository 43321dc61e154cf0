"""Turns rows into demand series and lead-time distributions, with a reason for each change."""
