-- How many demand rows each day has: the guards look for gaps and for periodic totals in this.
SELECT demand_date, COUNT(*)
FROM {source} demand
WHERE {skus}
  AND demand_date_raw > :after AND demand_date_raw < :before
  AND demand_date BETWEEN :first_day AND :last_day
GROUP BY demand_date;
