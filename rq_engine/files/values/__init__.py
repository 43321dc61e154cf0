"""From cells to texts, flags, numbers and dates."""
