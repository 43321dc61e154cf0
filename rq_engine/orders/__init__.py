"""From the published policies and today's stock to what to order. Nothing here solves."""
