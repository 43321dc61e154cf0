-- The newest stored date or timestamp up to a day. An index on the date answers this at once.
SELECT MAX(demand_date_raw)
FROM {source} demand
WHERE demand_date_raw < :before AND demand_date <= :last_day;
