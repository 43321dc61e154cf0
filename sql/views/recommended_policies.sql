-- One row an item: the policy to use. A pin in policy_overrides holds from the moment it is
-- entered until it expires; the next run costs it and optimises the value that it leaves free.
WITH valid_pins AS (
    SELECT *
    FROM policy_overrides
    WHERE (expires_on IS NULL OR expires_on >= CURRENT_DATE)
      AND COALESCE(reorder_point, order_quantity) IS NOT NULL
      AND (reorder_point IS NULL
           OR reorder_point BETWEEN 0 AND 1e12 AND reorder_point = ROUND(reorder_point))
      AND (order_quantity IS NULL
           OR order_quantity BETWEEN 1 AND 1e12 AND order_quantity = ROUND(order_quantity))
),
pinned AS (
    SELECT
        p.*,
        CAST(o.reorder_point AS BIGINT) AS pin_reorder_point,
        CAST(o.order_quantity AS BIGINT) AS pin_order_quantity,
        o.reason AS pin_reason,
        o.expires_on AS pin_expires_on,
        o.sku IS NOT NULL AS has_pin,
        -- Does the row's costed override still describe the pin?
        COALESCE(
            CASE
                WHEN o.sku IS NOT NULL THEN
                    COALESCE(o.reorder_point, p.override_reorder_point) = p.override_reorder_point
                    AND COALESCE(o.order_quantity, p.override_order_quantity)
                        = p.override_order_quantity
                ELSE
                    p.override_is_mapped
                    AND (p.override_expires_on IS NULL OR p.override_expires_on >= CURRENT_DATE)
            END,
            FALSE
        ) AS is_costed
    FROM policies AS p
    LEFT JOIN valid_pins AS o ON o.sku = p.sku AND o.location = p.location
    WHERE p.is_recommended
),
applied AS (
    SELECT
        pinned.*,
        CASE
            WHEN is_costed THEN override_cost_per_day
            WHEN NOT has_pin THEN expected_cost_per_day
        END AS cost_per_day
    FROM pinned
)
SELECT
    sku,
    location,
    description,
    supplier,
    CASE WHEN is_costed THEN override_reorder_point
         ELSE COALESCE(pin_reorder_point, reorder_point) END AS reorder_point,
    CASE WHEN is_costed THEN override_order_quantity
         ELSE COALESCE(pin_order_quantity, order_quantity) END AS order_quantity,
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
    computed_at
FROM applied;
