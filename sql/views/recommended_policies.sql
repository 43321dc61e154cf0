-- One row an item: the policy to use. A pin in policy_overrides holds from the moment it is
-- entered until it expires; the next run costs it and optimises the value that it leaves free.
WITH valid_pins AS (
    SELECT
        *,
        COALESCE(reorder_point = ROUND(reorder_point), TRUE)
            AND COALESCE(order_quantity = ROUND(order_quantity), TRUE) AS is_whole
    FROM policy_overrides
    WHERE (expires_on IS NULL OR expires_on >= CURRENT_DATE)
      AND COALESCE(reorder_point, order_quantity) IS NOT NULL
      AND (reorder_point IS NULL OR reorder_point = -1 OR reorder_point BETWEEN 0 AND 1e12)
      AND (order_quantity IS NULL OR order_quantity > 0 AND order_quantity <= 1e12)
),
pinned AS (
    SELECT
        p.*,
        o.reorder_point AS pin_reorder_point,
        o.order_quantity AS pin_order_quantity,
        o.reason AS pin_reason,
        o.expires_on AS pin_expires_on,
        o.sku IS NOT NULL AS has_pin,
        -- Does the row's costed override still describe the pin?
        COALESCE(
            CASE
                WHEN o.sku IS NOT NULL THEN
                    COALESCE(o.reorder_point, p.override_reorder_point_exact)
                        = p.override_reorder_point_exact
                    AND COALESCE(o.order_quantity, p.override_order_quantity_exact)
                        = p.override_order_quantity_exact
                ELSE
                    p.override_is_mapped
                    AND (p.override_expires_on IS NULL OR p.override_expires_on >= CURRENT_DATE)
            END,
            FALSE
        ) AS is_costed
    FROM policies AS p
    -- Only an item that is counted in fractions can be pinned to one.
    LEFT JOIN valid_pins AS o
        ON o.sku = p.sku AND o.location = p.location AND (o.is_whole OR p.quantity_step <> 1)
    WHERE p.is_recommended
),
applied AS (
    SELECT
        pinned.*,
        CASE WHEN is_costed THEN override_reorder_point_exact
             ELSE COALESCE(pin_reorder_point, reorder_point_exact, reorder_point) END AS point,
        CASE WHEN is_costed THEN override_order_quantity_exact
             ELSE COALESCE(pin_order_quantity, order_quantity_exact, order_quantity) END AS lot,
        CASE WHEN is_costed THEN override_cost_per_day
             WHEN NOT has_pin THEN expected_cost_per_day END AS cost_per_day,
        CASE WHEN is_costed THEN override_on_hand_units
             WHEN NOT has_pin THEN expected_on_hand_units END AS on_hand_units,
        CASE WHEN is_costed THEN override_paid_unit_cost
             WHEN NOT has_pin THEN paid_unit_cost END AS price
    FROM pinned
)
SELECT
    sku,
    location,
    description,
    supplier,
    -- Rounded up. Not every SQLite has CEIL.
    CAST(ROUND(point) AS BIGINT) + CASE WHEN point > ROUND(point) THEN 1 ELSE 0 END
        AS reorder_point,
    CAST(ROUND(lot) AS BIGINT) + CASE WHEN lot > ROUND(lot) THEN 1 ELSE 0 END AS order_quantity,
    cost_per_day AS expected_cost_per_day,
    CASE WHEN is_costed THEN override_fill_rate
         WHEN NOT has_pin THEN expected_fill_rate END AS expected_fill_rate,
    review,
    stockout,
    model,
    model_cost_per_day,
    storage_capacity,
    mean_demand_per_day,
    lead_time_mean_days,
    lead_time_source,
    demand_source,
    constraint_cost_per_day,
    has_pin OR is_costed AS is_overridden,
    CASE WHEN has_pin THEN pin_reason WHEN is_costed THEN override_reason END AS override_reason,
    CASE WHEN has_pin THEN pin_expires_on
         WHEN is_costed THEN override_expires_on END AS override_expires_on,
    reorder_point AS optimal_reorder_point,
    order_quantity AS optimal_order_quantity,
    expected_cost_per_day AS optimal_cost_per_day,
    CASE WHEN is_costed THEN cost_per_day - expected_cost_per_day END
        AS override_extra_cost_per_day,
    current_reorder_point,
    current_order_quantity,
    current_cost_per_day,
    current_fill_rate,
    current_cost_per_day - cost_per_day AS saving_per_day,
    is_stale,
    flags,
    run_id,
    as_of,
    computed_at,
    point >= 0 AS is_stocked,
    needs_review,
    review_reason,
    review_note,
    value_at_stake,
    CASE WHEN on_hand_units = 0 THEN 0
         ELSE on_hand_units / NULLIF(forecast_demand_per_day, 0) END AS days_of_cover,
    on_hand_units * COALESCE(price, unit_cost) AS expected_stock_value,
    point AS reorder_point_exact,
    lot AS order_quantity_exact,
    unit_cost,
    category,
    pack_size,
    min_order_quantity,
    max_order_quantity,
    min_stock,
    max_stock,
    shelf_life_days,
    price AS paid_unit_cost,
    forecast_demand_per_day
FROM applied;
