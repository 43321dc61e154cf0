-- Each item's last day of net sales before :last_day, looking back as far as :first_day.
SELECT sku, location, MAX(demand_date) AS last_sale
FROM (
    SELECT sku, location, demand_date
    FROM {source} demand
    WHERE {skus} AND {locations}
      AND demand_date_raw > :after AND demand_date_raw < :before
      AND demand_date >= :first_day AND demand_date < :last_day
    GROUP BY sku, location, demand_date
    HAVING SUM(quantity) > 0
) selling_days
GROUP BY sku, location;
