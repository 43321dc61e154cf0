-- A role for BI tools that can read rq-engine's outputs and nothing else. Run it as a user who
-- may create roles and owns the tables, with rq-engine's schema first on the search path:
--
--   PGOPTIONS='-c search_path=rq_engine' psql "$RQ_DATABASE_URL" -f sql/admin/read_only_role.sql
--
-- Then give it to a login: GRANT rq_engine_reader TO the_bi_user;
-- The grants outlast refreshes and upgrades. Run it again after an upgrade that adds outputs.
DO $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'rq_engine_reader') THEN
        CREATE ROLE rq_engine_reader NOLOGIN;
    END IF;
    EXECUTE format('GRANT USAGE ON SCHEMA %I TO rq_engine_reader', current_schema());
END
$$;

GRANT SELECT ON
    policies,
    policy_history,
    policy_runs,
    policy_change_log,
    data_issues,
    validation_results,
    backtest_results,
    recommended_policies,
    policy_changes,
    totals_by_run,
    totals_by_location,
    totals_by_supplier,
    open_data_issues
TO rq_engine_reader;

-- Later tables are optional: where one of the user's own has the name, it is not ours to grant.
DO $$
DECLARE
    output text;
BEGIN
    FOR output IN
        SELECT unnest(ARRAY[
            'order_proposals', 'order_issues', 'order_runs', 'policy_scorecard', 'scorecard_totals'
        ])
        EXCEPT SELECT name FROM rq_engine_ceded_tables LOOP
        IF to_regclass(output) IS NOT NULL THEN
            EXECUTE format('GRANT SELECT ON %I TO rq_engine_reader', output);
        END IF;
    END LOOP;
END
$$;
