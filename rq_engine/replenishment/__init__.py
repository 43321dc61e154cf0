"""From policies and today's stock to order lines. Nothing here reads, writes or solves."""
