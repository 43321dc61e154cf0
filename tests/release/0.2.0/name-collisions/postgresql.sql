SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public.backtest_results (
    run_id bigint NOT NULL,
    sku text,
    location text,
    contender text NOT NULL,
    items bigint,
    cost_per_day double precision,
    ordering_cost_per_day double precision,
    holding_cost_per_day double precision,
    shortage_cost_per_day double precision,
    overflow_cost_per_day double precision,
    fill_rate double precision,
    on_hand_units double precision,
    difference_per_day double precision,
    difference_low_per_day double precision,
    difference_high_per_day double precision
);
ALTER TABLE ONLY public.backtest_results REPLICA IDENTITY FULL;
CREATE TABLE public.data_issues (
    run_id bigint NOT NULL,
    sku text,
    location text,
    severity text NOT NULL,
    code text NOT NULL,
    message text NOT NULL,
    batch bigint
);
ALTER TABLE ONLY public.data_issues REPLICA IDENTITY FULL;
CREATE TABLE public.demand_exclusions (
    sku text,
    location text DEFAULT ''::text,
    starts_on date NOT NULL,
    ends_on date NOT NULL,
    reason text
);
ALTER TABLE ONLY public.demand_exclusions REPLICA IDENTITY FULL;
CREATE TABLE public.demand_forecasts (
    sku text,
    category text,
    location text DEFAULT ''::text,
    starts_on date NOT NULL,
    ends_on date NOT NULL,
    quantity double precision,
    factor double precision,
    reason text
);
ALTER TABLE ONLY public.demand_forecasts REPLICA IDENTITY FULL;
CREATE TABLE public.demand_history (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    demand_date date NOT NULL,
    quantity double precision,
    second_of_day integer
);
ALTER TABLE ONLY public.demand_history REPLICA IDENTITY FULL;
CREATE TABLE public.items (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    is_active boolean,
    unit_cost double precision,
    storage_capacity double precision,
    review text,
    stockout text,
    lead_time_days double precision,
    like_sku text,
    expected_daily_demand double precision,
    description text,
    supplier text,
    ordering_cost double precision,
    holding_cost_per_day double precision,
    shortage_cost double precision,
    overflow_cost_per_day double precision,
    review_period_days double precision,
    pack_size double precision,
    min_order_quantity double precision,
    max_order_quantity double precision,
    target_fill_rate double precision,
    target_cycle_service_level double precision,
    storage_pool text,
    unit_volume double precision,
    current_reorder_point double precision,
    current_order_quantity double precision,
    category text,
    stocking text,
    shelf_life_days double precision,
    min_stock double precision,
    max_stock double precision
);
CREATE TABLE public.lead_time_history (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    supplier text,
    ordered_on date NOT NULL,
    received_on date,
    order_id text,
    quantity double precision,
    requested_on date
);
ALTER TABLE ONLY public.lead_time_history REPLICA IDENTITY FULL;
CREATE TABLE public.policies (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    review text NOT NULL,
    stockout text NOT NULL,
    is_recommended boolean NOT NULL,
    reorder_point bigint,
    order_quantity bigint,
    model text,
    model_cost_per_day double precision,
    expected_cost_per_day double precision,
    expected_fill_rate double precision,
    storage_capacity double precision,
    flags text,
    run_id bigint NOT NULL,
    as_of date,
    computed_at timestamp with time zone,
    is_stale boolean NOT NULL,
    expected_cycle_service_level double precision,
    expected_ordering_cost_per_day double precision,
    expected_holding_cost_per_day double precision,
    expected_shortage_cost_per_day double precision,
    expected_overflow_cost_per_day double precision,
    expected_on_hand_units double precision,
    expected_overflow_units double precision,
    expected_orders_per_day double precision,
    shortage_units_per_cycle double precision,
    overflow_units_per_cycle double precision,
    stockout_probability double precision,
    overflow_probability double precision,
    ordering_cost_per_cycle double precision,
    shortage_cost_per_cycle double precision,
    holding_cost_per_cycle double precision,
    overflow_cost_per_cycle double precision,
    total_cost_per_cycle double precision,
    cycle_length_days double precision,
    safety_stock_units double precision,
    lead_time_demand_mean_units double precision,
    constraint_cost_per_day double precision,
    space_value_per_day double precision,
    demand_source text,
    own_demand_share double precision,
    history_days bigint,
    mean_demand_per_day double precision,
    demand_std_per_day double precision,
    lead_time_source text,
    lead_time_receipts bigint,
    lead_time_mean_days double precision,
    description text,
    supplier text,
    ordering_cost double precision,
    holding_cost_per_day double precision,
    shortage_cost double precision,
    overflow_cost_per_day double precision,
    review_period_days double precision,
    pack_size double precision,
    min_order_quantity double precision,
    max_order_quantity double precision,
    target_fill_rate double precision,
    target_cycle_service_level double precision,
    storage_pool text,
    unit_volume double precision,
    current_reorder_point double precision,
    current_order_quantity double precision,
    current_cost_per_day double precision,
    current_fill_rate double precision,
    saving_per_day double precision,
    override_reorder_point bigint,
    override_order_quantity bigint,
    override_cost_per_day double precision,
    override_fill_rate double precision,
    override_reason text,
    override_expires_on date,
    override_is_mapped boolean,
    unit_cost double precision,
    category text,
    stocking text,
    shelf_life_days double precision,
    min_stock double precision,
    max_stock double precision,
    is_stocked boolean DEFAULT true NOT NULL,
    needs_review boolean DEFAULT false NOT NULL,
    review_reason text,
    review_note text,
    value_at_stake double precision,
    days_of_cover double precision,
    expected_stock_value double precision,
    reorder_point_exact double precision,
    order_quantity_exact double precision,
    quantity_step double precision,
    override_reorder_point_exact double precision,
    override_order_quantity_exact double precision,
    override_on_hand_units double precision,
    catalogue_shortage_price double precision,
    paid_unit_cost double precision,
    override_paid_unit_cost double precision,
    forecast_demand_per_day double precision
);
CREATE TABLE public.policy_runs (
    run_id bigint NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    finished_at timestamp with time zone,
    as_of date,
    model text,
    items_solved bigint,
    items_skipped bigint,
    items_stale bigint,
    items_retired bigint,
    duration_seconds double precision,
    timings json,
    settings json,
    message text,
    prefect_flow_run_id text,
    engine_version text,
    seasons json
);
CREATE VIEW public.open_data_issues AS
 SELECT i.run_id,
    i.sku,
    i.location,
    i.severity,
    i.code,
    i.message
   FROM (public.data_issues i
     JOIN public.policy_runs r ON ((r.run_id = i.run_id)))
  WHERE ((r.kind = ANY (ARRAY['refresh'::text, 'new_skus'::text])) AND ((r.status = 'succeeded'::text) OR ((r.status = ANY (ARRAY['failed'::text, 'cancelled'::text])) AND (i.sku IS NULL) AND (i.severity = 'error'::text))) AND (i.run_id >= ( SELECT COALESCE(max(policy_runs.run_id), (0)::bigint) AS "coalesce"
           FROM public.policy_runs
          WHERE ((policy_runs.status = 'succeeded'::text) AND (policy_runs.kind = 'refresh'::text)))) AND (NOT (EXISTS ( SELECT 1
           FROM public.policies p
          WHERE ((p.sku = i.sku) AND (p.location = i.location) AND (p.run_id > i.run_id))))) AND (NOT (EXISTS ( SELECT 1
           FROM (public.data_issues later
             JOIN public.policy_runs again ON ((again.run_id = later.run_id)))
          WHERE ((later.sku = i.sku) AND (later.location = i.location) AND (later.run_id > i.run_id) AND (again.kind = 'new_skus'::text) AND (again.status = 'succeeded'::text))))));
CREATE TABLE public.order_issues (
    issue_id bigint NOT NULL,
    sku text,
    location text,
    severity text NOT NULL,
    code text NOT NULL,
    message text NOT NULL
);
CREATE TABLE public.order_proposals (
    sku text,
    note text
);
CREATE TABLE public.order_runs (
    order_run_id bigint NOT NULL,
    proposed_at timestamp with time zone NOT NULL,
    policy_run_id bigint NOT NULL,
    items_checked bigint NOT NULL,
    lines bigint NOT NULL,
    value double precision NOT NULL
);
CREATE SEQUENCE public.order_runs_order_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.order_runs_order_run_id_seq OWNED BY public.order_runs.order_run_id;
CREATE TABLE public.policy_change_log (
    run_id bigint NOT NULL,
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    change text NOT NULL,
    previous_reorder_point bigint,
    previous_order_quantity bigint,
    previous_cost_per_day double precision,
    reorder_point bigint,
    order_quantity bigint,
    expected_cost_per_day double precision
);
ALTER TABLE ONLY public.policy_change_log REPLICA IDENTITY FULL;
CREATE VIEW public.policy_changes AS
 SELECT c.run_id,
    c.sku,
    c.location,
    c.change,
    c.previous_reorder_point,
    c.previous_order_quantity,
    c.previous_cost_per_day,
    c.reorder_point,
    c.order_quantity,
    c.expected_cost_per_day,
    (COALESCE(c.expected_cost_per_day, (0)::double precision) - COALESCE(c.previous_cost_per_day, (0)::double precision)) AS cost_change_per_day
   FROM (public.policy_change_log c
     JOIN public.policy_runs r ON (((r.run_id = c.run_id) AND (r.status = 'succeeded'::text))))
  WHERE (c.run_id >= ( SELECT COALESCE(max(policy_runs.run_id), (0)::bigint) AS "coalesce"
           FROM public.policy_runs
          WHERE ((policy_runs.status = 'succeeded'::text) AND (policy_runs.kind = ANY (ARRAY['refresh'::text, 'rollback'::text])))));
CREATE TABLE public.policy_history (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    review text NOT NULL,
    stockout text NOT NULL,
    is_recommended boolean NOT NULL,
    reorder_point bigint,
    order_quantity bigint,
    model text,
    model_cost_per_day double precision,
    expected_cost_per_day double precision,
    expected_fill_rate double precision,
    storage_capacity double precision,
    flags text,
    run_id bigint NOT NULL,
    as_of date,
    computed_at timestamp with time zone,
    is_stale boolean NOT NULL,
    expected_cycle_service_level double precision,
    expected_ordering_cost_per_day double precision,
    expected_holding_cost_per_day double precision,
    expected_shortage_cost_per_day double precision,
    expected_overflow_cost_per_day double precision,
    expected_on_hand_units double precision,
    expected_overflow_units double precision,
    expected_orders_per_day double precision,
    shortage_units_per_cycle double precision,
    overflow_units_per_cycle double precision,
    stockout_probability double precision,
    overflow_probability double precision,
    ordering_cost_per_cycle double precision,
    shortage_cost_per_cycle double precision,
    holding_cost_per_cycle double precision,
    overflow_cost_per_cycle double precision,
    total_cost_per_cycle double precision,
    cycle_length_days double precision,
    safety_stock_units double precision,
    lead_time_demand_mean_units double precision,
    constraint_cost_per_day double precision,
    space_value_per_day double precision,
    demand_source text,
    own_demand_share double precision,
    history_days bigint,
    mean_demand_per_day double precision,
    demand_std_per_day double precision,
    lead_time_source text,
    lead_time_receipts bigint,
    lead_time_mean_days double precision,
    description text,
    supplier text,
    ordering_cost double precision,
    holding_cost_per_day double precision,
    shortage_cost double precision,
    overflow_cost_per_day double precision,
    review_period_days double precision,
    pack_size double precision,
    min_order_quantity double precision,
    max_order_quantity double precision,
    target_fill_rate double precision,
    target_cycle_service_level double precision,
    storage_pool text,
    unit_volume double precision,
    current_reorder_point double precision,
    current_order_quantity double precision,
    current_cost_per_day double precision,
    current_fill_rate double precision,
    saving_per_day double precision,
    override_reorder_point bigint,
    override_order_quantity bigint,
    override_cost_per_day double precision,
    override_fill_rate double precision,
    override_reason text,
    override_expires_on date,
    override_is_mapped boolean,
    computed_in_run_id bigint,
    unit_cost double precision,
    category text,
    stocking text,
    shelf_life_days double precision,
    min_stock double precision,
    max_stock double precision,
    is_stocked boolean DEFAULT true NOT NULL,
    needs_review boolean DEFAULT false NOT NULL,
    review_reason text,
    review_note text,
    value_at_stake double precision,
    days_of_cover double precision,
    expected_stock_value double precision,
    reorder_point_exact double precision,
    order_quantity_exact double precision,
    quantity_step double precision,
    override_reorder_point_exact double precision,
    override_order_quantity_exact double precision,
    override_on_hand_units double precision,
    catalogue_shortage_price double precision,
    paid_unit_cost double precision,
    override_paid_unit_cost double precision,
    forecast_demand_per_day double precision
);
CREATE TABLE public.policy_overrides (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    reorder_point double precision,
    order_quantity double precision,
    reason text,
    expires_on date
);
CREATE SEQUENCE public.policy_runs_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.policy_runs_run_id_seq OWNED BY public.policy_runs.run_id;
CREATE TABLE public.policy_scorecard (
    run_id bigint NOT NULL,
    as_of date NOT NULL,
    model text NOT NULL,
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    weight double precision NOT NULL,
    last_day date,
    days bigint,
    reorder_point double precision,
    order_quantity double precision,
    adaptive_reorder_point double precision,
    adaptive_order_quantity double precision,
    promised_demand_per_day double precision,
    replayed_demand_per_day double precision,
    promised_fill_rate double precision,
    promised_on_hand_units double precision,
    promised_stock_value double precision,
    promised_cost_per_day double precision,
    replayed_fill_rate double precision,
    replayed_on_hand_units double precision,
    replayed_stock_value double precision,
    replayed_cost_per_day double precision,
    adaptive_fill_rate double precision,
    adaptive_on_hand_units double precision,
    adaptive_stock_value double precision,
    adaptive_cost_per_day double precision,
    remark text
);
CREATE TABLE public.policy_staging (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    review text NOT NULL,
    stockout text NOT NULL,
    is_recommended boolean NOT NULL,
    reorder_point bigint,
    order_quantity bigint,
    model text,
    model_cost_per_day double precision,
    expected_cost_per_day double precision,
    expected_fill_rate double precision,
    storage_capacity double precision,
    flags text,
    run_id bigint NOT NULL,
    as_of date,
    computed_at timestamp with time zone,
    is_stale boolean NOT NULL,
    expected_cycle_service_level double precision,
    expected_ordering_cost_per_day double precision,
    expected_holding_cost_per_day double precision,
    expected_shortage_cost_per_day double precision,
    expected_overflow_cost_per_day double precision,
    expected_on_hand_units double precision,
    expected_overflow_units double precision,
    expected_orders_per_day double precision,
    shortage_units_per_cycle double precision,
    overflow_units_per_cycle double precision,
    stockout_probability double precision,
    overflow_probability double precision,
    ordering_cost_per_cycle double precision,
    shortage_cost_per_cycle double precision,
    holding_cost_per_cycle double precision,
    overflow_cost_per_cycle double precision,
    total_cost_per_cycle double precision,
    cycle_length_days double precision,
    safety_stock_units double precision,
    lead_time_demand_mean_units double precision,
    constraint_cost_per_day double precision,
    space_value_per_day double precision,
    demand_source text,
    own_demand_share double precision,
    history_days bigint,
    mean_demand_per_day double precision,
    demand_std_per_day double precision,
    lead_time_source text,
    lead_time_receipts bigint,
    lead_time_mean_days double precision,
    description text,
    supplier text,
    ordering_cost double precision,
    holding_cost_per_day double precision,
    shortage_cost double precision,
    overflow_cost_per_day double precision,
    review_period_days double precision,
    pack_size double precision,
    min_order_quantity double precision,
    max_order_quantity double precision,
    target_fill_rate double precision,
    target_cycle_service_level double precision,
    storage_pool text,
    unit_volume double precision,
    current_reorder_point double precision,
    current_order_quantity double precision,
    current_cost_per_day double precision,
    current_fill_rate double precision,
    saving_per_day double precision,
    override_reorder_point bigint,
    override_order_quantity bigint,
    override_cost_per_day double precision,
    override_fill_rate double precision,
    override_reason text,
    override_expires_on date,
    override_is_mapped boolean,
    computed_in_run_id bigint,
    batch bigint NOT NULL,
    unit_cost double precision,
    category text,
    stocking text,
    shelf_life_days double precision,
    min_stock double precision,
    max_stock double precision,
    is_stocked boolean DEFAULT true NOT NULL,
    needs_review boolean DEFAULT false NOT NULL,
    review_reason text,
    review_note text,
    value_at_stake double precision,
    days_of_cover double precision,
    expected_stock_value double precision,
    reorder_point_exact double precision,
    order_quantity_exact double precision,
    quantity_step double precision,
    override_reorder_point_exact double precision,
    override_order_quantity_exact double precision,
    override_on_hand_units double precision,
    catalogue_shortage_price double precision,
    paid_unit_cost double precision,
    override_paid_unit_cost double precision,
    forecast_demand_per_day double precision
);
ALTER TABLE ONLY public.policy_staging REPLICA IDENTITY FULL;
CREATE TABLE public.price_breaks (
    sku text NOT NULL,
    location text DEFAULT ''::text,
    min_quantity double precision NOT NULL,
    unit_cost double precision NOT NULL
);
ALTER TABLE ONLY public.price_breaks REPLICA IDENTITY FULL;
CREATE VIEW public.recommended_policies AS
 WITH valid_pins AS (
         SELECT policy_overrides.sku,
            policy_overrides.location,
            policy_overrides.reorder_point,
            policy_overrides.order_quantity,
            policy_overrides.reason,
            policy_overrides.expires_on,
            (COALESCE((policy_overrides.reorder_point = round(policy_overrides.reorder_point)), true) AND COALESCE((policy_overrides.order_quantity = round(policy_overrides.order_quantity)), true)) AS is_whole
           FROM public.policy_overrides
          WHERE (((policy_overrides.expires_on IS NULL) OR (policy_overrides.expires_on >= CURRENT_DATE)) AND (COALESCE(policy_overrides.reorder_point, policy_overrides.order_quantity) IS NOT NULL) AND ((policy_overrides.reorder_point IS NULL) OR (policy_overrides.reorder_point = ('-1'::integer)::double precision) OR ((policy_overrides.reorder_point >= (0)::double precision) AND (policy_overrides.reorder_point <= ('1000000000000'::numeric)::double precision))) AND ((policy_overrides.order_quantity IS NULL) OR ((policy_overrides.order_quantity > (0)::double precision) AND (policy_overrides.order_quantity <= ('1000000000000'::numeric)::double precision))))
        ), pinned AS (
         SELECT p.sku,
            p.location,
            p.review,
            p.stockout,
            p.is_recommended,
            p.reorder_point,
            p.order_quantity,
            p.model,
            p.model_cost_per_day,
            p.expected_cost_per_day,
            p.expected_fill_rate,
            p.storage_capacity,
            p.flags,
            p.run_id,
            p.as_of,
            p.computed_at,
            p.is_stale,
            p.expected_cycle_service_level,
            p.expected_ordering_cost_per_day,
            p.expected_holding_cost_per_day,
            p.expected_shortage_cost_per_day,
            p.expected_overflow_cost_per_day,
            p.expected_on_hand_units,
            p.expected_overflow_units,
            p.expected_orders_per_day,
            p.shortage_units_per_cycle,
            p.overflow_units_per_cycle,
            p.stockout_probability,
            p.overflow_probability,
            p.ordering_cost_per_cycle,
            p.shortage_cost_per_cycle,
            p.holding_cost_per_cycle,
            p.overflow_cost_per_cycle,
            p.total_cost_per_cycle,
            p.cycle_length_days,
            p.safety_stock_units,
            p.lead_time_demand_mean_units,
            p.constraint_cost_per_day,
            p.space_value_per_day,
            p.demand_source,
            p.own_demand_share,
            p.history_days,
            p.mean_demand_per_day,
            p.demand_std_per_day,
            p.lead_time_source,
            p.lead_time_receipts,
            p.lead_time_mean_days,
            p.description,
            p.supplier,
            p.ordering_cost,
            p.holding_cost_per_day,
            p.shortage_cost,
            p.overflow_cost_per_day,
            p.review_period_days,
            p.pack_size,
            p.min_order_quantity,
            p.max_order_quantity,
            p.target_fill_rate,
            p.target_cycle_service_level,
            p.storage_pool,
            p.unit_volume,
            p.current_reorder_point,
            p.current_order_quantity,
            p.current_cost_per_day,
            p.current_fill_rate,
            p.saving_per_day,
            p.override_reorder_point,
            p.override_order_quantity,
            p.override_cost_per_day,
            p.override_fill_rate,
            p.override_reason,
            p.override_expires_on,
            p.override_is_mapped,
            p.unit_cost,
            p.category,
            p.stocking,
            p.shelf_life_days,
            p.min_stock,
            p.max_stock,
            p.is_stocked,
            p.needs_review,
            p.review_reason,
            p.review_note,
            p.value_at_stake,
            p.days_of_cover,
            p.expected_stock_value,
            p.reorder_point_exact,
            p.order_quantity_exact,
            p.quantity_step,
            p.override_reorder_point_exact,
            p.override_order_quantity_exact,
            p.override_on_hand_units,
            p.catalogue_shortage_price,
            p.paid_unit_cost,
            p.override_paid_unit_cost,
            p.forecast_demand_per_day,
            o.reorder_point AS pin_reorder_point,
            o.order_quantity AS pin_order_quantity,
            o.reason AS pin_reason,
            o.expires_on AS pin_expires_on,
            (o.sku IS NOT NULL) AS has_pin,
            COALESCE(
                CASE
                    WHEN (o.sku IS NOT NULL) THEN ((COALESCE(o.reorder_point, p.override_reorder_point_exact) = p.override_reorder_point_exact) AND (COALESCE(o.order_quantity, p.override_order_quantity_exact) = p.override_order_quantity_exact))
                    ELSE (p.override_is_mapped AND ((p.override_expires_on IS NULL) OR (p.override_expires_on >= CURRENT_DATE)))
                END, false) AS is_costed
           FROM (public.policies p
             LEFT JOIN valid_pins o ON (((o.sku = p.sku) AND (o.location = p.location) AND (o.is_whole OR (p.quantity_step <> (1)::double precision)))))
          WHERE p.is_recommended
        ), applied AS (
         SELECT pinned.sku,
            pinned.location,
            pinned.review,
            pinned.stockout,
            pinned.is_recommended,
            pinned.reorder_point,
            pinned.order_quantity,
            pinned.model,
            pinned.model_cost_per_day,
            pinned.expected_cost_per_day,
            pinned.expected_fill_rate,
            pinned.storage_capacity,
            pinned.flags,
            pinned.run_id,
            pinned.as_of,
            pinned.computed_at,
            pinned.is_stale,
            pinned.expected_cycle_service_level,
            pinned.expected_ordering_cost_per_day,
            pinned.expected_holding_cost_per_day,
            pinned.expected_shortage_cost_per_day,
            pinned.expected_overflow_cost_per_day,
            pinned.expected_on_hand_units,
            pinned.expected_overflow_units,
            pinned.expected_orders_per_day,
            pinned.shortage_units_per_cycle,
            pinned.overflow_units_per_cycle,
            pinned.stockout_probability,
            pinned.overflow_probability,
            pinned.ordering_cost_per_cycle,
            pinned.shortage_cost_per_cycle,
            pinned.holding_cost_per_cycle,
            pinned.overflow_cost_per_cycle,
            pinned.total_cost_per_cycle,
            pinned.cycle_length_days,
            pinned.safety_stock_units,
            pinned.lead_time_demand_mean_units,
            pinned.constraint_cost_per_day,
            pinned.space_value_per_day,
            pinned.demand_source,
            pinned.own_demand_share,
            pinned.history_days,
            pinned.mean_demand_per_day,
            pinned.demand_std_per_day,
            pinned.lead_time_source,
            pinned.lead_time_receipts,
            pinned.lead_time_mean_days,
            pinned.description,
            pinned.supplier,
            pinned.ordering_cost,
            pinned.holding_cost_per_day,
            pinned.shortage_cost,
            pinned.overflow_cost_per_day,
            pinned.review_period_days,
            pinned.pack_size,
            pinned.min_order_quantity,
            pinned.max_order_quantity,
            pinned.target_fill_rate,
            pinned.target_cycle_service_level,
            pinned.storage_pool,
            pinned.unit_volume,
            pinned.current_reorder_point,
            pinned.current_order_quantity,
            pinned.current_cost_per_day,
            pinned.current_fill_rate,
            pinned.saving_per_day,
            pinned.override_reorder_point,
            pinned.override_order_quantity,
            pinned.override_cost_per_day,
            pinned.override_fill_rate,
            pinned.override_reason,
            pinned.override_expires_on,
            pinned.override_is_mapped,
            pinned.unit_cost,
            pinned.category,
            pinned.stocking,
            pinned.shelf_life_days,
            pinned.min_stock,
            pinned.max_stock,
            pinned.is_stocked,
            pinned.needs_review,
            pinned.review_reason,
            pinned.review_note,
            pinned.value_at_stake,
            pinned.days_of_cover,
            pinned.expected_stock_value,
            pinned.reorder_point_exact,
            pinned.order_quantity_exact,
            pinned.quantity_step,
            pinned.override_reorder_point_exact,
            pinned.override_order_quantity_exact,
            pinned.override_on_hand_units,
            pinned.catalogue_shortage_price,
            pinned.paid_unit_cost,
            pinned.override_paid_unit_cost,
            pinned.forecast_demand_per_day,
            pinned.pin_reorder_point,
            pinned.pin_order_quantity,
            pinned.pin_reason,
            pinned.pin_expires_on,
            pinned.has_pin,
            pinned.is_costed,
                CASE
                    WHEN pinned.is_costed THEN pinned.override_reorder_point_exact
                    ELSE COALESCE(pinned.pin_reorder_point, pinned.reorder_point_exact, (pinned.reorder_point)::double precision)
                END AS point,
                CASE
                    WHEN pinned.is_costed THEN pinned.override_order_quantity_exact
                    ELSE COALESCE(pinned.pin_order_quantity, pinned.order_quantity_exact, (pinned.order_quantity)::double precision)
                END AS lot,
                CASE
                    WHEN pinned.is_costed THEN pinned.override_cost_per_day
                    WHEN (NOT pinned.has_pin) THEN pinned.expected_cost_per_day
                    ELSE NULL::double precision
                END AS cost_per_day,
                CASE
                    WHEN pinned.is_costed THEN pinned.override_on_hand_units
                    WHEN (NOT pinned.has_pin) THEN pinned.expected_on_hand_units
                    ELSE NULL::double precision
                END AS on_hand_units,
                CASE
                    WHEN pinned.is_costed THEN pinned.override_paid_unit_cost
                    WHEN (NOT pinned.has_pin) THEN pinned.paid_unit_cost
                    ELSE NULL::double precision
                END AS price
           FROM pinned
        )
 SELECT applied.sku,
    applied.location,
    applied.description,
    applied.supplier,
    ((round(applied.point))::bigint +
        CASE
            WHEN (applied.point > round(applied.point)) THEN 1
            ELSE 0
        END) AS reorder_point,
    ((round(applied.lot))::bigint +
        CASE
            WHEN (applied.lot > round(applied.lot)) THEN 1
            ELSE 0
        END) AS order_quantity,
    applied.cost_per_day AS expected_cost_per_day,
        CASE
            WHEN applied.is_costed THEN applied.override_fill_rate
            WHEN (NOT applied.has_pin) THEN applied.expected_fill_rate
            ELSE NULL::double precision
        END AS expected_fill_rate,
    applied.review,
    applied.stockout,
    applied.model,
    applied.model_cost_per_day,
    applied.storage_capacity,
    applied.mean_demand_per_day,
    applied.lead_time_mean_days,
    applied.lead_time_source,
    applied.demand_source,
    applied.constraint_cost_per_day,
    (applied.has_pin OR applied.is_costed) AS is_overridden,
        CASE
            WHEN applied.has_pin THEN applied.pin_reason
            WHEN applied.is_costed THEN applied.override_reason
            ELSE NULL::text
        END AS override_reason,
        CASE
            WHEN applied.has_pin THEN applied.pin_expires_on
            WHEN applied.is_costed THEN applied.override_expires_on
            ELSE NULL::date
        END AS override_expires_on,
    applied.reorder_point AS optimal_reorder_point,
    applied.order_quantity AS optimal_order_quantity,
    applied.expected_cost_per_day AS optimal_cost_per_day,
        CASE
            WHEN applied.is_costed THEN (applied.cost_per_day - applied.expected_cost_per_day)
            ELSE NULL::double precision
        END AS override_extra_cost_per_day,
    applied.current_reorder_point,
    applied.current_order_quantity,
    applied.current_cost_per_day,
    applied.current_fill_rate,
    (applied.current_cost_per_day - applied.cost_per_day) AS saving_per_day,
    applied.is_stale,
    applied.flags,
    applied.run_id,
    applied.as_of,
    applied.computed_at,
    (applied.point >= (0)::double precision) AS is_stocked,
    applied.needs_review,
    applied.review_reason,
    applied.review_note,
    applied.value_at_stake,
        CASE
            WHEN (applied.on_hand_units = (0)::double precision) THEN (0)::double precision
            ELSE (applied.on_hand_units / NULLIF(applied.forecast_demand_per_day, (0)::double precision))
        END AS days_of_cover,
    (applied.on_hand_units * COALESCE(applied.price, applied.unit_cost)) AS expected_stock_value,
    applied.point AS reorder_point_exact,
    applied.lot AS order_quantity_exact,
    applied.unit_cost,
    applied.category,
    applied.pack_size,
    applied.min_order_quantity,
    applied.max_order_quantity,
    applied.min_stock,
    applied.max_stock,
    applied.shelf_life_days,
    applied.price AS paid_unit_cost,
    applied.forecast_demand_per_day
   FROM applied;
CREATE TABLE public.rq_engine_ceded_tables (
    name text NOT NULL
);
CREATE TABLE public.rq_engine_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.scorecard_totals (
    run_id bigint NOT NULL,
    as_of date NOT NULL,
    model text NOT NULL,
    kind text NOT NULL,
    last_day date NOT NULL,
    days bigint NOT NULL,
    is_final boolean NOT NULL,
    items bigint NOT NULL,
    items_sampled bigint NOT NULL,
    items_replayed bigint NOT NULL,
    promised_demand_per_day double precision,
    replayed_demand_per_day double precision,
    promised_fill_rate double precision,
    promised_on_hand_units double precision,
    promised_stock_value double precision,
    promised_cost_per_day double precision,
    replayed_fill_rate double precision,
    replayed_on_hand_units double precision,
    replayed_stock_value double precision,
    replayed_cost_per_day double precision,
    adaptive_fill_rate double precision,
    adaptive_on_hand_units double precision,
    adaptive_stock_value double precision,
    adaptive_cost_per_day double precision,
    scored_at timestamp with time zone NOT NULL
);
CREATE TABLE public.stock_levels (
    sku text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    on_hand double precision NOT NULL,
    on_order double precision,
    backordered double precision,
    counted_on date
);
CREATE TABLE public.storage_pools (
    storage_pool text NOT NULL,
    location text DEFAULT ''::text NOT NULL,
    capacity double precision NOT NULL
);
CREATE TABLE public.suppliers (
    id integer NOT NULL,
    name text
);
CREATE VIEW public.totals_by_location AS
 SELECT p.location,
    count(*) AS items,
    sum(
        CASE
            WHEN p.is_stale THEN 1
            ELSE 0
        END) AS stale_items,
    sum(p.expected_cost_per_day) AS expected_cost_per_day,
    (sum(
        CASE
            WHEN p.is_stocked THEN (p.expected_fill_rate * p.forecast_demand_per_day)
            ELSE NULL::double precision
        END) / NULLIF(sum(
        CASE
            WHEN p.is_stocked THEN p.forecast_demand_per_day
            ELSE NULL::double precision
        END), (0)::double precision)) AS expected_fill_rate,
    sum(p.expected_on_hand_units) AS expected_on_hand_units,
    sum(p.expected_overflow_units) AS expected_overflow_units,
    sum(p.saving_per_day) AS saving_per_day,
    sum(
        CASE
            WHEN p.is_stocked THEN 1
            ELSE 0
        END) AS stocked_items,
    sum(
        CASE
            WHEN p.needs_review THEN 1
            ELSE 0
        END) AS items_for_review,
    sum(p.expected_stock_value) AS expected_stock_value
   FROM public.policies p
  WHERE p.is_recommended
  GROUP BY p.location;
CREATE VIEW public.totals_by_run AS
 SELECT r.run_id,
    r.kind,
    r.as_of,
    r.model,
    r.finished_at,
    count(*) AS items,
    sum(
        CASE
            WHEN p.is_stale THEN 1
            ELSE 0
        END) AS stale_items,
    sum(p.expected_cost_per_day) AS expected_cost_per_day,
    (sum(
        CASE
            WHEN p.is_stocked THEN (p.expected_fill_rate * p.forecast_demand_per_day)
            ELSE NULL::double precision
        END) / NULLIF(sum(
        CASE
            WHEN p.is_stocked THEN p.forecast_demand_per_day
            ELSE NULL::double precision
        END), (0)::double precision)) AS expected_fill_rate,
    sum(p.expected_on_hand_units) AS expected_on_hand_units,
    sum(p.expected_overflow_units) AS expected_overflow_units,
    sum(p.saving_per_day) AS saving_per_day,
    sum(
        CASE
            WHEN p.is_stocked THEN 1
            ELSE 0
        END) AS stocked_items,
    sum(
        CASE
            WHEN p.needs_review THEN 1
            ELSE 0
        END) AS items_for_review,
    sum(p.expected_stock_value) AS expected_stock_value,
        CASE
            WHEN (r.kind <> 'new_skus'::text) THEN lag(sum(p.expected_stock_value)) OVER (PARTITION BY (r.kind = 'new_skus'::text) ORDER BY r.run_id)
            ELSE NULL::double precision
        END AS previous_stock_value
   FROM (public.policy_history p
     JOIN public.policy_runs r ON ((r.run_id = p.run_id)))
  WHERE p.is_recommended
  GROUP BY r.run_id, r.kind, r.as_of, r.model, r.finished_at;
CREATE VIEW public.totals_by_supplier AS
 SELECT p.supplier,
    count(*) AS items,
    sum(
        CASE
            WHEN p.is_stale THEN 1
            ELSE 0
        END) AS stale_items,
    sum(p.expected_cost_per_day) AS expected_cost_per_day,
    (sum(
        CASE
            WHEN p.is_stocked THEN (p.expected_fill_rate * p.forecast_demand_per_day)
            ELSE NULL::double precision
        END) / NULLIF(sum(
        CASE
            WHEN p.is_stocked THEN p.forecast_demand_per_day
            ELSE NULL::double precision
        END), (0)::double precision)) AS expected_fill_rate,
    sum(p.expected_on_hand_units) AS expected_on_hand_units,
    sum(p.expected_overflow_units) AS expected_overflow_units,
    sum(p.saving_per_day) AS saving_per_day,
    sum(
        CASE
            WHEN p.is_stocked THEN 1
            ELSE 0
        END) AS stocked_items,
    sum(
        CASE
            WHEN p.needs_review THEN 1
            ELSE 0
        END) AS items_for_review,
    sum(p.expected_stock_value) AS expected_stock_value
   FROM public.policies p
  WHERE p.is_recommended
  GROUP BY p.supplier;
CREATE TABLE public.validation_results (
    run_id bigint NOT NULL,
    input text NOT NULL,
    expectation text NOT NULL,
    on_failure text NOT NULL,
    success boolean NOT NULL,
    rows_checked bigint,
    rows_failed bigint
);
ALTER TABLE ONLY public.validation_results REPLICA IDENTITY FULL;
ALTER TABLE ONLY public.order_runs ALTER COLUMN order_run_id SET DEFAULT nextval('public.order_runs_order_run_id_seq'::regclass);
ALTER TABLE ONLY public.policy_runs ALTER COLUMN run_id SET DEFAULT nextval('public.policy_runs_run_id_seq'::regclass);
INSERT INTO public.order_proposals VALUES
	('00417', 'ask for a discount');
INSERT INTO public.rq_engine_ceded_tables VALUES
	('suppliers'),
	('order_proposals');
INSERT INTO public.rq_engine_version VALUES
	('0007');
INSERT INTO public.suppliers VALUES
	(1, 'Acme');
SELECT pg_catalog.setval('public.order_runs_order_run_id_seq', 1, false);
SELECT pg_catalog.setval('public.policy_runs_run_id_seq', 1, false);
ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_pkey PRIMARY KEY (sku, location);
ALTER TABLE ONLY public.order_issues
    ADD CONSTRAINT order_issues_pkey PRIMARY KEY (issue_id);
ALTER TABLE ONLY public.order_runs
    ADD CONSTRAINT order_runs_pkey PRIMARY KEY (order_run_id);
ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_pkey PRIMARY KEY (sku, location, review, stockout);
ALTER TABLE ONLY public.policy_history
    ADD CONSTRAINT policy_history_pkey PRIMARY KEY (run_id, sku, location, review, stockout);
ALTER TABLE ONLY public.policy_overrides
    ADD CONSTRAINT policy_overrides_pkey PRIMARY KEY (sku, location);
ALTER TABLE ONLY public.policy_runs
    ADD CONSTRAINT policy_runs_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY public.policy_scorecard
    ADD CONSTRAINT policy_scorecard_pkey PRIMARY KEY (run_id, sku, location);
ALTER TABLE ONLY public.rq_engine_ceded_tables
    ADD CONSTRAINT rq_engine_ceded_tables_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.rq_engine_version
    ADD CONSTRAINT rq_engine_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.scorecard_totals
    ADD CONSTRAINT scorecard_totals_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_pkey PRIMARY KEY (sku, location);
ALTER TABLE ONLY public.storage_pools
    ADD CONSTRAINT storage_pools_pkey PRIMARY KEY (storage_pool, location);
ALTER TABLE ONLY public.suppliers
    ADD CONSTRAINT suppliers_pkey PRIMARY KEY (id);
CREATE INDEX backtest_results_by_run ON public.backtest_results USING btree (run_id);
CREATE INDEX data_issues_by_item ON public.data_issues USING btree (sku, location);
CREATE INDEX data_issues_by_run ON public.data_issues USING btree (run_id, batch);
CREATE INDEX demand_exclusions_by_item ON public.demand_exclusions USING btree (sku);
CREATE INDEX demand_forecasts_by_item ON public.demand_forecasts USING btree (sku);
CREATE INDEX demand_history_by_date ON public.demand_history USING btree (demand_date);
CREATE INDEX demand_history_by_item ON public.demand_history USING btree (sku, location, demand_date, quantity);
CREATE INDEX lead_time_history_by_item ON public.lead_time_history USING btree (sku, location);
CREATE INDEX lead_time_history_by_supplier ON public.lead_time_history USING btree (supplier, ordered_on, received_on);
CREATE INDEX policy_change_log_by_run ON public.policy_change_log USING btree (run_id);
CREATE INDEX policy_history_by_item ON public.policy_history USING btree (sku, location);
CREATE INDEX policy_staging_by_batch ON public.policy_staging USING btree (run_id, batch);
CREATE INDEX price_breaks_by_item ON public.price_breaks USING btree (sku);
CREATE INDEX validation_results_by_run ON public.validation_results USING btree (run_id);
