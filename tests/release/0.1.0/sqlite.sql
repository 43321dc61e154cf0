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
INSERT INTO "backtest_results" VALUES(6,NULL,NULL,'current',1,3.06660714285714286475e+00,5.35714285714285698425e-01,9.97633928571428518772e-01,0.0,1.5332589285714288696e+00,1.0,6.52142857142857081944e+01,1.3182142857142857828e+00,1.14857436418012937018e+00,1.48785420724844219542e+00);
INSERT INTO "backtest_results" VALUES(6,NULL,NULL,'spreadsheet',1,2.25750000000000028421e+00,7.5892857142857139685e-01,9.40758928571428620912e-01,0.0,0.5578125,1.0,5.26160714285714306006e+01,5.09107142857143202263e-01,3.77139867396053318771e-01,6.41074418318233085756e-01);
INSERT INTO "backtest_results" VALUES(6,NULL,NULL,'paper',1,1.74839285714285708195e+00,8.92857142857142904723e-01,7.68705357142857148566e-01,0.0,8.68303571428571535628e-02,1.0,3.93035714285714306015e+01,NULL,NULL,NULL);
INSERT INTO "backtest_results" VALUES(6,NULL,NULL,'adaptive',1,1.68607142857142866532e+00,8.92857142857142904723e-01,7.34285714285714208315e-01,0.0,5.89285714285714343207e-02,1.0,3.73035714285714306006e+01,-6.23214285714284166317e-02,-6.90653322819865245207e-02,-0.0555775248608703);
INSERT INTO "backtest_results" VALUES(6,'00417','','current',1,3.06660714285714286475e+00,5.35714285714285698425e-01,9.97633928571428518772e-01,0.0,1.5332589285714288696e+00,1.0,6.52142857142857081944e+01,1.3182142857142857828e+00,1.14857436418012937018e+00,1.48785420724844219542e+00);
INSERT INTO "backtest_results" VALUES(6,'00417','','spreadsheet',1,2.25750000000000028421e+00,7.5892857142857139685e-01,9.40758928571428620912e-01,0.0,0.5578125,1.0,5.26160714285714306006e+01,5.09107142857143202263e-01,3.77139867396053318771e-01,6.41074418318233085756e-01);
INSERT INTO "backtest_results" VALUES(6,'00417','','paper',1,1.74839285714285708195e+00,8.92857142857142904723e-01,7.68705357142857148566e-01,0.0,8.68303571428571535628e-02,1.0,3.93035714285714306015e+01,NULL,NULL,NULL);
INSERT INTO "backtest_results" VALUES(6,'00417','','adaptive',1,1.68607142857142866532e+00,8.92857142857142904723e-01,7.34285714285714208315e-01,0.0,5.89285714285714343207e-02,1.0,3.73035714285714306006e+01,-6.23214285714284166317e-02,-6.90653322819865245207e-02,-0.0555775248608703);
CREATE TABLE data_issues (
	run_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	batch BIGINT
);
INSERT INTO "data_issues" VALUES(1,NULL,NULL,'error','no_demand_data','There is no demand up to 2026-12-20 in table demand_history (dates must be stored as dates or as YYYY-MM-DD). Load some with `rq-engine import demand FILE`, or point [inputs.demand] in the settings at your own table.',NULL);
INSERT INTO "data_issues" VALUES(2,'00417','','warning','bad_lead_time','The order of 2025-05-20, received on 2025-05-18, is left out: a lead time must be from 0 to 1,095 days.',1);
INSERT INTO "data_issues" VALUES(2,'00417','','info','excluded','3 days left out by demand_exclusions.',1);
INSERT INTO "data_issues" VALUES(2,'00417','','warning','few_receipts','The lead time rests on 1 receipt of the item.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-1','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-1','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-2','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-2','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(2,'PINNED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'RETIRED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'STALE','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 539 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
INSERT INTO "data_issues" VALUES(3,'RETIRED','','info','inactive','is_active is false, so it has no policy.',1);
INSERT INTO "data_issues" VALUES(3,'STALE','','error','invalid_item','holding_cost_per_day is 0; it must be above 0. Correct it in items.',1);
INSERT INTO "data_issues" VALUES(3,'00417','','warning','bad_lead_time','The order of 2025-05-20, received on 2025-05-18, is left out: a lead time must be from 0 to 1,095 days.',1);
INSERT INTO "data_issues" VALUES(3,'00417','','info','excluded','3 days left out by demand_exclusions.',1);
INSERT INTO "data_issues" VALUES(3,'00417','','warning','few_receipts','The lead time rests on 1 receipt of the item.',1);
INSERT INTO "data_issues" VALUES(3,'CAGED-1','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(3,'CAGED-1','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(3,'CAGED-2','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(3,'CAGED-2','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(3,'PINNED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(3,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 539 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
INSERT INTO "data_issues" VALUES(4,'NEW','','info','borrowed_demand','New item: 100% of its demand history comes from expected_daily_demand.',1);
INSERT INTO "data_issues" VALUES(4,'NEW','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(4,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 539 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
INSERT INTO "data_issues" VALUES(5,'RETIRED','','info','inactive','is_active is false, so it has no policy.',1);
INSERT INTO "data_issues" VALUES(5,'STALE','','error','invalid_item','holding_cost_per_day is 0; it must be above 0. Correct it in items.',1);
INSERT INTO "data_issues" VALUES(5,'00417','','warning','bad_lead_time','The order of 2025-05-20, received on 2025-05-18, is left out: a lead time must be from 0 to 1,095 days.',1);
INSERT INTO "data_issues" VALUES(5,'00417','','info','excluded','3 days left out by demand_exclusions.',1);
INSERT INTO "data_issues" VALUES(5,'00417','','warning','few_receipts','The lead time rests on 1 receipt of the item.',1);
INSERT INTO "data_issues" VALUES(5,'CAGED-1','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(5,'CAGED-1','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(5,'CAGED-2','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(5,'CAGED-2','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(5,'NEW','','info','borrowed_demand','New item: 100% of its demand history comes from expected_daily_demand.',1);
INSERT INTO "data_issues" VALUES(5,'NEW','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(5,'PINNED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(5,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 539 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
CREATE TABLE demand_exclusions (
	sku TEXT, 
	location TEXT DEFAULT '', 
	starts_on DATE NOT NULL, 
	ends_on DATE NOT NULL, 
	reason TEXT
);
INSERT INTO "demand_exclusions" VALUES('00417','','2025-06-02','2025-06-04','stock-out');
CREATE TABLE demand_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	demand_date DATE NOT NULL, 
	quantity DOUBLE, 
	second_of_day INTEGER
);
INSERT INTO "demand_history" VALUES('00417','','2025-06-30',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-29',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-27',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-26',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-25',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-24',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-23',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-22',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-21',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-20',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-19',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-17',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-16',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-15',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-14',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-13',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-12',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-11',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-10',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-09',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-07',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-06',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-05',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-04',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-03',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-02',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-06-01',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-31',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-30',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-28',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-27',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-26',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-25',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-24',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-23',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-22',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-21',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-20',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-18',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-17',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-16',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-15',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-14',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-13',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-12',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-11',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-10',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-08',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-07',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-06',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-05',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-04',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-03',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-02',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-05-01',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-30',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-28',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-27',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-26',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-25',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-24',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-23',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-22',8.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-21',4.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-20',9.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-18',6.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-17',3.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-16',12.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-15',5.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-14',7.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-13',1.0,NULL);
INSERT INTO "demand_history" VALUES('00417','','2025-04-12',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-30',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-29',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-27',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-26',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-25',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-24',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-23',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-22',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-21',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-20',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-19',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-17',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-16',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-15',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-14',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-13',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-12',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-11',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-10',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-09',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-07',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-06',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-05',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-04',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-03',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-02',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-06-01',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-31',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-30',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-28',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-27',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-26',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-25',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-24',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-23',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-22',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-21',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-20',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-18',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-17',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-16',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-15',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-14',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-13',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-12',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-11',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-10',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-08',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-07',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-06',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-05',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-04',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-03',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-02',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-05-01',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-30',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-28',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-27',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-26',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-25',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-24',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-23',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-22',9.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-21',5.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-20',10.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-18',7.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-17',4.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-16',13.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-15',6.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-14',8.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-13',2.0,NULL);
INSERT INTO "demand_history" VALUES('PINNED','','2025-04-12',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-30',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-29',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-27',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-26',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-25',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-24',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-23',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-22',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-21',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-20',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-19',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-17',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-16',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-15',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-14',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-13',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-12',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-11',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-10',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-09',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-07',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-06',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-05',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-04',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-03',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-02',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-06-01',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-31',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-30',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-28',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-27',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-26',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-25',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-24',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-23',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-22',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-21',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-20',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-18',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-17',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-16',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-15',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-14',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-13',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-12',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-11',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-10',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-08',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-07',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-06',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-05',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-04',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-03',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-02',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-05-01',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-30',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-28',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-27',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-26',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-25',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-24',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-23',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-22',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-21',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-20',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-18',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-17',5.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-16',14.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-15',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-14',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-13',3.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-1','north','2025-04-12',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-30',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-29',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-27',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-26',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-25',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-24',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-23',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-22',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-21',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-20',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-19',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-17',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-16',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-15',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-14',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-13',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-12',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-11',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-10',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-09',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-07',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-06',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-05',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-04',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-03',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-02',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-06-01',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-31',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-30',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-28',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-27',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-26',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-25',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-24',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-23',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-22',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-21',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-20',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-18',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-17',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-16',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-15',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-14',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-13',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-12',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-11',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-10',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-08',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-07',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-06',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-05',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-04',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-03',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-02',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-05-01',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-30',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-28',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-27',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-26',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-25',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-24',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-23',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-22',11.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-21',7.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-20',12.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-18',9.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-17',6.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-16',15.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-15',8.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-14',10.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-13',4.0,NULL);
INSERT INTO "demand_history" VALUES('CAGED-2','north','2025-04-12',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-30',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-29',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-27',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-26',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-25',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-24',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-23',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-22',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-21',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-20',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-19',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-17',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-16',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-15',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-14',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-13',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-12',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-11',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-10',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-09',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-07',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-06',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-05',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-04',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-03',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-02',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-06-01',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-31',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-30',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-28',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-27',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-26',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-25',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-24',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-23',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-22',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-21',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-20',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-18',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-17',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-16',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-15',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-14',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-13',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-12',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-11',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-10',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-08',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-07',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-06',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-05',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-04',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-03',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-02',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-05-01',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-30',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-28',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-27',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-26',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-25',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-24',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-23',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-22',12.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-21',8.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-20',13.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-18',10.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-17',7.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-16',16.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-15',9.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-14',11.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-13',5.0,NULL);
INSERT INTO "demand_history" VALUES('STALE','','2025-04-12',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-30',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-29',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-27',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-26',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-25',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-24',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-23',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-22',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-21',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-20',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-19',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-17',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-16',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-15',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-14',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-13',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-12',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-11',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-10',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-09',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-07',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-06',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-05',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-04',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-03',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-02',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-06-01',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-31',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-30',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-28',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-27',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-26',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-25',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-24',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-23',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-22',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-21',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-20',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-18',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-17',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-16',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-15',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-14',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-13',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-12',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-11',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-10',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-08',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-07',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-06',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-05',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-04',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-03',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-02',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-05-01',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-30',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-28',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-27',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-26',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-25',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-24',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-23',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-22',13.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-21',9.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-20',14.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-18',11.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-17',8.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-16',17.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-15',10.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-14',12.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-13',6.0,NULL);
INSERT INTO "demand_history" VALUES('RETIRED','','2025-04-12',13.0,NULL);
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
	current_order_quantity DOUBLE, 
	PRIMARY KEY (sku, location)
);
INSERT INTO "items" VALUES('00417','',NULL,4.8,60.0,NULL,NULL,3.0,NULL,NULL,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,NULL,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0);
INSERT INTO "items" VALUES('PINNED','',NULL,1.4,NULL,NULL,NULL,3.0,NULL,NULL,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('CAGED-1','north',NULL,27.0,NULL,NULL,NULL,3.0,NULL,NULL,'Valve','Brass Co',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,'cage',NULL,NULL,NULL);
INSERT INTO "items" VALUES('CAGED-2','north',NULL,19.0,NULL,NULL,NULL,3.0,NULL,NULL,'Tap','Brass Co',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,'cage',NULL,NULL,NULL);
INSERT INTO "items" VALUES('STALE','',NULL,NULL,NULL,NULL,NULL,3.0,NULL,NULL,'Gloves',NULL,10.0,0.0,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('RETIRED','',0,NULL,NULL,NULL,NULL,3.0,NULL,NULL,'Fax rolls',NULL,10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('NEW','',NULL,NULL,NULL,NULL,NULL,3.0,NULL,2.0,NULL,NULL,10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE lead_time_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	supplier TEXT, 
	ordered_on DATE NOT NULL, 
	received_on DATE
);
INSERT INTO "lead_time_history" VALUES('00417','','Acme','2025-05-02','2025-05-06');
INSERT INTO "lead_time_history" VALUES('00417','','Acme','2025-05-20','2025-05-18');
INSERT INTO "lead_time_history" VALUES('PINNED','',NULL,'2025-06-28',NULL);
CREATE TABLE order_proposals (sku TEXT, note TEXT);
INSERT INTO "order_proposals" VALUES('00417','ask for a discount');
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
	override_is_mapped BOOLEAN, 
	PRIMARY KEY (sku, location, review, stockout)
);
INSERT INTO "policies" VALUES('00417','','continuous','backlog',0,29,60,'adaptive',1.78653999568388077712e+00,1.78653999568388077712e+00,9.96016958023657528187e-01,60.0,'few_receipts,order_rules_bind',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.16719044626021384303e-01,9.29135543106131445156e-01,7.29440262972164243926e-01,0.0666141456582633,0.0613500439473218,3.70855135880814330557e+01,0.613500439473218,9.29135543106131417401e-02,2.39017541665025423647e-01,6.9907670454545440819e+00,8.32809553739786156967e-02,9.04740767045454585826e-01,10.0,7.16947555741651809668e-01,7.85074113657971661695e+00,6.60291648538452569106e-01,1.9227980340859822661e+01,1.07626923479535214762e+01,6.69747899159666459922e+00,2.23025210084033354007e+01,9.28592869271271936781e-04,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('00417','','continuous','lost_sales',0,28,60,'adaptive',1.77764564414207604237e+00,1.77764564414207604237e+00,9.9507484559824144199e-01,60.0,'few_receipts',3,'2025-06-30','2026-12-21 10:18:29.870430',0,8.98706216472073160517e-01,0.924559407096172,7.1783434752738739526e-01,8.23704481792717074783e-02,0.0528814413392448,3.64205317897618172659e+01,0.528814413392448,0.0924559407096172,2.97015418024470401192e-01,6.49583029155888258543e+00,1.01293783527926839482e-01,8.69051846590909171652e-01,10.0,8.90915689647010400342e-01,7.76406948020722342818e+00,5.7196369355359455433e-01,1.92269488634078307143e+01,1.08159626339292742609e+01,5.69747899159666459922e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('00417','','periodic','backlog',1,32,60,'adaptive',1.82020083376064434332e+00,1.82020083376064434332e+00,9.95064920112413098252e-01,60.0,'few_receipts,order_rules_bind',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.915541601255887,9.29237667289137703185e-01,7.34195898688741244164e-01,8.25455182072829113382e-02,7.42217495754823319842e-02,3.7452012430191885528e+01,7.42217495754823319842e-01,9.2923766728913767543e-02,2.96115640663133949939e-01,7.18273935106713157239e+00,8.4458398744112983536e-02,9.04740767045454585826e-01,10.0,8.88314379765649309028e-01,7.9010561510125691953e+00,0.798738064418,1.95881085951962177205e+01,1.07615095169064449724e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,5.4529034539592124986e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.10066608822841427439e+00,9.9994766617298425082e-01,1.28046525446777,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('00417','','periodic','lost_sales',0,32,60,'adaptive',1.81371185389235822782e+00,1.81371185389235822782e+00,9.95483590728539202707e-01,60.0,'few_receipts',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.914249684741488,9.25040849673202769665e-01,7.36665124440297636176e-01,7.55427170868347291898e-02,7.64631626920229678923e-02,3.75978878489351089333e+01,7.64631626920229678923e-01,9.2504084967320279742e-02,2.72223958257861886611e-01,7.43545677508071900518e+00,8.57503152585119554629e-02,9.04740767045454585826e-01,10.0,8.16641958174305071516e-01,7.96359560445947511908e+00,8.26592282049336213312e-01,1.96068298446831157377e+01,1.08103334069330951909e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-1','north','continuous','backlog',0,29,60,'adaptive',2.11202718934887734292e+00,2.11202718934887734292e+00,9.97212865413252380619e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29271206690561513141e-01,1.22137605042016850198e+00,7.31253072661053660219e-01,6.12745098039215660423e-02,9.81235564637337742688e-02,3.75438891976900208642e+01,9.81235564637337631666e-01,1.22137605042016844647e-01,1.67230072721224087839e-01,9.06967067988668418365e+00,7.07287933094384868581e-02,9.71317280453257825278e-01,10.0,0.501684225614563,5.98712470585528144795e+00,8.0338529996537977329e-01,1.72921942314352250491e+01,8.1874865620296688462e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-1','north','continuous','lost_sales',0,29,60,'adaptive',2.10540104102595826418e+00,2.10540104102595826418e+00,9.9728453458834021017e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.30265995686556435018e-01,1.2180594460006226587e+00,7.31457497284708657581e-01,5.9698879551820731304e-02,9.61852181888062512937e-02,3.75347270461234927552e+01,9.61852181888062429671e-01,1.21805944600062263094e-01,1.6337350595585245494e-01,9.25686594542729146439e+00,6.97340043134435649818e-02,9.71317280453257825278e-01,10.0,4.90114663515283044414e-01,6.00510508486574057229e+00,7.89659474376401493422e-01,1.72848792227574250541e+01,8.20977993548180862148e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-1','north','periodic','backlog',1,34,59,'adaptive',2.19348193348834952232e+00,2.19348193348834952232e+00,9.95954818185799672924e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.922010805731736,1.2421218487394958263e+00,0.743206951088784,8.89355742296918799771e-02,1.19217559430378067242e-01,3.83525231487429820722e+01,1.19217559430378061691e+00,1.2421218487394958263e-01,2.38660025583535800874e-01,9.39586629844926513044e+00,0.077989194268264,9.71317280453257825278e-01,1.00000000000000017759e+01,7.15997181113460223755e-01,5.98336589798327622702e+00,9.59789569367610395644e-01,1.76591526484643495113e+01,8.05073995771670247734e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-1','north','periodic','lost_sales',0,34,59,'adaptive',2.18938898425158523508e+00,2.18938898425158523508e+00,9.96042410705398451042e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.26380368098159490131e-01,1.23720604060833383464e+00,7.44809329121153496089e-01,8.70098039215686236413e-02,1.20363810600529086425e-01,3.84441045620629680001e+01,1.20363810600529075323e+00,1.23720604060833377912e-01,2.34419928182109910119e-01,9.48351246929568,7.36196319018405098688e-02,9.71317280453257825278e-01,10.0,7.0327658502852063993e-01,6.02009127562076074013e+00,0.972867951253667,1.76962358119029516956e+01,8.08272807582074470644e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-2','north','continuous','backlog',0,32,64,'adaptive',2.22389768662075448801e+00,2.22389768662075448801e+00,9.97456608030307889656e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.32954545454545480787e-01,1.28524652048319332209e+00,0.776978244151701,0.0627626050420168,9.89103169438433349469e-02,3.98380153770234883836e+01,9.89103169438433238447e-01,1.2852465204831933776e-01,1.62803069696291019541e-01,9.37809844192634400883e+00,6.70454545454545192129e-02,9.70874645892351284537e-01,10.0,4.8833125818088940484e-01,6.04536352963315604114e+00,7.69582452607283640233e-01,1.7303277240421330418e+01,7.78060849854739267073e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-2','north','continuous','lost_sales',0,32,64,'adaptive',2.22888723220099338462e+00,2.22888723220099338462e+00,9.97098333847687312569e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.25352753755120605028e-01,1.28151716415732952469e+00,7.7719475773935620122e-01,7.16036414565826284661e-02,9.85716688477248081934e-02,3.98454545754450535355e+01,0.985716688477248,1.28151716415732946918e-01,1.86276790619766319245e-01,9.56778685760308,0.0746472462448794,9.70874645892351284537e-01,10.0,5.58741181618633286909e-01,6.06464571428823617793e+00,0.769179466375242,1.73925663622821105036e+01,7.80325092764213579243e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-2','north','periodic','backlog',1,38,63,'adaptive',2.32584081201779024894e+00,2.32584081201779024894e+00,9.96389341107954407128e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.2758158247653110795e-01,1.30581399226357186549e+00,7.97206397860872439942e-01,8.9110644257703083837e-02,1.33709777635643178861e-01,4.11974176694000533433e+01,1.33709777635643178861e+00,1.30581399226357197651e-01,2.27478771395609985495e-01,1.023883184647797151e+01,7.24184175234688920497e-02,9.70874645892351284537e-01,10.0,6.8241453059661005831e-01,6.10505326626918520815e+00,1.02395730500531,1.78114251018711051695e+01,7.65805854374820516028e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('CAGED-2','north','periodic','lost_sales',0,38,63,'adaptive',2.32370053658133945972e+00,2.32370053658133945972e+00,9.96449636983361863862e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29997756338344139237e-01,1.30117787855883060288e+00,8.00213236512389847199e-01,8.76225490196078371507e-02,1.34686872490511422295e-01,4.13575305505246078058e+01,1.34686872490511411193e+00,1.3011778785588307139e-01,2.24476984772055576655e-01,1.03003890536062101543e+01,7.00022436616558607624e-02,9.70874645892351284537e-01,10.0,6.73409458179980324743e-01,6.14991424077003667747e+00,1.03511498858010875245e+00,1.78584386875301248664e+01,7.68534430594215312027e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('PINNED','','continuous','backlog',0,26,82,'adaptive',1.7845361357002447189e+00,1.7845361357002447189e+00,9.98098004947910788509e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.33110368214479568571e-01,7.83883167087973120601e-01,9.63975797743924278648e-01,3.6677170868347340471e-02,0.0,4.81987898871962130433e+01,0.0,7.83883167087973120601e-02,1.55972797960575393361e-01,0.0,6.68896317855204314284e-02,0.0,10.0,4.67890782813954186902e-01,1.22974422492700359295e+01,0.0,2.27653330320839906173e+01,1.27570031094668561171e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('PINNED','','continuous','lost_sales',0,26,82,'adaptive',1.78330334271397639156e+00,1.78330334271397639156e+00,9.98193331668898564679e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.37453462372253909506e-01,7.82466950194711907684e-01,9.65997456945034693731e-01,3.4838935574229693004e-02,0.0,4.82998728472517342442e+01,0.0,0.0782466950194712,1.48423697951496347258e-01,0.0,6.2546537627746090493e-02,0.0,9.99999999999999822364e+00,4.45244819165336536137e-01,1.23455368524466404525e+01,0.0,2.27907816716119739899e+01,1.27800924978512675522e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('PINNED','','periodic','backlog',1,30,84,'adaptive',1.83246453196181291467e+00,1.83246453196181291467e+00,0.996510335125814,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.09367859862909355683e-01,7.65462434973989691577e-01,0.999687671217515,6.73144257703081200228e-02,0.0,4.99843835608757487438e+01,0.0,7.65462434973989691577e-02,2.93056027429865473266e-01,0.0,9.06321401370906443162e-02,0.0,10.0,8.79395548294874207506e-01,1.30599181036425946442e+01,0.0,2.39393136519374678523e+01,1.30639983663467411649e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98018415412400194952e+00,9.99700496902865665127e-01,'Contract','2999-12-31',0);
INSERT INTO "policies" VALUES('PINNED','','periodic','lost_sales',0,30,83,'adaptive',1.81871604718035562164e+00,1.81871604718035562164e+00,0.997209175685794,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.19939577039274869463e-01,7.72522864567513734002e-01,9.92359148999396478707e-01,5.38340336134453811833e-02,0.0,4.96179574499698219361e+01,0.0,7.72522864567513761757e-02,2.32226605734558666505e-01,0.0,8.00604229607251305367e-02,0.0,10.0,6.96860068259385734279e-01,1.28456929175158460763e+01,0.0,2.35425529857752309221e+01,1.29446006825938564333e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('STALE','','continuous','backlog',0,37,98,'paper',2.16054608759391619798e+00,2.17460305389292507527e+00,9.9778788919413918812e-01,NULL,'assumed_lead_time,stale',2,'2025-06-30','2026-12-21 10:18:27.530014',1,9.3109243697478993873e-01,9.28571428571428714171e-01,1.18564100032149633001e+00,0.060390625,0.0,5.92820500160748125022e+01,0.0,9.28571428571428741927e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26430769230769239901e+01,0.0,2.33210769230769230384e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('STALE','','continuous','lost_sales',0,37,98,'paper',2.16505568790340641172e+00,2.17554104386054625308e+00,9.97724931318681340641e-01,NULL,'assumed_lead_time,stale',2,'2025-06-30','2026-12-21 10:18:27.530014',1,9.27788704692329324608e-01,9.26458864795918324297e-01,1.18697280406462812862e+00,0.062109375,0.0,5.93486402032314046533e+01,0.0,9.26458864795918352053e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26917538461538477174e+01,0.0,2.33697538461538485417e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('STALE','','periodic','backlog',1,42,98,'paper',2.16134852366309360149e+00,2.22814806833791223539e+00,0.996145260989011,NULL,'assumed_lead_time,stale',2,'2025-06-30','2026-12-21 10:18:27.530014',1,9.04481792717086841015e-01,9.28571428571428714171e-01,1.19434226476648341908e+00,0.105234375,0.0,5.97171132383241669554e+01,0.0,9.28571428571428741927e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.2740000000000001989e+01,0.0,23.32215,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('STALE','','periodic','lost_sales',0,42,98,'paper',2.16522185407364275988e+00,2.23496303923011474523e+00,9.95830471611721557145e-01,NULL,'assumed_lead_time,stale',2,'2025-06-30','2026-12-21 10:18:27.530014',1,8.97580191333708476975e-01,9.2469972363945551752e-01,1.19643519059065916998e+00,0.113828125,0.0,5.98217595295329616087e+01,0.0,9.2469972363945551752e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.27817953846153837811e+01,0.0,2.33639453846153841718e+01,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562586057e-01,1.01127285553973922382e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304442042692104841e-01,5.7185846241828923453e-02,0.0,2.59652221021346072413e+01,0.0,4.34782567255218160839e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.0128807006398012902e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140769545632378978e-01,5.81727842200700576147e-02,0.0,2.62070384772816176175e+01,0.0,4.30567146874098888309e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562586057e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "policies" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "policy_change_log" VALUES(2,'00417','','new',NULL,NULL,NULL,33,60,1.98133724500164487558e+00);
INSERT INTO "policy_change_log" VALUES(2,'CAGED-1','north','new',NULL,NULL,NULL,34,60,2.30205839290810487796e+00);
INSERT INTO "policy_change_log" VALUES(2,'CAGED-2','north','new',NULL,NULL,NULL,38,63,2.42434221441879627079e+00);
INSERT INTO "policy_change_log" VALUES(2,'PINNED','','new',NULL,NULL,NULL,31,83,1.88906430154210580596e+00);
INSERT INTO "policy_change_log" VALUES(2,'RETIRED','','new',NULL,NULL,NULL,45,103,2.3505508697411);
INSERT INTO "policy_change_log" VALUES(2,'STALE','','new',NULL,NULL,NULL,42,98,2.22814806833791223539e+00);
INSERT INTO "policy_change_log" VALUES(3,'00417','','changed',33,60,1.98133724500164487558e+00,32,60,1.82020083376064434332e+00);
INSERT INTO "policy_change_log" VALUES(3,'CAGED-1','north','changed',34,60,2.30205839290810487796e+00,34,59,2.19348193348834952232e+00);
INSERT INTO "policy_change_log" VALUES(3,'PINNED','','changed',31,83,1.88906430154210580596e+00,30,84,1.83246453196181291467e+00);
INSERT INTO "policy_change_log" VALUES(3,'RETIRED','','retired',45,103,2.3505508697411,NULL,NULL,NULL);
INSERT INTO "policy_change_log" VALUES(4,'NEW','','new',NULL,NULL,NULL,10,46,1.03037439718740930771e+00);
INSERT INTO "policy_change_log" VALUES(5,'00417','','changed',32,60,1.82020083376064434332e+00,33,60,1.98133724500164487558e+00);
INSERT INTO "policy_change_log" VALUES(5,'CAGED-1','north','changed',34,59,2.19348193348834952232e+00,34,60,2.30205839290810487796e+00);
INSERT INTO "policy_change_log" VALUES(5,'PINNED','','changed',30,84,1.83246453196181291467e+00,31,83,1.88906430154210580596e+00);
INSERT INTO "policy_change_log" VALUES(7,'00417','','changed',32,60,1.82020083376064434332e+00,33,60,1.98133724500164487558e+00);
INSERT INTO "policy_change_log" VALUES(7,'CAGED-1','north','changed',34,59,2.19348193348834952232e+00,34,60,2.30205839290810487796e+00);
INSERT INTO "policy_change_log" VALUES(7,'PINNED','','changed',30,84,1.83246453196181291467e+00,31,83,1.88906430154210580596e+00);
INSERT INTO "policy_change_log" VALUES(7,'RETIRED','','new',NULL,NULL,NULL,45,103,2.3505508697411);
INSERT INTO "policy_change_log" VALUES(7,'NEW','','retired',10,46,1.03037439718740930771e+00,NULL,NULL,NULL);
INSERT INTO "policy_change_log" VALUES(8,'00417','','changed',33,60,1.98133724500164487558e+00,32,60,1.82020083376064434332e+00);
INSERT INTO "policy_change_log" VALUES(8,'CAGED-1','north','changed',34,60,2.30205839290810487796e+00,34,59,2.19348193348834952232e+00);
INSERT INTO "policy_change_log" VALUES(8,'PINNED','','changed',31,83,1.88906430154210580596e+00,30,84,1.83246453196181291467e+00);
INSERT INTO "policy_change_log" VALUES(8,'NEW','','new',NULL,NULL,NULL,10,46,1.03037439718740930771e+00);
INSERT INTO "policy_change_log" VALUES(8,'RETIRED','','retired',45,103,2.3505508697411,NULL,NULL,NULL);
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
	computed_in_run_id BIGINT, 
	PRIMARY KEY (run_id, sku, location, review, stockout)
);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,30,60,'paper',1.84703916224047182126e+00,1.91787207518218805191e+00,9.90822599531615888501e-01,60.0,'few_receipts,order_rules_bind',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.66178623718887319427e-01,0.924242424242424,0.746588324636625,1.52678571428571441259e-01,9.43627548745675226449e-02,3.82730437805769199135e+01,9.43627548745675115426e-01,0.0924242424242424,4.88588170792960851951e-01,8.30676998897477680827e+00,1.22643614246630727748e-01,8.77356385753369272251e-01,10.0,1.46576451237888250034e+00,8.05917595013983323326e+00,6.2215303618610862113e-01,2.01470934987048231343e+01,1.09077781947331615692e+01,7.81818181818182722508e+00,2.2181818181818172774e+01,1.39293382755103500869e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,33,60,'paper',1.84694977803668569649e+00,1.98133724500164487558e+00,9.87997658079625251659e-01,60.0,'few_receipts,order_rules_bind',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.4538799414348464456e-01,0.924242424242424,7.48376046868246103116e-01,1.9967532467532467244e-01,1.09043449215650220529e-01,3.85092368355688066108e+01,1.09043449215650212202e+00,0.0924242424242424,4.60714622100544868299e-01,8.50616916755508256642e+00,1.22643614246630727748e-01,8.77356385753369272251e-01,10.0,1.38214386630163454938e+00,8.10231081098726590994e+00,6.52380371293206806626e-01,2.01368350485821068218e+01,1.09027518171001034373e+01,8.04545454545455385186e+00,2.2181818181818172774e+01,1.98784480728599888266e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.14948644911968322901e+00,9.99155932864949303251e-01,1.16814920411803835342e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,31,60,'paper',1.85840815050863139568e+00,1.91291712538275637811e+00,9.92769320843091329642e-01,60.0,'few_receipts,order_rules_bind',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.87839433293978741446e-01,9.17559523809523658322e-01,7.66895205780973920894e-01,1.20292207792207797578e-01,1.0817018800005112622e-01,39.4264621690492,1.08170188000051115118e+00,9.17559523809523686077e-02,3.65944556546330124202e-01,9.51456719899286440522e+00,9.70194299833120332721e-02,0.902980570016688,10.0,1.09783366963899031709e+00,8.31594261242877408335e+00,8.16226949857098760254e-01,2.02300032319248650485e+01,1.08856621331477043668e+01,8.81818181818182722508e+00,2.2181818181818172774e+01,1.63408816848482629779e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,34,60,'paper',1.8594495536180943862e+00,1.95597417030777198654e+00,9.91105581576893102102e-01,60.0,'few_receipts',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.73410233658680867918e-01,9.16021825396825084553e-01,7.69201622628980508089e-01,1.4797077922077922496e-01,1.22779943061187252206e-01,39.6878805620609,1.22779943061187246655e+00,9.16021825396825112308e-02,3.43894686095577439832e-01,9.69987945122641193052e+00,9.70194299833120332721e-02,0.902980570016688,10.0,1.031684058286732375e+00,8.3539306082942,8.48331372993089249945e-01,2.02339460395740253781e+01,1.08816859270008468028e+01,9.04545454545455385186e+00,2.2181818181818172774e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,30,60,'paper',2.15539753663550159856e+00,2.20873144998924875181e+00,9.94566923515981748948e-01,58.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.0089897260273976709e-01,1.21666666666666678509e+00,7.45598557970882813705e-01,0.118984375,1.27481850351699371737e-01,3.85547464020611343462e+01,1.27481850351699366186e+00,1.21666666666666672957e-01,3.24000000000000176747e-01,10.255,9.80000000000000315303e-02,0.947,10.0,9.72000000000000530242e-01,6.11895202054794573598e+00,7.20308390410959176186e-01,1.78112604109589049987e+01,8.26356164383561697661e+00,8.10000000000000142108e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,34,60,'paper',2.15571394357742640579e+00,2.30205839290810487796e+00,9.91520405251141601077e-01,58.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.74143835616438380498e-01,1.21666666666666678509e+00,7.48111743989012367705e-01,0.185703125,1.5157685725242575625e-01,3.89213557719748735061e+01,1.51576857252425734046e+00,1.21666666666666672957e-01,0.2897,1.05864499999999956965e+01,9.80000000000000315303e-02,0.947,10.0,0.8691,6.16702339232534324509e+00,7.67622764400684443053e-01,1.78037461567260280048e+01,8.25886301369863140564e+00,8.45000000000000284217e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,31,59,'paper',2.16371351881706308617e+00,2.19644552724665365062e+00,9.96457619863013732697e-01,58.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.27771911298838403148e-01,1.23290519067796600083e+00,7.57061696136630546405e-01,0.077578125,1.28900515432057383158e-01,39.1420899611521,1.28900515432057383158e+00,1.23290519067796602858e-01,2.26000000000000145217e-01,10.469022,7.10000000000000630606e-02,0.947,10.0,6.7800000000000038014e-01,6.12584599775824134582e+00,7.50687819427972802266e-01,1.75545338171862148608e+01,8.11315068493150803874e+00,9.10000000000000142108e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,34,60,'paper',2.16538389647416140704e+00,2.29880321336924398067e+00,9.91520405251141601077e-01,58.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.66364421416234931072e-01,1.20634982638888876849e+00,7.53609287208963252169e-01,0.185703125,1.53140974771392213149e-01,3.9211874108162085406e+01,1.53140974771392213149e+00,1.20634982638888887951e-01,0.2897,1.08607959000000064975e+01,9.80000000000000315303e-02,0.947,10.0,0.8691,6.20658508550485521482e+00,8.07923887544225838297e-01,1.78836089730490819249e+01,8.25886301369863140564e+00,8.45000000000000284217e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,34,63,'paper',2.27042547369752956143e+00,2.31783028609947416853e+00,0.996458968495935,62.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,0.9284,1.30158730158730162607e+00,8.00631853874090748668e-01,0.087109375,1.28501755638081915922e-01,4.13166102500853611462e+01,1.2850175563808190482e+00,1.30158730158730168158e-01,2.26000000000000089706e-01,1.05550000000000157032e+01,7.09999999999999797939e-02,0.947,10.0,6.78000000000000269118e-01,6.1487707012195107481e+00,6.79317225609758157389e-01,1.75060879268292701738e+01,7.71048780487804741312e+00,9.39999999999999857891e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,63,'paper',2.27065841590365025126e+00,2.42434221441879627079e+00,0.992603531504065,62.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,0.8782,1.30158730158730162607e+00,0.794901044086334,0.181953125,1.45900743745160682562e-01,41.2040596417683,1.45900743745160688114e+00,1.30158730158730168158e-01,2.35800000000000231636e-01,1.04621000000000208274e+01,9.80000000000000315303e-02,0.929,10.0,7.0740000000000069491e-01,6.13578593120731596854e+00,6.67411807378051391559e-01,1.75105977385853677223e+01,7.71168292682926725944e+00,9.29999999999999715782e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,34,63,'paper',2.2778166164783377745e+00,2.31531154300826491621e+00,9.96630462398373939691e-01,62.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,0.930577849117175,1.2972015542328039217e+00,8.04019238352587706231e-01,0.082890625,1.31200125422873375979e-01,4.15129631718581180175e+01,1.31200125422873381531e+00,1.29720155423280386619e-01,2.26000000000000089706e-01,1.07690220000000156372e+01,7.09999999999999797939e-02,0.947,10.0,6.78000000000000269118e-01,6.1779319087359931828e+00,7.07145334368806888214e-01,17.5630772431048,7.71048780487804741312e+00,9.39999999999999857891e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,63,'paper',2.27831960029902491626e+00,2.42806895290924673602e+00,9.92384400406504108005e-01,62.0,'assumed_lead_time,defaults_used',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.808707921789962203e-01,1.2916749338624335941e+00,7.99621007433419239696e-01,0.18734375,1.49429261613393649099e-01,4.1475342987804893367e+01,1.49429261613393649099e+00,1.29167493386243364961e-01,2.35800000000000231636e-01,1.06836026000000057219e+01,9.80000000000000315303e-02,0.947,10.0,7.0740000000000069491e-01,6.16630662864057388361e+00,6.95971734845895584342e-01,1.75696783634864672762e+01,7.71168292682926725944e+00,9.29999999999999715782e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,28,82,'paper',1.8243767178264782558e+00,1.83920281545747577034e+00,0.99730224609375,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.24515698468373559038e-01,7.80487804878048807566e-01,1.0069181355794269983e+00,0.051796875,0.0,5.03459067789713543561e+01,0.0,7.8048780487804877981e-02,2.2600000000000031175e-01,0.0,7.1000000000000035305e-02,0.0,10.0,6.78000000000000935251e-01,12.76125,0.0,23.43925,1.28478125000000016338e+01,8.8,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,31,83,'paper',1.82449907262365829119e+00,1.88906430154210580596e+00,0.994482421875,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.80702940182494065091e-01,7.71084337349397519467e-01,1.01204246419270837975e+00,0.1059375,0.0,5.06021232096354154359e+01,0.0,7.71084337349397519467e-02,2.45600000000000262545e-01,0.0,9.80000000000000315303e-02,0.0,10.0,7.36800000000000787636e-01,1.29946874999999977266e+01,0.0,23.7314875,13.007125,8.60000000000000142108e+00,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.99721245117187518047e+00,9.9904378255208337034e-01,'Contract','2999-12-31',0,2);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,28,82,'paper',1.82888429450538780862e+00,1.83968742775025417834e+00,9.97391764322916651863e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.26919209052477155452e-01,7.7845210873983750055e-01,1.01115719401041670444e+00,0.050078125,0.0,5.05578597005208365535e+01,0.0,7.78452108739837445039e-02,2.2600000000000031175e-01,0.0,7.1000000000000035305e-02,0.0,10.0,6.78000000000000935251e-01,1.28191625000000009038e+01,0.0,23.4971625,1.28478125000000016338e+01,8.8,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,31,83,'paper',1.82939658072018240808e+00,1.87939171000407911904e+00,9.94881184895833325931e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.91304347826086917905e-01,7.67137299196787303401e-01,1.01397316080729171794e+00,0.09828125,0.0,5.06986580403645845658e+01,0.0,7.67137299196787303401e-02,2.45600000000000262545e-01,0.0,9.80000000000000315303e-02,0.0,10.0,7.36800000000000787636e-01,1.30583900000000028283e+01,0.0,2.37951900000000051696e+01,13.007125,8.60000000000000142108e+00,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','backlog',0,40,103,'paper',2.26173638424427947413e+00,2.27166668700184226636e+00,9.97966145833333317938e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.31117662824979874791e-01,0.970873786407767,1.23977727559407546742e+00,0.061015625,0.0,6.19888637797037773697e+01,0.0,0.0970873786407767,2.26000000000000034194e-01,0.0,7.10000000000000075495e-02,0.0,10.0,6.78000000000000158095e-01,12.669,0.0,23.347,10.3226,10.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','backlog',1,45,103,'paper',2.26173638424427947413e+00,2.3505508697411,9.9538802083333333126e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.83409273653176119189e-01,0.970873786407767,1.24131770833333332504e+00,0.138359375,0.0,6.20658854166666671412e+01,0.0,0.0970873786407767,2.26000000000000034194e-01,0.0,7.10000000000000075495e-02,0.0,10.0,6.78000000000000158095e-01,12.669,0.0,23.347,10.3226,10.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','lost_sales',0,41,102,'paper',2.26563751162449200649e+00,2.2780974039873105319e+00,9.98494791666666658969e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.47886200478596174789e-01,9.78916462418300437064e-01,1.254024691569010308e+00,0.04515625,0.0,6.27012345784505171781e+01,0.0,9.78916462418300409309e-02,1.55000000000000026645e-01,0.0,5.30000000000000331956e-02,0.0,10.0,4.65000000000000079936e-01,12.67962,0.0,23.14462,10.2155,11.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','lost_sales',0,46,102,'paper',2.26563751162449200649e+00,2.33388837979983687631e+00,9.96544270833333301062e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.09672262190247771229e-01,9.77004187091503162321e-01,1.25321231770833363405e+00,0.103671875,0.0,6.26606158854166750415e+01,0.0,9.77004187091503190076e-02,1.55000000000000026645e-01,0.0,5.30000000000000331956e-02,0.0,10.0,4.65000000000000079936e-01,12.67962,0.0,23.14462,10.2155,11.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,37,98,'paper',2.16054608759391619798e+00,2.17460305389292507527e+00,9.9778788919413918812e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.3109243697478993873e-01,9.28571428571428714171e-01,1.18564100032149633001e+00,0.060390625,0.0,5.92820500160748125022e+01,0.0,9.28571428571428741927e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26430769230769239901e+01,0.0,2.33210769230769230384e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,98,'paper',2.16134852366309360149e+00,2.22814806833791223539e+00,0.996145260989011,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.04481792717086841015e-01,9.28571428571428714171e-01,1.19434226476648341908e+00,0.105234375,0.0,5.97171132383241669554e+01,0.0,9.28571428571428741927e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.2740000000000001989e+01,0.0,23.32215,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,37,98,'paper',2.16505568790340641172e+00,2.17554104386054625308e+00,9.97724931318681340641e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,9.27788704692329324608e-01,9.26458864795918324297e-01,1.18697280406462812862e+00,0.062109375,0.0,5.93486402032314046533e+01,0.0,9.26458864795918352053e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26917538461538477174e+01,0.0,2.33697538461538485417e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,42,98,'paper',2.16522185407364275988e+00,2.23496303923011474523e+00,9.95830471611721557145e-01,NULL,'assumed_lead_time',2,'2025-06-30','2026-12-21 10:18:27.530014',0,8.97580191333708476975e-01,9.2469972363945551752e-01,1.19643519059065916998e+00,0.113828125,0.0,5.98217595295329616087e+01,0.0,9.2469972363945551752e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.27817953846153837811e+01,0.0,2.33639453846153841718e+01,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,29,60,'adaptive',1.78653999568388077712e+00,1.78653999568388077712e+00,9.96016958023657528187e-01,60.0,'few_receipts,order_rules_bind',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.16719044626021384303e-01,9.29135543106131445156e-01,7.29440262972164243926e-01,0.0666141456582633,0.0613500439473218,3.70855135880814330557e+01,0.613500439473218,9.29135543106131417401e-02,2.39017541665025423647e-01,6.9907670454545440819e+00,8.32809553739786156967e-02,9.04740767045454585826e-01,10.0,7.16947555741651809668e-01,7.85074113657971661695e+00,6.60291648538452569106e-01,1.9227980340859822661e+01,1.07626923479535214762e+01,6.69747899159666459922e+00,2.23025210084033354007e+01,9.28592869271271936781e-04,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,32,60,'adaptive',1.82020083376064434332e+00,1.82020083376064434332e+00,9.95064920112413098252e-01,60.0,'few_receipts,order_rules_bind',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.915541601255887,9.29237667289137703185e-01,7.34195898688741244164e-01,8.25455182072829113382e-02,7.42217495754823319842e-02,3.7452012430191885528e+01,7.42217495754823319842e-01,9.2923766728913767543e-02,2.96115640663133949939e-01,7.18273935106713157239e+00,8.4458398744112983536e-02,9.04740767045454585826e-01,10.0,8.88314379765649309028e-01,7.9010561510125691953e+00,0.798738064418,1.95881085951962177205e+01,1.07615095169064449724e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,5.4529034539592124986e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.10066608822841427439e+00,9.9994766617298425082e-01,1.28046525446777,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,28,60,'adaptive',1.77764564414207604237e+00,1.77764564414207604237e+00,9.9507484559824144199e-01,60.0,'few_receipts',3,'2025-06-30','2026-12-21 10:18:29.870430',0,8.98706216472073160517e-01,0.924559407096172,7.1783434752738739526e-01,8.23704481792717074783e-02,0.0528814413392448,3.64205317897618172659e+01,0.528814413392448,0.0924559407096172,2.97015418024470401192e-01,6.49583029155888258543e+00,1.01293783527926839482e-01,8.69051846590909171652e-01,10.0,8.90915689647010400342e-01,7.76406948020722342818e+00,5.7196369355359455433e-01,1.92269488634078307143e+01,1.08159626339292742609e+01,5.69747899159666459922e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,32,60,'adaptive',1.81371185389235822782e+00,1.81371185389235822782e+00,9.95483590728539202707e-01,60.0,'few_receipts',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.914249684741488,9.25040849673202769665e-01,7.36665124440297636176e-01,7.55427170868347291898e-02,7.64631626920229678923e-02,3.75978878489351089333e+01,7.64631626920229678923e-01,9.2504084967320279742e-02,2.72223958257861886611e-01,7.43545677508071900518e+00,8.57503152585119554629e-02,9.04740767045454585826e-01,10.0,8.16641958174305071516e-01,7.96359560445947511908e+00,8.26592282049336213312e-01,1.96068298446831157377e+01,1.08103334069330951909e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,29,60,'adaptive',2.11202718934887734292e+00,2.11202718934887734292e+00,9.97212865413252380619e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29271206690561513141e-01,1.22137605042016850198e+00,7.31253072661053660219e-01,6.12745098039215660423e-02,9.81235564637337742688e-02,3.75438891976900208642e+01,9.81235564637337631666e-01,1.22137605042016844647e-01,1.67230072721224087839e-01,9.06967067988668418365e+00,7.07287933094384868581e-02,9.71317280453257825278e-01,10.0,0.501684225614563,5.98712470585528144795e+00,8.0338529996537977329e-01,1.72921942314352250491e+01,8.1874865620296688462e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,34,59,'adaptive',2.19348193348834952232e+00,2.19348193348834952232e+00,9.95954818185799672924e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,0.922010805731736,1.2421218487394958263e+00,0.743206951088784,8.89355742296918799771e-02,1.19217559430378067242e-01,3.83525231487429820722e+01,1.19217559430378061691e+00,1.2421218487394958263e-01,2.38660025583535800874e-01,9.39586629844926513044e+00,0.077989194268264,9.71317280453257825278e-01,1.00000000000000017759e+01,7.15997181113460223755e-01,5.98336589798327622702e+00,9.59789569367610395644e-01,1.76591526484643495113e+01,8.05073995771670247734e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,29,60,'adaptive',2.10540104102595826418e+00,2.10540104102595826418e+00,9.9728453458834021017e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.30265995686556435018e-01,1.2180594460006226587e+00,7.31457497284708657581e-01,5.9698879551820731304e-02,9.61852181888062512937e-02,3.75347270461234927552e+01,9.61852181888062429671e-01,1.21805944600062263094e-01,1.6337350595585245494e-01,9.25686594542729146439e+00,6.97340043134435649818e-02,9.71317280453257825278e-01,10.0,4.90114663515283044414e-01,6.00510508486574057229e+00,7.89659474376401493422e-01,1.72848792227574250541e+01,8.20977993548180862148e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,34,59,'adaptive',2.18938898425158523508e+00,2.18938898425158523508e+00,9.96042410705398451042e-01,58.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.26380368098159490131e-01,1.23720604060833383464e+00,7.44809329121153496089e-01,8.70098039215686236413e-02,1.20363810600529086425e-01,3.84441045620629680001e+01,1.20363810600529075323e+00,1.23720604060833377912e-01,2.34419928182109910119e-01,9.48351246929568,7.36196319018405098688e-02,9.71317280453257825278e-01,10.0,7.0327658502852063993e-01,6.02009127562076074013e+00,0.972867951253667,1.76962358119029516956e+01,8.08272807582074470644e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,32,64,'adaptive',2.22389768662075448801e+00,2.22389768662075448801e+00,9.97456608030307889656e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.32954545454545480787e-01,1.28524652048319332209e+00,0.776978244151701,0.0627626050420168,9.89103169438433349469e-02,3.98380153770234883836e+01,9.89103169438433238447e-01,1.2852465204831933776e-01,1.62803069696291019541e-01,9.37809844192634400883e+00,6.70454545454545192129e-02,9.70874645892351284537e-01,10.0,4.8833125818088940484e-01,6.04536352963315604114e+00,7.69582452607283640233e-01,1.7303277240421330418e+01,7.78060849854739267073e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,63,'adaptive',2.32584081201779024894e+00,2.32584081201779024894e+00,9.96389341107954407128e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.2758158247653110795e-01,1.30581399226357186549e+00,7.97206397860872439942e-01,8.9110644257703083837e-02,1.33709777635643178861e-01,4.11974176694000533433e+01,1.33709777635643178861e+00,1.30581399226357197651e-01,2.27478771395609985495e-01,1.023883184647797151e+01,7.24184175234688920497e-02,9.70874645892351284537e-01,10.0,6.8241453059661005831e-01,6.10505326626918520815e+00,1.02395730500531,1.78114251018711051695e+01,7.65805854374820516028e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,32,64,'adaptive',2.22888723220099338462e+00,2.22888723220099338462e+00,9.97098333847687312569e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.25352753755120605028e-01,1.28151716415732952469e+00,7.7719475773935620122e-01,7.16036414565826284661e-02,9.85716688477248081934e-02,3.98454545754450535355e+01,0.985716688477248,1.28151716415732946918e-01,1.86276790619766319245e-01,9.56778685760308,0.0746472462448794,9.70874645892351284537e-01,10.0,5.58741181618633286909e-01,6.06464571428823617793e+00,0.769179466375242,1.73925663622821105036e+01,7.80325092764213579243e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,63,'adaptive',2.32370053658133945972e+00,2.32370053658133945972e+00,9.96449636983361863862e-01,62.0,'assumed_lead_time,defaults_used',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29997756338344139237e-01,1.30117787855883060288e+00,8.00213236512389847199e-01,8.76225490196078371507e-02,1.34686872490511422295e-01,4.13575305505246078058e+01,1.34686872490511411193e+00,1.3011778785588307139e-01,2.24476984772055576655e-01,1.03003890536062101543e+01,7.00022436616558607624e-02,9.70874645892351284537e-01,10.0,6.73409458179980324743e-01,6.14991424077003667747e+00,1.03511498858010875245e+00,1.78584386875301248664e+01,7.68534430594215312027e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,26,82,'adaptive',1.7845361357002447189e+00,1.7845361357002447189e+00,9.98098004947910788509e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.33110368214479568571e-01,7.83883167087973120601e-01,9.63975797743924278648e-01,3.6677170868347340471e-02,0.0,4.81987898871962130433e+01,0.0,7.83883167087973120601e-02,1.55972797960575393361e-01,0.0,6.68896317855204314284e-02,0.0,10.0,4.67890782813954186902e-01,1.22974422492700359295e+01,0.0,2.27653330320839906173e+01,1.27570031094668561171e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,30,84,'adaptive',1.83246453196181291467e+00,1.83246453196181291467e+00,0.996510335125814,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.09367859862909355683e-01,7.65462434973989691577e-01,0.999687671217515,6.73144257703081200228e-02,0.0,4.99843835608757487438e+01,0.0,7.65462434973989691577e-02,2.93056027429865473266e-01,0.0,9.06321401370906443162e-02,0.0,10.0,8.79395548294874207506e-01,1.30599181036425946442e+01,0.0,2.39393136519374678523e+01,1.30639983663467411649e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98018415412400194952e+00,9.99700496902865665127e-01,'Contract','2999-12-31',0,3);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,26,82,'adaptive',1.78330334271397639156e+00,1.78330334271397639156e+00,9.98193331668898564679e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.37453462372253909506e-01,7.82466950194711907684e-01,9.65997456945034693731e-01,3.4838935574229693004e-02,0.0,4.82998728472517342442e+01,0.0,0.0782466950194712,1.48423697951496347258e-01,0.0,6.2546537627746090493e-02,0.0,9.99999999999999822364e+00,4.45244819165336536137e-01,1.23455368524466404525e+01,0.0,2.27907816716119739899e+01,1.27800924978512675522e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,30,83,'adaptive',1.81871604718035562164e+00,1.81871604718035562164e+00,0.997209175685794,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-21 10:18:29.870430',0,9.19939577039274869463e-01,7.72522864567513734002e-01,9.92359148999396478707e-01,5.38340336134453811833e-02,0.0,4.96179574499698219361e+01,0.0,7.72522864567513761757e-02,2.32226605734558666505e-01,0.0,8.00604229607251305367e-02,0.0,10.0,6.96860068259385734279e-01,1.28456929175158460763e+01,0.0,2.35425529857752309221e+01,1.29446006825938564333e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,37,98,'paper',2.16054608759391619798e+00,2.17460305389292507527e+00,9.9778788919413918812e-01,NULL,'assumed_lead_time,stale',3,'2025-06-30','2026-12-21 10:18:27.530014',1,9.3109243697478993873e-01,9.28571428571428714171e-01,1.18564100032149633001e+00,0.060390625,0.0,5.92820500160748125022e+01,0.0,9.28571428571428741927e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26430769230769239901e+01,0.0,2.33210769230769230384e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,37,98,'paper',2.16505568790340641172e+00,2.17554104386054625308e+00,9.97724931318681340641e-01,NULL,'assumed_lead_time,stale',3,'2025-06-30','2026-12-21 10:18:27.530014',1,9.27788704692329324608e-01,9.26458864795918324297e-01,1.18697280406462812862e+00,0.062109375,0.0,5.93486402032314046533e+01,0.0,9.26458864795918352053e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26917538461538477174e+01,0.0,2.33697538461538485417e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,98,'paper',2.16134852366309360149e+00,2.22814806833791223539e+00,0.996145260989011,NULL,'assumed_lead_time,stale',3,'2025-06-30','2026-12-21 10:18:27.530014',1,9.04481792717086841015e-01,9.28571428571428714171e-01,1.19434226476648341908e+00,0.105234375,0.0,5.97171132383241669554e+01,0.0,9.28571428571428741927e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.2740000000000001989e+01,0.0,23.32215,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,42,98,'paper',2.16522185407364275988e+00,2.23496303923011474523e+00,9.95830471611721557145e-01,NULL,'assumed_lead_time,stale',3,'2025-06-30','2026-12-21 10:18:27.530014',1,8.97580191333708476975e-01,9.2469972363945551752e-01,1.19643519059065916998e+00,0.113828125,0.0,5.98217595295329616087e+01,0.0,9.2469972363945551752e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.27817953846153837811e+01,0.0,2.33639453846153841718e+01,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562586057e-01,1.01127285553973922382e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304442042692104841e-01,5.7185846241828923453e-02,0.0,2.59652221021346072413e+01,0.0,4.34782567255218160839e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562586057e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.0128807006398012902e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140769545632378978e-01,5.81727842200700576147e-02,0.0,2.62070384772816176175e+01,0.0,4.30567146874098888309e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-21 10:18:32.161626',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,30,60,'paper',1.84703916224047182126e+00,1.91787207518218805191e+00,9.90822599531615888501e-01,60.0,'few_receipts,order_rules_bind',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.66178623718887319427e-01,0.924242424242424,0.746588324636625,1.52678571428571441259e-01,9.43627548745675226449e-02,3.82730437805769199135e+01,9.43627548745675115426e-01,0.0924242424242424,4.88588170792960851951e-01,8.30676998897477680827e+00,1.22643614246630727748e-01,8.77356385753369272251e-01,10.0,1.46576451237888250034e+00,8.05917595013983323326e+00,6.2215303618610862113e-01,2.01470934987048231343e+01,1.09077781947331615692e+01,7.81818181818182722508e+00,2.2181818181818172774e+01,1.39293382755103500869e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,31,60,'paper',1.85840815050863139568e+00,1.91291712538275637811e+00,9.92769320843091329642e-01,60.0,'few_receipts,order_rules_bind',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.87839433293978741446e-01,9.17559523809523658322e-01,7.66895205780973920894e-01,1.20292207792207797578e-01,1.0817018800005112622e-01,39.4264621690492,1.08170188000051115118e+00,9.17559523809523686077e-02,3.65944556546330124202e-01,9.51456719899286440522e+00,9.70194299833120332721e-02,0.902980570016688,10.0,1.09783366963899031709e+00,8.31594261242877408335e+00,8.16226949857098760254e-01,2.02300032319248650485e+01,1.08856621331477043668e+01,8.81818181818182722508e+00,2.2181818181818172774e+01,1.63408816848482629779e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,33,60,'paper',1.84694977803668569649e+00,1.98133724500164487558e+00,9.87997658079625251659e-01,60.0,'few_receipts,order_rules_bind',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.4538799414348464456e-01,0.924242424242424,7.48376046868246103116e-01,1.9967532467532467244e-01,1.09043449215650220529e-01,3.85092368355688066108e+01,1.09043449215650212202e+00,0.0924242424242424,4.60714622100544868299e-01,8.50616916755508256642e+00,1.22643614246630727748e-01,8.77356385753369272251e-01,10.0,1.38214386630163454938e+00,8.10231081098726590994e+00,6.52380371293206806626e-01,2.01368350485821068218e+01,1.09027518171001034373e+01,8.04545454545455385186e+00,2.2181818181818172774e+01,1.98784480728599888266e-02,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.14948644911968322901e+00,9.99155932864949303251e-01,1.16814920411803835342e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,34,60,'paper',1.8594495536180943862e+00,1.95597417030777198654e+00,9.91105581576893102102e-01,60.0,'few_receipts',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.73410233658680867918e-01,9.16021825396825084553e-01,7.69201622628980508089e-01,1.4797077922077922496e-01,1.22779943061187252206e-01,39.6878805620609,1.22779943061187246655e+00,9.16021825396825112308e-02,3.43894686095577439832e-01,9.69987945122641193052e+00,9.70194299833120332721e-02,0.902980570016688,10.0,1.031684058286732375e+00,8.3539306082942,8.48331372993089249945e-01,2.02339460395740253781e+01,1.08816859270008468028e+01,9.04545454545455385186e+00,2.2181818181818172774e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,30,60,'paper',2.15539753663550159856e+00,2.20873144998924875181e+00,9.94566923515981748948e-01,58.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.0089897260273976709e-01,1.21666666666666678509e+00,7.45598557970882813705e-01,0.118984375,1.27481850351699371737e-01,3.85547464020611343462e+01,1.27481850351699366186e+00,1.21666666666666672957e-01,3.24000000000000176747e-01,10.255,9.80000000000000315303e-02,0.947,10.0,9.72000000000000530242e-01,6.11895202054794573598e+00,7.20308390410959176186e-01,1.78112604109589049987e+01,8.26356164383561697661e+00,8.10000000000000142108e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,31,59,'paper',2.16371351881706308617e+00,2.19644552724665365062e+00,9.96457619863013732697e-01,58.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.27771911298838403148e-01,1.23290519067796600083e+00,7.57061696136630546405e-01,0.077578125,1.28900515432057383158e-01,39.1420899611521,1.28900515432057383158e+00,1.23290519067796602858e-01,2.26000000000000145217e-01,10.469022,7.10000000000000630606e-02,0.947,10.0,6.7800000000000038014e-01,6.12584599775824134582e+00,7.50687819427972802266e-01,1.75545338171862148608e+01,8.11315068493150803874e+00,9.10000000000000142108e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,34,60,'paper',2.15571394357742640579e+00,2.30205839290810487796e+00,9.91520405251141601077e-01,58.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.74143835616438380498e-01,1.21666666666666678509e+00,7.48111743989012367705e-01,0.185703125,1.5157685725242575625e-01,3.89213557719748735061e+01,1.51576857252425734046e+00,1.21666666666666672957e-01,0.2897,1.05864499999999956965e+01,9.80000000000000315303e-02,0.947,10.0,0.8691,6.16702339232534324509e+00,7.67622764400684443053e-01,1.78037461567260280048e+01,8.25886301369863140564e+00,8.45000000000000284217e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,34,60,'paper',2.16538389647416140704e+00,2.29880321336924398067e+00,9.91520405251141601077e-01,58.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.66364421416234931072e-01,1.20634982638888876849e+00,7.53609287208963252169e-01,0.185703125,1.53140974771392213149e-01,3.9211874108162085406e+01,1.53140974771392213149e+00,1.20634982638888887951e-01,0.2897,1.08607959000000064975e+01,9.80000000000000315303e-02,0.947,10.0,0.8691,6.20658508550485521482e+00,8.07923887544225838297e-01,1.78836089730490819249e+01,8.25886301369863140564e+00,8.45000000000000284217e+00,21.9,0.0,1.20508913487229925298e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,34,63,'paper',2.27042547369752956143e+00,2.31783028609947416853e+00,0.996458968495935,62.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,0.9284,1.30158730158730162607e+00,8.00631853874090748668e-01,0.087109375,1.28501755638081915922e-01,4.13166102500853611462e+01,1.2850175563808190482e+00,1.30158730158730168158e-01,2.26000000000000089706e-01,1.05550000000000157032e+01,7.09999999999999797939e-02,0.947,10.0,6.78000000000000269118e-01,6.1487707012195107481e+00,6.79317225609758157389e-01,1.75060879268292701738e+01,7.71048780487804741312e+00,9.39999999999999857891e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,34,63,'paper',2.2778166164783377745e+00,2.31531154300826491621e+00,9.96630462398373939691e-01,62.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,0.930577849117175,1.2972015542328039217e+00,8.04019238352587706231e-01,0.082890625,1.31200125422873375979e-01,4.15129631718581180175e+01,1.31200125422873381531e+00,1.29720155423280386619e-01,2.26000000000000089706e-01,1.07690220000000156372e+01,7.09999999999999797939e-02,0.947,10.0,6.78000000000000269118e-01,6.1779319087359931828e+00,7.07145334368806888214e-01,17.5630772431048,7.71048780487804741312e+00,9.39999999999999857891e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,63,'paper',2.27065841590365025126e+00,2.42434221441879627079e+00,0.992603531504065,62.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,0.8782,1.30158730158730162607e+00,0.794901044086334,0.181953125,1.45900743745160682562e-01,41.2040596417683,1.45900743745160688114e+00,1.30158730158730168158e-01,2.35800000000000231636e-01,1.04621000000000208274e+01,9.80000000000000315303e-02,0.929,10.0,7.0740000000000069491e-01,6.13578593120731596854e+00,6.67411807378051391559e-01,1.75105977385853677223e+01,7.71168292682926725944e+00,9.29999999999999715782e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,63,'paper',2.27831960029902491626e+00,2.42806895290924673602e+00,9.92384400406504108005e-01,62.0,'assumed_lead_time,defaults_used',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.808707921789962203e-01,1.2916749338624335941e+00,7.99621007433419239696e-01,0.18734375,1.49429261613393649099e-01,4.1475342987804893367e+01,1.49429261613393649099e+00,1.29167493386243364961e-01,2.35800000000000231636e-01,1.06836026000000057219e+01,9.80000000000000315303e-02,0.947,10.0,7.0740000000000069491e-01,6.16630662864057388361e+00,6.95971734845895584342e-01,1.75696783634864672762e+01,7.71168292682926725944e+00,9.29999999999999715782e+00,24.6,0.0,1.20508913487229925298e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,28,82,'paper',1.8243767178264782558e+00,1.83920281545747577034e+00,0.99730224609375,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.24515698468373559038e-01,7.80487804878048807566e-01,1.0069181355794269983e+00,0.051796875,0.0,5.03459067789713543561e+01,0.0,7.8048780487804877981e-02,2.2600000000000031175e-01,0.0,7.1000000000000035305e-02,0.0,10.0,6.78000000000000935251e-01,12.76125,0.0,23.43925,1.28478125000000016338e+01,8.8,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,28,82,'paper',1.82888429450538780862e+00,1.83968742775025417834e+00,9.97391764322916651863e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.26919209052477155452e-01,7.7845210873983750055e-01,1.01115719401041670444e+00,0.050078125,0.0,5.05578597005208365535e+01,0.0,7.78452108739837445039e-02,2.2600000000000031175e-01,0.0,7.1000000000000035305e-02,0.0,10.0,6.78000000000000935251e-01,1.28191625000000009038e+01,0.0,23.4971625,1.28478125000000016338e+01,8.8,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,31,83,'paper',1.82449907262365829119e+00,1.88906430154210580596e+00,0.994482421875,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.80702940182494065091e-01,7.71084337349397519467e-01,1.01204246419270837975e+00,0.1059375,0.0,5.06021232096354154359e+01,0.0,7.71084337349397519467e-02,2.45600000000000262545e-01,0.0,9.80000000000000315303e-02,0.0,10.0,7.36800000000000787636e-01,1.29946874999999977266e+01,0.0,23.7314875,13.007125,8.60000000000000142108e+00,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.99721245117187518047e+00,9.9904378255208337034e-01,'Contract','2999-12-31',0,2);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,31,83,'paper',1.82939658072018240808e+00,1.87939171000407911904e+00,9.94881184895833325931e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.91304347826086917905e-01,7.67137299196787303401e-01,1.01397316080729171794e+00,0.09828125,0.0,5.06986580403645845658e+01,0.0,7.67137299196787303401e-02,2.45600000000000262545e-01,0.0,9.80000000000000315303e-02,0.0,10.0,7.36800000000000787636e-01,1.30583900000000028283e+01,0.0,2.37951900000000051696e+01,13.007125,8.60000000000000142108e+00,19.2,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','backlog',0,40,103,'paper',2.26173638424427947413e+00,2.27166668700184226636e+00,9.97966145833333317938e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.31117662824979874791e-01,0.970873786407767,1.23977727559407546742e+00,0.061015625,0.0,6.19888637797037773697e+01,0.0,0.0970873786407767,2.26000000000000034194e-01,0.0,7.10000000000000075495e-02,0.0,10.0,6.78000000000000158095e-01,12.669,0.0,23.347,10.3226,10.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','lost_sales',0,41,102,'paper',2.26563751162449200649e+00,2.2780974039873105319e+00,9.98494791666666658969e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.47886200478596174789e-01,9.78916462418300437064e-01,1.254024691569010308e+00,0.04515625,0.0,6.27012345784505171781e+01,0.0,9.78916462418300409309e-02,1.55000000000000026645e-01,0.0,5.30000000000000331956e-02,0.0,10.0,4.65000000000000079936e-01,12.67962,0.0,23.14462,10.2155,11.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','backlog',1,45,103,'paper',2.26173638424427947413e+00,2.3505508697411,9.9538802083333333126e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.83409273653176119189e-01,0.970873786407767,1.24131770833333332504e+00,0.138359375,0.0,6.20658854166666671412e+01,0.0,0.0970873786407767,2.26000000000000034194e-01,0.0,7.10000000000000075495e-02,0.0,10.0,6.78000000000000158095e-01,12.669,0.0,23.347,10.3226,10.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','lost_sales',0,46,102,'paper',2.26563751162449200649e+00,2.33388837979983687631e+00,9.96544270833333301062e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.09672262190247771229e-01,9.77004187091503162321e-01,1.25321231770833363405e+00,0.103671875,0.0,6.26606158854166750415e+01,0.0,9.77004187091503190076e-02,1.55000000000000026645e-01,0.0,5.30000000000000331956e-02,0.0,10.0,4.65000000000000079936e-01,12.67962,0.0,23.14462,10.2155,11.0,30.0,0.0,NULL,'own',1.0,80,10.0,4.47213595499958,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,37,98,'paper',2.16054608759391619798e+00,2.17460305389292507527e+00,9.9778788919413918812e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.3109243697478993873e-01,9.28571428571428714171e-01,1.18564100032149633001e+00,0.060390625,0.0,5.92820500160748125022e+01,0.0,9.28571428571428741927e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26430769230769239901e+01,0.0,2.33210769230769230384e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,37,98,'paper',2.16505568790340641172e+00,2.17554104386054625308e+00,9.97724931318681340641e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.27788704692329324608e-01,9.26458864795918324297e-01,1.18697280406462812862e+00,0.062109375,0.0,5.93486402032314046533e+01,0.0,9.26458864795918352053e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26917538461538477174e+01,0.0,2.33697538461538485417e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,98,'paper',2.16134852366309360149e+00,2.22814806833791223539e+00,0.996145260989011,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,9.04481792717086841015e-01,9.28571428571428714171e-01,1.19434226476648341908e+00,0.105234375,0.0,5.97171132383241669554e+01,0.0,9.28571428571428741927e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.2740000000000001989e+01,0.0,23.32215,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,42,98,'paper',2.16522185407364275988e+00,2.23496303923011474523e+00,9.95830471611721557145e-01,NULL,'assumed_lead_time',7,'2025-06-30','2026-12-21 10:18:27.530014',0,8.97580191333708476975e-01,9.2469972363945551752e-01,1.19643519059065916998e+00,0.113828125,0.0,5.98217595295329616087e+01,0.0,9.2469972363945551752e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.27817953846153837811e+01,0.0,2.33639453846153841718e+01,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,29,60,'adaptive',1.78653999568388077712e+00,1.78653999568388077712e+00,9.96016958023657528187e-01,60.0,'few_receipts,order_rules_bind',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.16719044626021384303e-01,9.29135543106131445156e-01,7.29440262972164243926e-01,0.0666141456582633,0.0613500439473218,3.70855135880814330557e+01,0.613500439473218,9.29135543106131417401e-02,2.39017541665025423647e-01,6.9907670454545440819e+00,8.32809553739786156967e-02,9.04740767045454585826e-01,10.0,7.16947555741651809668e-01,7.85074113657971661695e+00,6.60291648538452569106e-01,1.9227980340859822661e+01,1.07626923479535214762e+01,6.69747899159666459922e+00,2.23025210084033354007e+01,9.28592869271271936781e-04,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,28,60,'adaptive',1.77764564414207604237e+00,1.77764564414207604237e+00,9.9507484559824144199e-01,60.0,'few_receipts',8,'2025-06-30','2026-12-21 10:18:29.870430',0,8.98706216472073160517e-01,0.924559407096172,7.1783434752738739526e-01,8.23704481792717074783e-02,0.0528814413392448,3.64205317897618172659e+01,0.528814413392448,0.0924559407096172,2.97015418024470401192e-01,6.49583029155888258543e+00,1.01293783527926839482e-01,8.69051846590909171652e-01,10.0,8.90915689647010400342e-01,7.76406948020722342818e+00,5.7196369355359455433e-01,1.92269488634078307143e+01,1.08159626339292742609e+01,5.69747899159666459922e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,32,60,'adaptive',1.82020083376064434332e+00,1.82020083376064434332e+00,9.95064920112413098252e-01,60.0,'few_receipts,order_rules_bind',8,'2025-06-30','2026-12-21 10:18:29.870430',0,0.915541601255887,9.29237667289137703185e-01,7.34195898688741244164e-01,8.25455182072829113382e-02,7.42217495754823319842e-02,3.7452012430191885528e+01,7.42217495754823319842e-01,9.2923766728913767543e-02,2.96115640663133949939e-01,7.18273935106713157239e+00,8.4458398744112983536e-02,9.04740767045454585826e-01,10.0,8.88314379765649309028e-01,7.9010561510125691953e+00,0.798738064418,1.95881085951962177205e+01,1.07615095169064449724e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,5.4529034539592124986e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.10066608822841427439e+00,9.9994766617298425082e-01,1.28046525446777,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,32,60,'adaptive',1.81371185389235822782e+00,1.81371185389235822782e+00,9.95483590728539202707e-01,60.0,'few_receipts',8,'2025-06-30','2026-12-21 10:18:29.870430',0,0.914249684741488,9.25040849673202769665e-01,7.36665124440297636176e-01,7.55427170868347291898e-02,7.64631626920229678923e-02,3.75978878489351089333e+01,7.64631626920229678923e-01,9.2504084967320279742e-02,2.72223958257861886611e-01,7.43545677508071900518e+00,8.57503152585119554629e-02,9.04740767045454585826e-01,10.0,8.16641958174305071516e-01,7.96359560445947511908e+00,8.26592282049336213312e-01,1.96068298446831157377e+01,1.08103334069330951909e+01,6.90966386554624634186e+00,2.23025210084033354007e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,29,60,'adaptive',2.11202718934887734292e+00,2.11202718934887734292e+00,9.97212865413252380619e-01,58.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29271206690561513141e-01,1.22137605042016850198e+00,7.31253072661053660219e-01,6.12745098039215660423e-02,9.81235564637337742688e-02,3.75438891976900208642e+01,9.81235564637337631666e-01,1.22137605042016844647e-01,1.67230072721224087839e-01,9.06967067988668418365e+00,7.07287933094384868581e-02,9.71317280453257825278e-01,10.0,0.501684225614563,5.98712470585528144795e+00,8.0338529996537977329e-01,1.72921942314352250491e+01,8.1874865620296688462e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,29,60,'adaptive',2.10540104102595826418e+00,2.10540104102595826418e+00,9.9728453458834021017e-01,58.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.30265995686556435018e-01,1.2180594460006226587e+00,7.31457497284708657581e-01,5.9698879551820731304e-02,9.61852181888062512937e-02,3.75347270461234927552e+01,9.61852181888062429671e-01,1.21805944600062263094e-01,1.6337350595585245494e-01,9.25686594542729146439e+00,6.97340043134435649818e-02,9.71317280453257825278e-01,10.0,4.90114663515283044414e-01,6.00510508486574057229e+00,7.89659474376401493422e-01,1.72848792227574250541e+01,8.20977993548180862148e+00,7.0149684873949489372e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,34,59,'adaptive',2.19348193348834952232e+00,2.19348193348834952232e+00,9.95954818185799672924e-01,58.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,0.922010805731736,1.2421218487394958263e+00,0.743206951088784,8.89355742296918799771e-02,1.19217559430378067242e-01,3.83525231487429820722e+01,1.19217559430378061691e+00,1.2421218487394958263e-01,2.38660025583535800874e-01,9.39586629844926513044e+00,0.077989194268264,9.71317280453257825278e-01,1.00000000000000017759e+01,7.15997181113460223755e-01,5.98336589798327622702e+00,9.59789569367610395644e-01,1.76591526484643495113e+01,8.05073995771670247734e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,34,59,'adaptive',2.18938898425158523508e+00,2.18938898425158523508e+00,9.96042410705398451042e-01,58.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.26380368098159490131e-01,1.23720604060833383464e+00,7.44809329121153496089e-01,8.70098039215686236413e-02,1.20363810600529086425e-01,3.84441045620629680001e+01,1.20363810600529075323e+00,1.23720604060833377912e-01,2.34419928182109910119e-01,9.48351246929568,7.36196319018405098688e-02,9.71317280453257825278e-01,10.0,7.0327658502852063993e-01,6.02009127562076074013e+00,0.972867951253667,1.76962358119029516956e+01,8.08272807582074470644e+00,8.35079656862744101886e+00,2.19850315126050510627e+01,0.0,1.270268344280189865e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,32,64,'adaptive',2.22389768662075448801e+00,2.22389768662075448801e+00,9.97456608030307889656e-01,62.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.32954545454545480787e-01,1.28524652048319332209e+00,0.776978244151701,0.0627626050420168,9.89103169438433349469e-02,3.98380153770234883836e+01,9.89103169438433238447e-01,1.2852465204831933776e-01,1.62803069696291019541e-01,9.37809844192634400883e+00,6.70454545454545192129e-02,9.70874645892351284537e-01,10.0,4.8833125818088940484e-01,6.04536352963315604114e+00,7.69582452607283640233e-01,1.7303277240421330418e+01,7.78060849854739267073e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,32,64,'adaptive',2.22888723220099338462e+00,2.22888723220099338462e+00,9.97098333847687312569e-01,62.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.25352753755120605028e-01,1.28151716415732952469e+00,7.7719475773935620122e-01,7.16036414565826284661e-02,9.85716688477248081934e-02,3.98454545754450535355e+01,0.985716688477248,1.28151716415732946918e-01,1.86276790619766319245e-01,9.56778685760308,0.0746472462448794,9.70874645892351284537e-01,10.0,5.58741181618633286909e-01,6.06464571428823617793e+00,0.769179466375242,1.73925663622821105036e+01,7.80325092764213579243e+00,7.3193277310924358403e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,63,'adaptive',2.32584081201779024894e+00,2.32584081201779024894e+00,9.96389341107954407128e-01,62.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.2758158247653110795e-01,1.30581399226357186549e+00,7.97206397860872439942e-01,8.9110644257703083837e-02,1.33709777635643178861e-01,4.11974176694000533433e+01,1.33709777635643178861e+00,1.30581399226357197651e-01,2.27478771395609985495e-01,1.023883184647797151e+01,7.24184175234688920497e-02,9.70874645892351284537e-01,10.0,6.8241453059661005831e-01,6.10505326626918520815e+00,1.02395730500531,1.78114251018711051695e+01,7.65805854374820516028e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,63,'adaptive',2.32370053658133945972e+00,2.32370053658133945972e+00,9.96449636983361863862e-01,62.0,'assumed_lead_time,defaults_used',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.29997756338344139237e-01,1.30117787855883060288e+00,8.00213236512389847199e-01,8.76225490196078371507e-02,1.34686872490511422295e-01,4.13575305505246078058e+01,1.34686872490511411193e+00,1.3011778785588307139e-01,2.24476984772055576655e-01,1.03003890536062101543e+01,7.00022436616558607624e-02,9.70874645892351284537e-01,10.0,6.73409458179980324743e-01,6.14991424077003667747e+00,1.03511498858010875245e+00,1.78584386875301248664e+01,7.68534430594215312027e+00,9.20588235294117396279e+00,2.46806722689075641596e+01,0.0,1.270268344280189865e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,26,82,'adaptive',1.7845361357002447189e+00,1.7845361357002447189e+00,9.98098004947910788509e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.33110368214479568571e-01,7.83883167087973120601e-01,9.63975797743924278648e-01,3.6677170868347340471e-02,0.0,4.81987898871962130433e+01,0.0,7.83883167087973120601e-02,1.55972797960575393361e-01,0.0,6.68896317855204314284e-02,0.0,10.0,4.67890782813954186902e-01,1.22974422492700359295e+01,0.0,2.27653330320839906173e+01,1.27570031094668561171e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,26,82,'adaptive',1.78330334271397639156e+00,1.78330334271397639156e+00,9.98193331668898564679e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.37453462372253909506e-01,7.82466950194711907684e-01,9.65997456945034693731e-01,3.4838935574229693004e-02,0.0,4.82998728472517342442e+01,0.0,0.0782466950194712,1.48423697951496347258e-01,0.0,6.2546537627746090493e-02,0.0,9.99999999999999822364e+00,4.45244819165336536137e-01,1.23455368524466404525e+01,0.0,2.27907816716119739899e+01,1.27800924978512675522e+01,6.71533613445378207984e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,30,84,'adaptive',1.83246453196181291467e+00,1.83246453196181291467e+00,0.996510335125814,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.09367859862909355683e-01,7.65462434973989691577e-01,0.999687671217515,6.73144257703081200228e-02,0.0,4.99843835608757487438e+01,0.0,7.65462434973989691577e-02,2.93056027429865473266e-01,0.0,9.06321401370906443162e-02,0.0,10.0,8.79395548294874207506e-01,1.30599181036425946442e+01,0.0,2.39393136519374678523e+01,1.30639983663467411649e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98018415412400194952e+00,9.99700496902865665127e-01,'Contract','2999-12-31',0,3);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,30,83,'adaptive',1.81871604718035562164e+00,1.81871604718035562164e+00,0.997209175685794,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:29.870430',0,9.19939577039274869463e-01,7.72522864567513734002e-01,9.92359148999396478707e-01,5.38340336134453811833e-02,0.0,4.96179574499698219361e+01,0.0,7.72522864567513761757e-02,2.32226605734558666505e-01,0.0,8.00604229607251305367e-02,0.0,10.0,6.96860068259385734279e-01,1.28456929175158460763e+01,0.0,2.35425529857752309221e+01,1.29446006825938564333e+01,7.5012254901960808695e+00,1.92846638655462179201e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,37,98,'paper',2.16054608759391619798e+00,2.17460305389292507527e+00,9.9778788919413918812e-01,NULL,'assumed_lead_time,stale',8,'2025-06-30','2026-12-21 10:18:27.530014',1,9.3109243697478993873e-01,9.28571428571428714171e-01,1.18564100032149633001e+00,0.060390625,0.0,5.92820500160748125022e+01,0.0,9.28571428571428741927e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26430769230769239901e+01,0.0,2.33210769230769230384e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,37,98,'paper',2.16505568790340641172e+00,2.17554104386054625308e+00,9.97724931318681340641e-01,NULL,'assumed_lead_time,stale',8,'2025-06-30','2026-12-21 10:18:27.530014',1,9.27788704692329324608e-01,9.26458864795918324297e-01,1.18697280406462812862e+00,0.062109375,0.0,5.93486402032314046533e+01,0.0,9.26458864795918352053e-02,2.25999999999999978683e-01,0.0,7.09999999999999797939e-02,0.0,10.0,6.77999999999999936051e-01,1.26917538461538477174e+01,0.0,2.33697538461538485417e+01,1.07940659340659337315e+01,9.70000000000000284217e+00,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,98,'paper',2.16134852366309360149e+00,2.22814806833791223539e+00,0.996145260989011,NULL,'assumed_lead_time,stale',8,'2025-06-30','2026-12-21 10:18:27.530014',1,9.04481792717086841015e-01,9.28571428571428714171e-01,1.19434226476648341908e+00,0.105234375,0.0,5.97171132383241669554e+01,0.0,9.28571428571428741927e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.2740000000000001989e+01,0.0,23.32215,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,42,98,'paper',2.16522185407364275988e+00,2.23496303923011474523e+00,9.95830471611721557145e-01,NULL,'assumed_lead_time,stale',8,'2025-06-30','2026-12-21 10:18:27.530014',1,8.97580191333708476975e-01,9.2469972363945551752e-01,1.19643519059065916998e+00,0.113828125,0.0,5.98217595295329616087e+01,0.0,9.2469972363945551752e-02,1.94049999999999778221e-01,0.0,7.09999999999999797939e-02,0.0,10.0,5.82149999999999279154e-01,1.27817953846153837811e+01,0.0,2.33639453846153841718e+01,1.07905549450549465007e+01,1.01500000000000056843e+01,2.72999999999999971573e+01,0.0,NULL,'own',1.0,80,9.1,4.25323406362734690588e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2);
INSERT INTO "policy_history" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562586057e-01,1.01127285553973922382e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:32.161626',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304442042692104841e-01,5.7185846241828923453e-02,0.0,2.59652221021346072413e+01,0.0,4.34782567255218160839e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.0128807006398012902e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:32.161626',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140769545632378978e-01,5.81727842200700576147e-02,0.0,2.62070384772816176175e+01,0.0,4.30567146874098888309e-02,3.16691937330800921124e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992402763372e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562586057e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:32.161626',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.19600000000000363799e+01,0.0,2.2910075811992438588e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
INSERT INTO "policy_history" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-21 10:18:32.161626',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330800588057e-01,0.0,1.89924430037762326239e-01,0.0,10.0,9.50075811992401764172e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4);
CREATE TABLE policy_overrides (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	reorder_point DOUBLE, 
	order_quantity DOUBLE, 
	reason TEXT, 
	expires_on DATE, 
	PRIMARY KEY (sku, location)
);
INSERT INTO "policy_overrides" VALUES('PINNED','',33.0,250.0,'Contract','2999-12-31');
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
	engine_version TEXT, 
	PRIMARY KEY (run_id)
);
INSERT INTO "policy_runs" VALUES(1,'refresh','failed','2026-12-21 10:18:25.231810','2026-12-21 10:18:25.542059',NULL,NULL,NULL,NULL,NULL,NULL,0.310249,NULL,'{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}','There is no demand up to 2026-12-20 in table demand_history (dates must be stored as dates or as YYYY-MM-DD). Load some with `rq-engine import demand FILE`, or point [inputs.demand] in the settings at your own table.','a174731b-82fb-4d33-9dd4-047058b38e6e','0.1.0');
INSERT INTO "policy_runs" VALUES(2,'refresh','succeeded','2026-12-21 10:18:27.530014','2026-12-21 10:18:29.070616','2025-06-30','paper',6,0,0,0,1.540602,'{"survey": 0.089, "pools": 0.764, "extract": 0.108, "validate": 0.223, "fit": 0.017, "solve": 0.242, "stage": 0.055, "publish": 0.015}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}',NULL,'6e2f3e7f-3dc8-4faa-851c-acf2b675625f','0.1.0');
INSERT INTO "policy_runs" VALUES(3,'refresh','succeeded','2026-12-21 10:18:29.870430','2026-12-21 10:18:31.286463','2025-06-30','adaptive',4,1,1,1,1.416033,'{"survey": 0.05, "pools": 0.651, "extract": 0.144, "validate": 0.352, "fit": 0.017, "solve": 0.136, "stage": 0.035, "publish": 0.007}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "adaptive", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}',NULL,'3176f1cc-6847-49dc-90f6-ea25200d837e','0.1.0');
INSERT INTO "policy_runs" VALUES(4,'new_skus','succeeded','2026-12-21 10:18:32.161626','2026-12-21 10:18:32.702442','2025-06-30','paper',1,0,0,0,0.540816,'{"survey": 0.048, "pools": 0.083, "extract": 0.089, "validate": 0.139, "fit": 0.013, "solve": 0.098, "stage": 0.031, "publish": 0.006}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}',NULL,'5bc3c692-8862-4b71-992a-160f9e08db14','0.1.0');
INSERT INTO "policy_runs" VALUES(5,'refresh','dry_run','2026-12-21 10:18:33.509292','2026-12-21 10:18:34.460795','2025-06-30','paper',5,1,1,0,0.951503,'{"survey": 0.065, "pools": 0.419, "extract": 0.072, "validate": 0.22, "fit": 0.018, "solve": 0.099, "stage": 0.031, "publish": 0.005}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}',NULL,'3da39d3d-8b6f-4fa6-af76-8d684c4cd710','0.1.0');
INSERT INTO "policy_runs" VALUES(6,'backtest','succeeded','2026-12-21 10:18:35.223824','2026-12-21 10:18:35.918896','2025-06-30',NULL,1,0,NULL,NULL,0.695072,NULL,'{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}','Use model = "adaptive". Adaptive cost 3.6% less than paper (95% interval -4.0% to -3.2%), and filled 100.0% of demand against 100.0%.','c7b2f7cb-4e84-4fff-8fad-314003982113','0.1.0');
INSERT INTO "policy_runs" VALUES(7,'rollback','succeeded','2026-12-21 10:18:36.097505','2026-12-21 10:18:36.105887','2025-06-30','paper',6,NULL,0,1,0.008382,'{"publish": 0.003}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}','Restored the policies of run 2.',NULL,'0.1.0');
INSERT INTO "policy_runs" VALUES(8,'rollback','succeeded','2026-12-21 10:18:36.124544','2026-12-21 10:18:36.131903','2025-06-30','paper',6,NULL,0,1,0.007359,'{"publish": 0.003}','{"database_url": "sqlite:///rq-engine.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "model": "paper", "method": "sweep", "min_saving_share": 0, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "schedule_cron": "0 5 * * 1", "report_path": null, "retention_days": null, "lock_wait_seconds": 3600, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null}, "inputs": {}, "expectations": []}','Restored the policies of run 4.',NULL,'0.1.0');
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
);
CREATE TABLE rq_engine_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT rq_engine_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "rq_engine_version" VALUES('0001');
CREATE TABLE storage_pools (
	storage_pool TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	capacity DOUBLE NOT NULL, 
	PRIMARY KEY (storage_pool, location)
);
INSERT INTO "storage_pools" VALUES('cage','north',120.0);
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
INSERT INTO "validation_results" VALUES(2,'items','each item has one row','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','every value is readable','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','ordering_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','holding_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','shortage_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','overflow_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','ordering_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','holding_cost_per_day is above 0','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','shortage_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','storage_capacity is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','lead_time_days is from 0 to 1,095','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','unit_volume is above 0','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','target_fill_rate is above 0 and below 1','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','review is periodic or continuous','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'items','stockout is backlog or lost_sales','skip',1,6,0);
INSERT INTO "validation_results" VALUES(2,'demand','every quantity is a number within the limit','drop',1,432,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','every value is readable','drop',1,3,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','ordered_on is given','drop',1,3,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','a lead time is from 0 to 1095 days','drop',0,3,1);
INSERT INTO "validation_results" VALUES(3,'items','each item has one row','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','every value is readable','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','ordering_cost is given','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','holding_cost_per_day is given','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','shortage_cost is given','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','overflow_cost_per_day is given','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','ordering_cost is 0 or more','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','holding_cost_per_day is above 0','skip',0,5,1);
INSERT INTO "validation_results" VALUES(3,'items','shortage_cost is 0 or more','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','storage_capacity is 0 or more','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','lead_time_days is from 0 to 1,095','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','unit_volume is above 0','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','target_fill_rate is above 0 and below 1','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','review is periodic or continuous','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'items','stockout is backlog or lost_sales','skip',1,5,0);
INSERT INTO "validation_results" VALUES(3,'demand','every quantity is a number within the limit','drop',1,360,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','every value is readable','drop',1,3,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','ordered_on is given','drop',1,3,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','a lead time is from 0 to 1095 days','drop',0,3,1);
INSERT INTO "validation_results" VALUES(4,'items','each item has one row','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','every value is readable','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','ordering_cost is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','holding_cost_per_day is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','shortage_cost is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','overflow_cost_per_day is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','ordering_cost is 0 or more','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','holding_cost_per_day is above 0','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','shortage_cost is 0 or more','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','lead_time_days is from 0 to 1,095','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','expected_daily_demand is from 0 to 1,000,000,000,000','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','review is periodic or continuous','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','stockout is backlog or lost_sales','skip',1,1,0);
INSERT INTO "validation_results" VALUES(5,'items','each item has one row','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','every value is readable','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','ordering_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','holding_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','shortage_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','overflow_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','ordering_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','holding_cost_per_day is above 0','skip',0,6,1);
INSERT INTO "validation_results" VALUES(5,'items','shortage_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','storage_capacity is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','lead_time_days is from 0 to 1,095','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','expected_daily_demand is from 0 to 1,000,000,000,000','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','unit_volume is above 0','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','target_fill_rate is above 0 and below 1','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','review is periodic or continuous','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'items','stockout is backlog or lost_sales','skip',1,6,0);
INSERT INTO "validation_results" VALUES(5,'demand','every quantity is a number within the limit','drop',1,360,0);
INSERT INTO "validation_results" VALUES(5,'lead_times','every value is readable','drop',1,3,0);
INSERT INTO "validation_results" VALUES(5,'lead_times','ordered_on is given','drop',1,3,0);
INSERT INTO "validation_results" VALUES(5,'lead_times','a lead time is from 0 to 1095 days','drop',0,3,1);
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
CREATE VIEW recommended_policies AS WITH valid_pins AS (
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
    SUM(p.expected_fill_rate * p.mean_demand_per_day) / NULLIF(SUM(p.mean_demand_per_day), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day
FROM policy_history AS p
JOIN policy_runs AS r ON r.run_id = p.run_id
WHERE p.is_recommended
GROUP BY r.run_id, r.kind, r.as_of, r.model, r.finished_at;
CREATE VIEW totals_by_location AS SELECT p.location,     COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(p.expected_fill_rate * p.mean_demand_per_day) / NULLIF(SUM(p.mean_demand_per_day), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.location;
CREATE VIEW totals_by_supplier AS SELECT p.supplier,     COUNT(*) AS items,
    SUM(CASE WHEN p.is_stale THEN 1 ELSE 0 END) AS stale_items,
    SUM(p.expected_cost_per_day) AS expected_cost_per_day,
    SUM(p.expected_fill_rate * p.mean_demand_per_day) / NULLIF(SUM(p.mean_demand_per_day), 0)
        AS expected_fill_rate,
    SUM(p.expected_on_hand_units) AS expected_on_hand_units,
    SUM(p.expected_overflow_units) AS expected_overflow_units,
    SUM(p.saving_per_day) AS saving_per_day
FROM policies AS p
WHERE p.is_recommended
GROUP BY p.supplier;
CREATE VIEW open_data_issues AS SELECT i.run_id, i.sku, i.location, i.severity, i.code, i.message
FROM data_issues AS i
JOIN policy_runs AS r ON r.run_id = i.run_id
WHERE r.kind IN ('refresh', 'new_skus')
  AND (r.status = 'succeeded' OR r.status = 'failed' AND i.sku IS NULL AND i.severity = 'error')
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
CREATE VIEW buyers_list AS SELECT sku, reorder_point, order_quantity, s.id AS supplier_id
        FROM recommended_policies AS r JOIN suppliers AS s ON s.name = r.supplier;
COMMIT;
