INSERT INTO policies (run_id, {columns})
SELECT computed_in_run_id, {columns} FROM policy_staging WHERE run_id = :run_id;
