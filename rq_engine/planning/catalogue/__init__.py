"""One fill-rate target for all items together, and what each fill rate would take."""
