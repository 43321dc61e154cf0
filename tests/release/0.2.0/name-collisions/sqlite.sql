BEGIN TRANSACTION;
CREATE TABLE backtest_results (
	run_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	contender TEXT NOT NULL, 
	items BIGINT, 
	cost_per_day DOUBLE, 
	ordering_cost_per_day DOUBLE, 
	holding_cost_per_day DOUBLE, 
	shortage_cost_per_day DOUBLE, 
	overflow_cost_per_day DOUBLE, 
	fill_rate DOUBLE, 
	on_hand_units DOUBLE, 
	difference_per_day DOUBLE, 
	difference_low_per_day DOUBLE, 
	difference_high_per_day DOUBLE
);
CREATE TABLE data_issues (
	run_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	batch BIGINT
);
CREATE TABLE demand_exclusions (
	sku TEXT, 
	location TEXT DEFAULT '', 
	starts_on DATE NOT NULL, 
	ends_on DATE NOT NULL, 
	reason TEXT
);
CREATE TABLE demand_forecasts (
	sku TEXT, 
	category TEXT, 
	location TEXT DEFAULT '', 
	starts_on DATE NOT NULL, 
	ends_on DATE NOT NULL, 
	quantity DOUBLE, 
	factor DOUBLE, 
	reason TEXT
);
CREATE TABLE demand_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	demand_date DATE NOT NULL, 
	quantity DOUBLE, 
	second_of_day INTEGER
);
CREATE TABLE items (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	is_active BOOLEAN, 
	unit_cost DOUBLE, 
	storage_capacity DOUBLE, 
	review TEXT, 
	stockout TEXT, 
	lead_time_days DOUBLE, 
	like_sku TEXT, 
	expected_daily_demand DOUBLE, 
	description TEXT, 
	supplier TEXT, 
	ordering_cost DOUBLE, 
	holding_cost_per_day DOUBLE, 
	shortage_cost DOUBLE, 
	overflow_cost_per_day DOUBLE, 
	review_period_days DOUBLE, 
	pack_size DOUBLE, 
	min_order_quantity DOUBLE, 
	max_order_quantity DOUBLE, 
	target_fill_rate DOUBLE, 
	target_cycle_service_level DOUBLE, 
	storage_pool TEXT, 
	unit_volume DOUBLE, 
	current_reorder_point DOUBLE, 
	current_order_quantity DOUBLE, category TEXT, stocking TEXT, shelf_life_days DOUBLE, min_stock DOUBLE, max_stock DOUBLE, 
	PRIMARY KEY (sku, location)
);
CREATE TABLE lead_time_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	supplier TEXT, 
	ordered_on DATE NOT NULL, 
	received_on DATE
, order_id TEXT, quantity DOUBLE, requested_on DATE);
CREATE TABLE order_issues (
	issue_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	PRIMARY KEY (issue_id)
);
CREATE TABLE order_proposals (sku TEXT, note TEXT);
INSERT INTO "order_proposals" VALUES('00417','ask for a discount');
CREATE TABLE order_runs (
	order_run_id INTEGER NOT NULL, 
	proposed_at DATETIME NOT NULL, 
	policy_run_id BIGINT NOT NULL, 
	items_checked BIGINT NOT NULL, 
	lines BIGINT NOT NULL, 
	value DOUBLE NOT NULL, 
	PRIMARY KEY (order_run_id)
);
CREATE TABLE policies (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	review TEXT NOT NULL, 
	stockout TEXT NOT NULL, 
	is_recommended BOOLEAN NOT NULL, 
	reorder_point BIGINT, 
	order_quantity BIGINT, 
	model TEXT, 
	model_cost_per_day DOUBLE, 
	expected_cost_per_day DOUBLE, 
	expected_fill_rate DOUBLE, 
	storage_capacity DOUBLE, 
	flags TEXT, 
	run_id BIGINT NOT NULL, 
	as_of DATE, 
	computed_at DATETIME, 
	is_stale BOOLEAN NOT NULL, 
	expected_cycle_service_level DOUBLE, 
	expected_ordering_cost_per_day DOUBLE, 
	expected_holding_cost_per_day DOUBLE, 
	expected_shortage_cost_per_day DOUBLE, 
	expected_overflow_cost_per_day DOUBLE, 
	expected_on_hand_units DOUBLE, 
	expected_overflow_units DOUBLE, 
	expected_orders_per_day DOUBLE, 
	shortage_units_per_cycle DOUBLE, 
	overflow_units_per_cycle DOUBLE, 
	stockout_probability DOUBLE, 
	overflow_probability DOUBLE, 
	ordering_cost_per_cycle DOUBLE, 
	shortage_cost_per_cycle DOUBLE, 
	holding_cost_per_cycle DOUBLE, 
	overflow_cost_per_cycle DOUBLE, 
	total_cost_per_cycle DOUBLE, 
	cycle_length_days DOUBLE, 
	safety_stock_units DOUBLE, 
	lead_time_demand_mean_units DOUBLE, 
	constraint_cost_per_day DOUBLE, 
	space_value_per_day DOUBLE, 
	demand_source TEXT, 
	own_demand_share DOUBLE, 
	history_days BIGINT, 
	mean_demand_per_day DOUBLE, 
	demand_std_per_day DOUBLE, 
	lead_time_source TEXT, 
	lead_time_receipts BIGINT, 
	lead_time_mean_days DOUBLE, 
	description TEXT, 
	supplier TEXT, 
	ordering_cost DOUBLE, 
	holding_cost_per_day DOUBLE, 
	shortage_cost DOUBLE, 
	overflow_cost_per_day DOUBLE, 
	review_period_days DOUBLE, 
	pack_size DOUBLE, 
	min_order_quantity DOUBLE, 
	max_order_quantity DOUBLE, 
	target_fill_rate DOUBLE, 
	target_cycle_service_level DOUBLE, 
	storage_pool TEXT, 
	unit_volume DOUBLE, 
	current_reorder_point DOUBLE, 
	current_order_quantity DOUBLE, 
	current_cost_per_day DOUBLE, 
	current_fill_rate DOUBLE, 
	saving_per_day DOUBLE, 
	override_reorder_point BIGINT, 
	override_order_quantity BIGINT, 
	override_cost_per_day DOUBLE, 
	override_fill_rate DOUBLE, 
	override_reason TEXT, 
	override_expires_on DATE, 
	override_is_mapped BOOLEAN, unit_cost DOUBLE, category TEXT, stocking TEXT, shelf_life_days DOUBLE, min_stock DOUBLE, max_stock DOUBLE, is_stocked BOOLEAN DEFAULT 1 NOT NULL, needs_review BOOLEAN DEFAULT 0 NOT NULL, review_reason TEXT, review_note TEXT, value_at_stake DOUBLE, days_of_cover DOUBLE, expected_stock_value DOUBLE, reorder_point_exact DOUBLE, order_quantity_exact DOUBLE, quantity_step DOUBLE, override_reorder_point_exact DOUBLE, override_order_quantity_exact DOUBLE, override_on_hand_units DOUBLE, catalogue_shortage_price DOUBLE, paid_unit_cost DOUBLE, override_paid_unit_cost DOUBLE, forecast_demand_per_day DOUBLE, 
	PRIMARY KEY (sku, location, review, stockout)
);
CREATE TABLE policy_change_log (
	run_id BIGINT NOT NULL, 
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	change TEXT NOT NULL, 
	previous_reorder_point BIGINT, 
	previous_order_quantity BIGINT, 
	previous_cost_per_day DOUBLE, 
	reorder_point BIGINT, 
	order_quantity BIGINT, 
	expected_cost_per_day DOUBLE
);
CREATE TABLE policy_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	review TEXT NOT NULL, 
	stockout TEXT NOT NULL, 
	is_recommended BOOLEAN NOT NULL, 
	reorder_point BIGINT, 
	order_quantity BIGINT, 
	model TEXT, 
	model_cost_per_day DOUBLE, 
	expected_cost_per_day DOUBLE, 
	expected_fill_rate DOUBLE, 
	storage_capacity DOUBLE, 
	flags TEXT, 
	run_id BIGINT NOT NULL, 
	as_of DATE, 
	computed_at DATETIME, 
	is_stale BOOLEAN NOT NULL, 
	expected_cycle_service_level DOUBLE, 
	expected_ordering_cost_per_day DOUBLE, 
	expected_holding_cost_per_day DOUBLE, 
	expected_shortage_cost_per_day DOUBLE, 
	expected_overflow_cost_per_day DOUBLE, 
	expected_on_hand_units DOUBLE, 
	expected_overflow_units DOUBLE, 
	expected_orders_per_day DOUBLE, 
	shortage_units_per_cycle DOUBLE, 
	overflow_units_per_cycle DOUBLE, 
	stockout_probability DOUBLE, 
	overflow_probability DOUBLE, 
	ordering_cost_per_cycle DOUBLE, 
	shortage_cost_per_cycle DOUBLE, 
	holding_cost_per_cycle DOUBLE, 
	overflow_cost_per_cycle DOUBLE, 
	total_cost_per_cycle DOUBLE, 
	cycle_length_days DOUBLE, 
	safety_stock_units DOUBLE, 
	lead_time_demand_mean_units DOUBLE, 
	constraint_cost_per_day DOUBLE, 
	space_value_per_day DOUBLE, 
	demand_source TEXT, 
	own_demand_share DOUBLE, 
	history_days BIGINT, 
	mean_demand_per_day DOUBLE, 
	demand_std_per_day DOUBLE, 
	lead_time_source TEXT, 
	lead_time_receipts BIGINT, 
	lead_time_mean_days DOUBLE, 
	description TEXT, 
	supplier TEXT, 
	ordering_cost DOUBLE, 
	holding_cost_per_day DOUBLE, 
	shortage_cost DOUBLE, 
	overflow_cost_per_day DOUBLE, 
	review_period_days DOUBLE, 
	pack_size DOUBLE, 
	min_order_quantity DOUBLE, 
	max_order_quantity DOUBLE, 
	target_fill_rate DOUBLE, 
	target_cycle_service_level DOUBLE, 
	storage_pool TEXT, 
	unit_volume DOUBLE, 
	current_reorder_point DOUBLE, 
	current_order_quantity DOUBLE, 
	current_cost_per_day DOUBLE, 
	current_fill_rate DOUBLE, 
	saving_per_day DOUBLE, 
	override_reorder_point BIGINT, 
	override_order_quantity BIGINT, 
	override_cost_per_day DOUBLE, 
	override_fill_rate DOUBLE, 
	override_reason TEXT, 
	override_expires_on DATE, 
	override_is_mapped BOOLEAN, 
	computed_in_run_id BIGINT, unit_cost DOUBLE, category TEXT, stocking TEXT, shelf_life_days DOUBLE, min_stock DOUBLE, max_stock DOUBLE, is_stocked BOOLEAN DEFAULT 1 NOT NULL, needs_review BOOLEAN DEFAULT 0 NOT NULL, review_reason TEXT, review_note TEXT, value_at_stake DOUBLE, days_of_cover DOUBLE, expected_stock_value DOUBLE, reorder_point_exact DOUBLE, order_quantity_exact DOUBLE, quantity_step DOUBLE, override_reorder_point_exact DOUBLE, override_order_quantity_exact DOUBLE, override_on_hand_units DOUBLE, catalogue_shortage_price DOUBLE, paid_unit_cost DOUBLE, override_paid_unit_cost DOUBLE, forecast_demand_per_day DOUBLE, 
	PRIMARY KEY (run_id, sku, location, review, stockout)
);
CREATE TABLE policy_overrides (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	reorder_point DOUBLE, 
	order_quantity DOUBLE, 
	reason TEXT, 
	expires_on DATE, 
	PRIMARY KEY (sku, location)
);
CREATE TABLE policy_runs (
	run_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	status TEXT NOT NULL, 
	started_at DATETIME NOT NULL, 
	finished_at DATETIME, 
	as_of DATE, 
	model TEXT, 
	items_solved BIGINT, 
	items_skipped BIGINT, 
	items_stale BIGINT, 
	items_retired BIGINT, 
	duration_seconds DOUBLE, 
	timings JSON, 
	settings JSON, 
	message TEXT, 
	prefect_flow_run_id TEXT, 
	engine_version TEXT, seasons JSON, 
	PRIMARY KEY (run_id)
);
CREATE TABLE policy_scorecard (
	run_id BIGINT NOT NULL, 
	as_of DATE NOT NULL, 
	model TEXT NOT NULL, 
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	weight DOUBLE NOT NULL, 
	last_day DATE, 
	days BIGINT, 
	reorder_point DOUBLE, 
	order_quantity DOUBLE, 
	adaptive_reorder_point DOUBLE, 
	adaptive_order_quantity DOUBLE, 
	promised_demand_per_day DOUBLE, 
	replayed_demand_per_day DOUBLE, 
	promised_fill_rate DOUBLE, 
	promised_on_hand_units DOUBLE, 
	promised_stock_value DOUBLE, 
	promised_cost_per_day DOUBLE, 
	replayed_fill_rate DOUBLE, 
	replayed_on_hand_units DOUBLE, 
	replayed_stock_value DOUBLE, 
	replayed_cost_per_day DOUBLE, 
	adaptive_fill_rate DOUBLE, 
	adaptive_on_hand_units DOUBLE, 
	adaptive_stock_value DOUBLE, 
	adaptive_cost_per_day DOUBLE, 
	remark TEXT, 
	PRIMARY KEY (run_id, sku, location)
);
CREATE TABLE policy_staging (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	review TEXT NOT NULL, 
	stockout TEXT NOT NULL, 
	is_recommended BOOLEAN NOT NULL, 
	reorder_point BIGINT, 
	order_quantity BIGINT, 
	model TEXT, 
	model_cost_per_day DOUBLE, 
	expected_cost_per_day DOUBLE, 
	expected_fill_rate DOUBLE, 
	storage_capacity DOUBLE, 
	flags TEXT, 
	run_id BIGINT NOT NULL, 
	as_of DATE, 
	computed_at DATETIME, 
	is_stale BOOLEAN NOT NULL, 
	expected_cycle_service_level DOUBLE, 
	expected_ordering_cost_per_day DOUBLE, 
	expected_holding_cost_per_day DOUBLE, 
	expected_shortage_cost_per_day DOUBLE, 
	expected_overflow_cost_per_day DOUBLE, 
	expected_on_hand_units DOUBLE, 
	expected_overflow_units DOUBLE, 
	expected_orders_per_day DOUBLE, 
	shortage_units_per_cycle DOUBLE, 
	overflow_units_per_cycle DOUBLE, 
	stockout_probability DOUBLE, 
	overflow_probability DOUBLE, 
	ordering_cost_per_cycle DOUBLE, 
	shortage_cost_per_cycle DOUBLE, 
	holding_cost_per_cycle DOUBLE, 
	overflow_cost_per_cycle DOUBLE, 
	total_cost_per_cycle DOUBLE, 
	cycle_length_days DOUBLE, 
	safety_stock_units DOUBLE, 
	lead_time_demand_mean_units DOUBLE, 
	constraint_cost_per_day DOUBLE, 
	space_value_per_day DOUBLE, 
	demand_source TEXT, 
	own_demand_share DOUBLE, 
	history_days BIGINT, 
	mean_demand_per_day DOUBLE, 
	demand_std_per_day DOUBLE, 
	lead_time_source TEXT, 
	lead_time_receipts BIGINT, 
	lead_time_mean_days DOUBLE, 
	description TEXT, 
	supplier TEXT, 
	ordering_cost DOUBLE, 
	holding_cost_per_day DOUBLE, 
	shortage_cost DOUBLE, 
	overflow_cost_per_day DOUBLE, 
	review_period_days DOUBLE, 
	pack_size DOUBLE, 
	min_order_quantity DOUBLE, 
	max_order_quantity DOUBLE, 
	target_fill_rate DOUBLE, 
	target_cycle_service_level DOUBLE, 
	storage_pool TEXT, 
	unit_volume DOUBLE, 
	current_reorder_point DOUBLE, 
	current_order_quantity DOUBLE, 
	current_cost_per_day DOUBLE, 
	current_fill_rate DOUBLE, 
	saving_per_day DOUBLE, 
	override_reorder_point BIGINT, 
	override_order_quantity BIGINT, 
	override_cost_per_day DOUBLE, 
	override_fill_rate DOUBLE, 
	override_reason TEXT, 
	override_expires_on DATE, 
	override_is_mapped BOOLEAN, 
	computed_in_run_id BIGINT, 
	batch BIGINT NOT NULL
, unit_cost DOUBLE, category TEXT, stocking TEXT, shelf_life_days DOUBLE, min_stock DOUBLE, max_stock DOUBLE, is_stocked BOOLEAN DEFAULT 1 NOT NULL, needs_review BOOLEAN DEFAULT 0 NOT NULL, review_reason TEXT, review_note TEXT, value_at_stake DOUBLE, days_of_cover DOUBLE, expected_stock_value DOUBLE, reorder_point_exact DOUBLE, order_quantity_exact DOUBLE, quantity_step DOUBLE, override_reorder_point_exact DOUBLE, override_order_quantity_exact DOUBLE, override_on_hand_units DOUBLE, catalogue_shortage_price DOUBLE, paid_unit_cost DOUBLE, override_paid_unit_cost DOUBLE, forecast_demand_per_day DOUBLE);
CREATE TABLE price_breaks (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '', 
	min_quantity DOUBLE NOT NULL, 
	unit_cost DOUBLE NOT NULL
);
CREATE TABLE rq_engine_ceded_tables (
	name TEXT NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "rq_engine_ceded_tables" VALUES('suppliers');
INSERT INTO "rq_engine_ceded_tables" VALUES('order_proposals');
CREATE TABLE rq_engine_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT rq_engine_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "rq_engine_version" VALUES('0007');
CREATE TABLE scorecard_totals (
	run_id BIGINT NOT NULL, 
	as_of DATE NOT NULL, 
	model TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	last_day DATE NOT NULL, 
	days BIGINT NOT NULL, 
	is_final BOOLEAN NOT NULL, 
	items BIGINT NOT NULL, 
	items_sampled BIGINT NOT NULL, 
	items_replayed BIGINT NOT NULL, 
	promised_demand_per_day DOUBLE, 
	replayed_demand_per_day DOUBLE, 
	promised_fill_rate DOUBLE, 
	promised_on_hand_units DOUBLE, 
	promised_stock_value DOUBLE, 
	promised_cost_per_day DOUBLE, 
	replayed_fill_rate DOUBLE, 
	replayed_on_hand_units DOUBLE, 
	replayed_stock_value DOUBLE, 
	replayed_cost_per_day DOUBLE, 
	adaptive_fill_rate DOUBLE, 
	adaptive_on_hand_units DOUBLE, 
	adaptive_stock_value DOUBLE, 
	adaptive_cost_per_day DOUBLE, 
	scored_at DATETIME NOT NULL, 
	PRIMARY KEY (run_id)
);
CREATE TABLE stock_levels (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	on_hand DOUBLE NOT NULL, 
	on_order DOUBLE, 
	backordered DOUBLE, 
	counted_on DATE, 
	PRIMARY KEY (sku, location)
);
CREATE TABLE storage_pools (
	storage_pool TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	capacity DOUBLE NOT NULL, 
	PRIMARY KEY (storage_pool, location)
);
CREATE TABLE suppliers (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO "suppliers" VALUES(1,'Acme');
CREATE TABLE validation_results (
	run_id BIGINT NOT NULL, 
	input TEXT NOT NULL, 
	expectation TEXT NOT NULL, 
	on_failure TEXT NOT NULL, 
	success BOOLEAN NOT NULL, 
	rows_checked BIGINT, 
	rows_failed BIGINT
);
CREATE INDEX demand_history_by_date ON demand_history (demand_date);
CREATE INDEX demand_history_by_item ON demand_history (sku, location, demand_date, quantity);
CREATE INDEX lead_time_history_by_item ON lead_time_history (sku, location);
CREATE INDEX lead_time_history_by_supplier ON lead_time_history (supplier, ordered_on, received_on);
CREATE INDEX demand_exclusions_by_item ON demand_exclusions (sku);
CREATE INDEX policy_history_by_item ON policy_history (sku, location);
CREATE INDEX policy_staging_by_batch ON policy_staging (run_id, batch);
CREATE INDEX data_issues_by_item ON data_issues (sku, location);
CREATE INDEX data_issues_by_run ON data_issues (run_id, batch);
CREATE INDEX validation_results_by_run ON validation_results (run_id);
CREATE INDEX policy_change_log_by_run ON policy_change_log (run_id);
CREATE INDEX backtest_results_by_run ON backtest_results (run_id);
CREATE INDEX demand_forecasts_by_item ON demand_forecasts (sku);
CREATE INDEX price_breaks_by_item ON price_breaks (sku);
CREATE VIEW recommended_policies AS WITH valid_pins AS (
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
CREATE VIEW policy_changes AS SELECT
    c.run_id,
    c.sku,
    c.location,
    c.change,
    c.previous_reorder_point,
    c.previous_order_quantity,
    c.previous_cost_per_day,
    c.reorder_point,
    c.order_quantity,
    c.expected_cost_per_day,
    COALESCE(c.expected_cost_per_day, 0) - COALESCE(c.previous_cost_per_day, 0)
        AS cost_change_per_day
FROM policy_change_log AS c
JOIN policy_runs AS r ON r.run_id = c.run_id AND r.status = 'succeeded'
WHERE c.run_id >= (
    SELECT COALESCE(MAX(run_id), 0)
    FROM policy_runs
    WHERE status = 'succeeded' AND kind IN ('refresh', 'rollback')
);
CREATE VIEW totals_by_run AS SELECT r.run_id, r.kind, r.as_of, r.model, r.finished_at,     COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(CASE WHEN p.is_stocked THEN p.expected_fill_rate * p.forecast_demand_per_day END)
        / NULLIF(SUM(CASE WHEN p.is_stocked THEN p.forecast_demand_per_day END), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day,
    SUM(CASE WHEN p.is_stocked THEN 1 ELSE 0 END) AS stocked_items,
    SUM(CASE WHEN p.needs_review THEN 1 ELSE 0 END) AS items_for_review,
    SUM(p.expected_stock_value) AS expected_stock_value,
    CASE WHEN r.kind <> 'new_skus' THEN
        LAG(SUM(p.expected_stock_value)) OVER (PARTITION BY r.kind = 'new_skus' ORDER BY r.run_id)
    END AS previous_stock_value
FROM policy_history AS p
JOIN policy_runs AS r ON r.run_id = p.run_id
WHERE p.is_recommended
GROUP BY r.run_id, r.kind, r.as_of, r.model, r.finished_at;
CREATE VIEW totals_by_location AS SELECT p.location,     COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(CASE WHEN p.is_stocked THEN p.expected_fill_rate * p.forecast_demand_per_day END)
        / NULLIF(SUM(CASE WHEN p.is_stocked THEN p.forecast_demand_per_day END), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day,
    SUM(CASE WHEN p.is_stocked THEN 1 ELSE 0 END) AS stocked_items,
    SUM(CASE WHEN p.needs_review THEN 1 ELSE 0 END) AS items_for_review,
    SUM(p.expected_stock_value) AS expected_stock_value
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.location;
CREATE VIEW totals_by_supplier AS SELECT p.supplier,     COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(CASE WHEN p.is_stocked THEN p.expected_fill_rate * p.forecast_demand_per_day END)
        / NULLIF(SUM(CASE WHEN p.is_stocked THEN p.forecast_demand_per_day END), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day,
    SUM(CASE WHEN p.is_stocked THEN 1 ELSE 0 END) AS stocked_items,
    SUM(CASE WHEN p.needs_review THEN 1 ELSE 0 END) AS items_for_review,
    SUM(p.expected_stock_value) AS expected_stock_value
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.supplier;
CREATE VIEW open_data_issues AS SELECT i.run_id, i.sku, i.location, i.severity, i.code, i.message
FROM data_issues AS i
JOIN policy_runs AS r ON r.run_id = i.run_id
WHERE r.kind IN ('refresh', 'new_skus')
  AND (r.status = 'succeeded'
       OR r.status IN ('failed', 'cancelled') AND i.sku IS NULL AND i.severity = 'error')
  AND i.run_id >= (
      SELECT COALESCE(MAX(run_id), 0) FROM policy_runs
      WHERE status = 'succeeded' AND kind = 'refresh'
  )
  AND NOT EXISTS (
      SELECT 1 FROM policies AS p
      WHERE p.sku = i.sku AND p.location = i.location AND p.run_id > i.run_id
  )
  AND NOT EXISTS (
      SELECT 1 FROM data_issues AS later
      JOIN policy_runs AS again ON again.run_id = later.run_id
      WHERE later.sku = i.sku AND later.location = i.location AND later.run_id > i.run_id
        AND again.kind = 'new_skus' AND again.status = 'succeeded'
  );
COMMIT;
