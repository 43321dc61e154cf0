"""From an item's history and parameters to its policy. Nothing here reads or writes."""
