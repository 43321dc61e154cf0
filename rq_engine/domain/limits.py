"""Sizes beyond which a value is taken for a mistake."""

MAX_QUANTITY = 1e12
MAX_LEAD_TIME_DAYS = 1095
MAX_HISTORY_DAYS = 7305
MAX_PROJECTION_WEEKS = 104
