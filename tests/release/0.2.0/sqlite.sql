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
INSERT INTO "backtest_results" VALUES(6,NULL,NULL,'adaptive',1,1.68607142857142866532e+00,8.92857142857142904723e-01,7.34285714285714208315e-01,0.0,5.89285714285714343207e-02,1.0,3.73035714285714306006e+01,-6.23214285714284166317e-02,-2.73949424604657654214e-01,1.49306567461800793195e-01);
INSERT INTO "backtest_results" VALUES(6,'00417','','current',1,3.06660714285714286475e+00,5.35714285714285698425e-01,9.97633928571428518772e-01,0.0,1.5332589285714288696e+00,1.0,6.52142857142857081944e+01,1.3182142857142857828e+00,1.14857436418012937018e+00,1.48785420724844219542e+00);
INSERT INTO "backtest_results" VALUES(6,'00417','','spreadsheet',1,2.25750000000000028421e+00,7.5892857142857139685e-01,9.40758928571428620912e-01,0.0,0.5578125,1.0,5.26160714285714306006e+01,5.09107142857143202263e-01,3.77139867396053318771e-01,6.41074418318233085756e-01);
INSERT INTO "backtest_results" VALUES(6,'00417','','paper',1,1.74839285714285708195e+00,8.92857142857142904723e-01,7.68705357142857148566e-01,0.0,8.68303571428571535628e-02,1.0,3.93035714285714306015e+01,NULL,NULL,NULL);
INSERT INTO "backtest_results" VALUES(6,'00417','','adaptive',1,1.68607142857142866532e+00,8.92857142857142904723e-01,7.34285714285714208315e-01,0.0,5.89285714285714343207e-02,1.0,3.73035714285714306006e+01,-6.23214285714284166317e-02,-2.73949424604657654214e-01,1.49306567461800793195e-01);
CREATE TABLE data_issues (
	run_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	batch BIGINT
);
INSERT INTO "data_issues" VALUES(1,NULL,NULL,'error','no_demand_data','There is no demand up to 2026-12-23 in table demand_history (dates must be stored as dates or as YYYY-MM-DD). Load some with `rq-engine import demand FILE`, or point [inputs.demand] in the settings at your own table.',NULL);
INSERT INTO "data_issues" VALUES(2,'00417','','warning','bad_lead_time','The order of 2025-05-20, received on 2025-05-18, is left out: a lead time must be from 0 to 1,095 days.',1);
INSERT INTO "data_issues" VALUES(2,'00417','','warning','few_receipts','The lead time rests on 1 receipt of the item.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-1','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-1','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-2','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'CAGED-2','north','info','defaults_used','From the defaults: unit_volume.',1);
INSERT INTO "data_issues" VALUES(2,'PINNED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'RETIRED','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'ROPE','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,'STALE','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(2,NULL,NULL,'warning','forecasts_ignored','The model paper takes no notice of demand_forecasts. Set model = "adaptive" to use them.',NULL);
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
INSERT INTO "data_issues" VALUES(3,'ROPE','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(3,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 542 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
INSERT INTO "data_issues" VALUES(4,'NEW','','info','borrowed_demand','New item: 100% of its demand history comes from expected_daily_demand.',1);
INSERT INTO "data_issues" VALUES(4,'NEW','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(4,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 542 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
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
INSERT INTO "data_issues" VALUES(5,'ROPE','','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',1);
INSERT INTO "data_issues" VALUES(5,NULL,NULL,'warning','stale_demand','The demand data is stale: the newest is from 2025-06-30, 542 days ago (max_demand_age_days is 7). Check the upstream load.',NULL);
INSERT INTO "data_issues" VALUES(5,NULL,NULL,'warning','forecasts_ignored','The model paper takes no notice of demand_forecasts. Set model = "adaptive" to use them.',NULL);
INSERT INTO "data_issues" VALUES(9,'CAGED-1','north','info','assumed_lead_time','No receipts: the quoted 3 days are taken as certain.',2);
INSERT INTO "data_issues" VALUES(9,'CAGED-1','north','info','defaults_used','From the defaults: unit_volume.',2);
CREATE TABLE demand_exclusions (
	sku TEXT, 
	location TEXT DEFAULT '', 
	starts_on DATE NOT NULL, 
	ends_on DATE NOT NULL, 
	reason TEXT
);
INSERT INTO "demand_exclusions" VALUES('00417','','2025-06-02','2025-06-04','stock-out');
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
INSERT INTO "demand_forecasts" VALUES('00417',NULL,NULL,'2025-07-01','2025-07-14',150.0,NULL,'Tender');
INSERT INTO "demand_forecasts" VALUES(NULL,'plumbing','north','2025-07-03','2025-07-09',NULL,1.5,'Promotion');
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
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-30',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-29',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-27',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-26',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-25',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-24',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-23',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-22',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-21',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-20',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-19',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-17',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-16',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-15',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-14',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-13',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-12',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-11',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-10',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-09',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-07',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-06',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-05',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-04',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-03',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-02',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-06-01',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-31',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-30',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-28',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-27',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-26',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-25',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-24',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-23',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-22',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-21',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-20',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-18',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-17',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-16',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-15',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-14',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-13',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-12',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-11',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-10',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-08',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-07',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-06',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-05',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-04',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-03',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-02',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-05-01',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-30',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-28',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-27',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-26',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-25',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-24',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-23',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-22',14.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-21',10.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-20',15.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-18',12.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-17',9.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-16',18.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-15',11.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-14',13.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-13',7.0,NULL);
INSERT INTO "demand_history" VALUES('ROPE','','2025-04-12',14.0,NULL);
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
INSERT INTO "items" VALUES('00417','',NULL,4.8,60.0,NULL,NULL,3.0,NULL,NULL,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,NULL,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('PINNED','',NULL,1.4,NULL,NULL,NULL,3.0,NULL,NULL,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('CAGED-1','north',NULL,27.0,NULL,NULL,NULL,3.0,NULL,NULL,'Valve','Brass Co',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,'cage',NULL,NULL,NULL,'plumbing',NULL,NULL,5.0,400.0);
INSERT INTO "items" VALUES('CAGED-2','north',NULL,19.0,NULL,NULL,NULL,3.0,NULL,NULL,'Tap','Brass Co',10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,'cage',NULL,NULL,NULL,'plumbing',NULL,NULL,5.0,400.0);
INSERT INTO "items" VALUES('ROPE','',NULL,0.9,NULL,NULL,NULL,3.0,NULL,NULL,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,NULL,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'always',90.0,NULL,NULL);
INSERT INTO "items" VALUES('STALE','',NULL,NULL,NULL,NULL,NULL,3.0,NULL,NULL,'Gloves',NULL,10.0,0.0,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('RETIRED','',0,NULL,NULL,NULL,NULL,3.0,NULL,NULL,'Fax rolls',NULL,10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "items" VALUES('NEW','',NULL,NULL,NULL,NULL,NULL,3.0,NULL,2.0,NULL,NULL,10.0,0.02,3.0,0.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE lead_time_history (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	supplier TEXT, 
	ordered_on DATE NOT NULL, 
	received_on DATE
, order_id TEXT, quantity DOUBLE, requested_on DATE);
INSERT INTO "lead_time_history" VALUES('00417','','Acme','2025-05-02','2025-05-06','PO-1',100.0,'2025-05-05');
INSERT INTO "lead_time_history" VALUES('00417','','Acme','2025-05-20','2025-05-18',NULL,NULL,NULL);
INSERT INTO "lead_time_history" VALUES('PINNED','',NULL,'2025-06-28',NULL,NULL,NULL,NULL);
CREATE TABLE locations (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO "locations" VALUES(1,'');
CREATE TABLE open_orders (sku TEXT, note TEXT);
INSERT INTO "open_orders" VALUES('00417','ask for a discount');
CREATE TABLE order_issues (
	issue_id BIGINT NOT NULL, 
	sku TEXT, 
	location TEXT, 
	severity TEXT NOT NULL, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL, 
	PRIMARY KEY (issue_id)
);
INSERT INTO "order_issues" VALUES(1,'NEW','','error','no_stock','It has no stock row, and missing is not zero. Add one, with 0 if there is none.');
INSERT INTO "order_issues" VALUES(2,'STALE','','error','no_stock','It has no stock row, and missing is not zero. Add one, with 0 if there is none.');
INSERT INTO "order_issues" VALUES(3,'UNKNOWN','','warning','no_policy','It has stock but no policy. Check sku and location; `rq-engine explain` says why.');
INSERT INTO "order_issues" VALUES(4,'00417','','warning','negative_stock','Stock on hand is negative (-2): count it.');
INSERT INTO "order_issues" VALUES(5,'00417','','warning','old_count','The count is 542 days old.');
CREATE TABLE order_proposals (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	description TEXT, 
	supplier TEXT, 
	action TEXT NOT NULL, 
	quantity DOUBLE NOT NULL, 
	packs DOUBLE, 
	unit_cost DOUBLE, 
	value DOUBLE, 
	days_until_stockout DOUBLE, 
	reason TEXT NOT NULL, 
	remarks TEXT, 
	due_quantity DOUBLE, 
	on_hand DOUBLE, 
	on_order DOUBLE, 
	backordered DOUBLE, 
	position DOUBLE, 
	counted_on DATE, 
	reorder_point DOUBLE, 
	order_quantity DOUBLE, 
	lead_time_mean_days DOUBLE, 
	min_order_value DOUBLE, 
	proposed_on DATE NOT NULL, 
	PRIMARY KEY (sku, location)
);
INSERT INTO "order_proposals" VALUES('CAGED-1','north','Valve','Brass Co','order',100.0,NULL,26.0,2600.0,9.61833004944805114444e-02,'Position 1 is at or below the reorder point 46. The order of 2,600.00 is under the supplier''s minimum of 4,000.00. It cannot wait, and no top-up gets there: ask the supplier, or add other goods.',NULL,100.0,2.0,0.0,1.0,1.0,NULL,46.0,100.0,3.0,4000.0,'2026-12-24');
INSERT INTO "order_proposals" VALUES('ROPE','','Rope, by the metre',NULL,'order',107.0,428.0,0.9,96.3,1.15092734016198877666e-01,'Position 1.25 is at or below the reorder point 49.75.',NULL,107.0,1.25,0.0,0.0,1.25,NULL,49.75,107.0,3.0,NULL,'2026-12-24');
INSERT INTO "order_proposals" VALUES('00417','','Hex bolts, 5% "off"','Acme','order',120.0,12.0,4.8,576.0,3.73368691889674531037e-01,'Position 4 is at or below the reorder point 68.','Stock on hand is negative (-2): count it. The count is 542 days old.',120.0,-2.0,10.0,4.0,4.0,'2025-06-30',68.0,60.0,4.0,100.0,'2026-12-24');
INSERT INTO "order_proposals" VALUES('PINNED','','Müller''s tape','Acme','order',250.0,NULL,1.4,350.0,5.1711547095982641764e+00,'Position 33 is at or below the reorder point 33.',NULL,250.0,33.0,0.0,0.0,33.0,NULL,33.0,250.0,3.0,100.0,'2026-12-24');
CREATE TABLE order_runs (
	order_run_id INTEGER NOT NULL, 
	proposed_at DATETIME NOT NULL, 
	policy_run_id BIGINT NOT NULL, 
	items_checked BIGINT NOT NULL, 
	lines BIGINT NOT NULL, 
	value DOUBLE NOT NULL, 
	PRIMARY KEY (order_run_id)
);
INSERT INTO "order_runs" VALUES(1,'2026-12-24 19:19:35.475710',4,5,4,3622.3);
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
INSERT INTO "policies" VALUES('00417','','continuous','backlog',0,61,60,'adaptive',3.36195367782640497367e+00,3.36195367782640497367e+00,0.991166775097111,60.0,'few_receipts,order_rules_bind,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.21430904933028482872e-01,1.78650696389667,0.894481406536171,2.84051120448179261757e-01,3.96914186945384883653e-01,48.6932121962624,3.96914186945384850346e+00,0.178650696389667,0.529708165681842,1.86957563920454497008e+01,7.85690950669715171272e-02,9.22585227272727292913e-01,10.0,1.58998048252001411562e+00,5.00687332662369133373e+00,2.22173322000183404156e+00,1.8818587029145540157e+01,5.5975152641937260256e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,4.54168621483441725672e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.545130235406209529e+00,2.33727418542059524504e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policies" VALUES('00417','','continuous','lost_sales',0,61,60,'adaptive',3.34095690096274333669e+00,3.34095690096274333669e+00,9.91844578795360476419e-01,60.0,'few_receipts,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.28065843621399211293e-01,1.77193724712107059104e+00,9.01622278390842635253e-01,2.62254901960784325698e-01,4.05142473490045784689e-01,4.91325386544425910537e+01,4.05142473490045773587e+00,1.77193724712107064656e-01,4.9308313870749831409e-01,1.92174953744431142865e+01,7.1934156378600788706e-02,9.22585227272727292913e-01,10.0,1.48004621713821515882e+00,5.08834203838618,2.28643804484777968255e+00,1.88548263003721778829e+01,5.6435407158167452124e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.5861379216570252737e+00,2.35836185541324425693e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policies" VALUES('00417','','periodic','backlog',1,68,60,'adaptive',3.51158713258812360535e+00,3.51158713258812360535e+00,9.90002614407564318632e-01,60.0,'few_receipts,order_rules_bind,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19333768778576088109e-01,1.7856948334889515273e+00,9.08153011904933693543e-01,3.21341036414565850432e-01,4.96398250779672089993e-01,5.03716331030434076847e+01,4.96398250779672078891e+00,1.78569483348895163832e-01,5.99792863223018057894e-01,2.02185257344028634918e+01,8.06662312214239118901e-02,9.32883522727272707086e-01,10.0,1.79952940663841620683e+00,5.085712266583385599e+00,2.77986048607080427075e+00,1.9665102159292608519e+01,5.60006100284316676862e+00,1.97902802484607889255e+01,4.28530842235904074755e+01,5.77851360336678609996e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,5.94295461067722552428e+00,8.90785770595996173604e-01,2.43136747808910191892e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.7017976900074858193e+00,2.41783838894608351212e+02,68.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policies" VALUES('00417','','periodic','lost_sales',0,67,60,'adaptive',3.47727748301824179932e+00,3.47727748301824179932e+00,9.89773853745683496185e-01,60.0,'few_receipts,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19815212011219296428e-01,1.76743405695611599526e+00,9.04898703430989215235e-01,3.28693977591036412544e-01,4.76250745040100065263e-01,5.00074426219504601914e+01,4.762507450401,1.76743405695611588424e-01,6.19856091651994622893e-01,1.97667419534563855165e+01,0.0801847879887807,9.32883522727272707086e-01,10.0,1.85972413679249171103e+00,5.11984421636307285297e+00,2.69458848077365642481e+00,1.96741568339292207667e+01,5.6579197173681556876e+00,1.87902802484607889255e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.6678033591264,2.40035724585362203247e+02,67.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policies" VALUES('CAGED-1','north','continuous','backlog',0,40,100,'adaptive',3.08747786655399236721e+00,3.08747786655399236721e+00,0.993216192482823,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.61508270255116337388e-01,1.04002392623716155561e+00,1.02648628825135967979e+00,2.11659663865546215921e-01,8.09307988199924888128e-01,5.94173942945672308715e+01,8.09307988199924821515e+00,1.04002392623716147235e-01,0.678157408586131,3.88174575070821532563e+01,1.38491729744883662611e-01,1.0,10.0,2.03514225515308444514e+00,9.86983339859515140801e+00,7.78162855472014047819e+00,2.96866042084683776644e+01,9.61516340896147170269e+00,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.71496109003339203269e+00,1.54485225165874794583e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policies" VALUES('CAGED-1','north','continuous','lost_sales',0,40,100,'adaptive',3.0951081808754037361e+00,3.0951081808754037361e+00,0.993053470879847,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.48347924315165258235e-01,1.03279936974789898762e+00,1.02784244854029682691e+00,2.16736694677871155612e-01,8.17729667909336543907e-01,5.95694191061082065638e+01,8.17729667909336477293e+00,1.03279936974789904313e-01,6.99281792942183177963e-01,3.95166430594900788255e+01,1.51652075684834741764e-01,1.0,10.0,2.09853627942061438105e+00,9.9520049938758958774e+00,7.91760424978706289778e+00,2.99681455230835709357e+01,9.68242263978235,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.72958333816445364305e+00,1.54880489675881335637e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policies" VALUES('CAGED-1','north','periodic','backlog',1,46,100,'adaptive',3.2452569422111157138e+00,3.2452569422111157138e+00,0.990107429110258,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.38945005611672289802e-01,1.03970588235294125745e+00,1.03188990498551014241e+00,3.08560924369747913154e-01,8.65100230502916289765e-01,6.02454975543046771218e+01,8.65100230502916289765e+00,1.03970588235294134071e-01,9.89233908174601106466e-01,39.6190499100306,1.61054994388327710197e-01,1.0,9.99999999999999822364e+00,2.96777126692261,9.92482511160037894626e+00,8.32062456495025415392e+00,3.12132209434732423849e+01,9.61810466760961624288e+00,9.61114682063911729414e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.794610794705176815e+00,1.56638293641192149151e+03,46.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policies" VALUES('CAGED-1','north','periodic','lost_sales',0,47,100,'adaptive',3.26022759283923857509e+00,3.26022759283923857509e+00,9.91145798253294740831e-01,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.50594227504244515536e-01,1.03050011671335228768e+00,1.0450197359096926597e+00,2.76172969187675088065e-01,9.08534771028518761681e-01,6.13363345057698268209e+01,9.08534771028518761681e+00,1.03050011671335220442e-01,8.93308964829608420643e-01,4.10786704962614663844e+01,1.49405772495755484463e-01,1.0,1.00000000000000017759e+01,2.67998969343636117557e+00,1.01408987632398233107e+01,8.81644510556848715054e+00,3.16373335622446738568e+01,9.70402607220823654188e+00,1.06111468206391172945e+01,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.89953109299843259094e+00,1.59474469715001555413e+03,47.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policies" VALUES('CAGED-2','north','continuous','backlog',0,47,62,'adaptive',3.39469637044173389028e+00,3.39469637044173389028e+00,9.94039529957232548262e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,0.911259098652625,1.88390409927411806023e+00,7.60932510647633564282e-01,2.08858543417366954164e-01,5.41001217102615394871e-01,4.34566377034078286109e+01,5.41001217102615328258e+00,1.88390409927411794921e-01,3.69472714224075737821e-01,2.3961933427762033943e+01,0.088740901347375,9.97167138810198250276e-01,10.0,1.10864742795475446079e+00,4.03912551037404909948e+00,2.87170253151987431294e+00,1.80194754698486789834e+01,5.3081258243734765756e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.7213067335004814673e+00,8.25676116364748736466e+02,47.0,62.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policies" VALUES('CAGED-2','north','continuous','lost_sales',0,47,61,'adaptive',3.40378713024483303684e+00,3.40378713024483303684e+00,9.93574883088852445212e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.10736195446092633432e-01,1.90248503773093924351e+00,7.59046951419033222308e-01,2.25140056022408968638e-01,5.17115085072451408088e-01,4.31234984216761745284e+01,5.17115085072451385883e+00,1.90248503773093935453e-01,3.94385044023132791402e-01,2.3377521285017028418e+01,8.92638045539073665679e-02,9.94953966005665768612e-01,10.0,1.18339987730431550616e+00,3.98976568206988524423e+00,2.71810329551503615519e+00,1.78912688548892369051e+01,5.25628312532056796158e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.69277913638718047195e+00,8.19346470011847259271e+02,47.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policies" VALUES('CAGED-2','north','periodic','backlog',1,56,61,'adaptive',3.63779376257054654075e+00,3.63779376257054654075e+00,9.92898692679806460503e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19664634146341475329e-01,1.91432857295923875007e+00,0.786639817658068,2.48774509803921572981e-01,0.688050862149318,4.6212499504396575391e+01,6.88050862149317943305e+00,1.91432857295923880558e-01,4.33194045936462046597e-01,2.61182497355427436494e+01,8.03353658536585246707e-02,9.98849150141643105094e-01,10.0,1.29953923959541017829e+00,4.10922047954417557491e+00,3.59421507816552043834e+00,1.90029747973051073017e+01,5.22376364290568773185e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.95729846269521345902e+00,8.78037490583534918197e+02,56.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policies" VALUES('CAGED-2','north','periodic','lost_sales',0,56,60,'adaptive',3.64050761197930716761e+00,3.64050761197930716761e+00,9.92064126654139899486e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.15231187669990897681e-01,1.93078898225957029666e+00,7.82400687093528390825e-01,2.78011204481792728593e-01,6.49306738144416084601e-01,4.56131017361205834967e+01,6.49306738144416062397e+00,1.93078898225957029666e-01,4.79977156621441691797e-01,2.53002670600557912896e+01,0.0847688123300091,0.998229461756374,10.0,1.43988393882608978202e+00,4.05223302122792272683e+00,3.36290886321789139756e+00,1.88550258232719052386e+01,5.17922988575228249175e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.90597044771269,8.6664893298629112903e+02,56.0,60.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policies" VALUES('PINNED','','continuous','backlog',0,26,81,'adaptive',1.77816326507960020819e+00,1.77816326507960020819e+00,9.9833552824114724089e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.46276398666172635643e-01,7.87771898883009802361e-01,9.5852862109855141437e-01,3.18627450980392135093e-02,0.0,4.79264310549275691659e+01,0.0,7.87771898883009857872e-02,1.34834911642007976295e-01,0.0,5.37236013338273643569e-02,0.0,9.99999999999999822364e+00,4.04466637401229178738e-01,1.21675909290196724297e+01,0.0,2.25720575664209022193e+01,1.26940298507462703272e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.51015120193712704121e+00,6.70970034768985925657e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policies" VALUES('PINNED','','continuous','lost_sales',0,26,81,'adaptive',1.7785279499075246079e+00,1.7785279499075246079e+00,9.9834467369037172002e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.44341372912801513272e-01,7.86467879332802821679e-01,9.60372395504693665557e-01,3.16876750700280096495e-02,0.0,4.80186197752346828355e+01,0.0,7.86467879332802821679e-02,1.34316397946474042068e-01,0.0,5.5658627087198486727e-02,0.0,10.0,4.02911242820369663863e-01,1.22112093925491542738e+01,0.0,2.26141206353695238821e+01,1.27150774529831576129e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.52459732724585350638e+00,6.72260676853285445977e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policies" VALUES('PINNED','','periodic','backlog',1,30,83,'adaptive',1.81465826434315169457e+00,1.81465826434315169457e+00,9.97248050321365542281e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.22551252847380376387e-01,7.69021464007289545783e-01,9.92940721904489564941e-01,5.26960784313725491556e-02,0.0,4.96470360952244789149e+01,0.0,7.69021464007289545783e-02,2.28364417553863968679e-01,0.0,7.74487471526196236126e-02,0.0,10.0,6.8523546997997764052e-01,1.2911742628487642648e+01,0.0,2.35969780984676198438e+01,1.3003538221015389809e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98454347295983080101e+00,9.99762290060981717587e-01,'Contract','2999-12-31',0,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.77977286428530590001e+00,6.95058505333142591115e+01,30.0,83.0,1.0,33.0,250.0,1.36233826309055956467e+02,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policies" VALUES('PINNED','','periodic','lost_sales',0,30,82,'adaptive',1.82297006992720378448e+00,1.82297006992720378448e+00,9.96722345648536678375e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,0.912504693954187,7.75848449135751794258e-01,9.84359015749435073416e-01,0.0627626050420168,0.0,4.92179507874717501189e+01,0.0,7.75848449135751738747e-02,2.69595516305657811884e-01,0.0,8.74953060458130149612e-02,0.0,10.0,8.08954443511881171602e-01,1.26875167031132374262e+01,0.0,2.3496471146625118819e+01,1.28891151501809346773e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.71253448519424633644e+00,6.89051311024604444793e+01,30.0,82.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policies" VALUES('ROPE','','continuous','backlog',0,42,106,'adaptive',2.29558376457612300924e+00,2.29558376457612300924e+00,9.98927458015051894513e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.3278268299629729654e-01,1.02467303745397497749e+00,1.23596237278041121143e+00,3.49483543417366954164e-02,0.0,6.1798118639020557909e+01,0.0,1.02467303745397489422e-01,1.1368184132921314855e-01,0.0,0.0672173170037027,0.0,1.00000000000000017759e+01,3.41068351213510534414e-01,12.0620171274481,0.0,2.24030854786616089317e+01,9.75921063059021776098e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.69001154497783634411e+00,5.5618306775118504957e+01,41.25,106.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policies" VALUES('ROPE','','continuous','lost_sales',0,42,106,'adaptive',2.295190857042264998e+00,2.295190857042264998e+00,0.99891939883921,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.2767653758542145681e-01,1.02598555182514328265e+00,1.23399434583336797821e+00,0.0352109593837535,0.0,61.6997172916684,0.0,1.02598555182514317163e-01,1.14389534047041913078e-01,0.0,7.23234624145785431892e-02,0.0,10.0,3.43191571471119893921e-01,1.20274047099220293688e+01,0.0,2.23705962813931478203e+01,9.7467259477590388883e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.68095132089972665312e+00,5.55297455625015601299e+01,41.25,105.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policies" VALUES('ROPE','','periodic','backlog',1,50,107,'adaptive',2.37108249489698552636e+00,2.37108249489698552636e+00,9.98475373248106423673e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.39367816091954077606e-01,1.01503052545005534312e+00,1.30637584899875092148e+00,4.96761204481792686959e-02,0.0,6.53187924499375469631e+01,0.0,1.01503052545005537088e-01,1.63134771467395439659e-01,0.0,6.06321839080459223936e-02,0.0,9.99999999999999822364e+00,4.89405187357821791493e-01,1.28703109536485662546e+01,0.0,2.33597161410063876014e+01,9.85192045881190558986e+00,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01417472455997,5.87869132049437936871e+01,49.75,107.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policies" VALUES('ROPE','','periodic','lost_sales',0,50,107,'adaptive',2.37309760956398552167e+00,2.37309760956398552167e+00,9.98423656834055428532e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.32164415061799367379e-01,1.01580386252861831763e+00,1.30593257756758029941e+00,5.13611694677871127856e-02,0.0,6.52966288783790105298e+01,0.0,1.01580386252861823437e-01,1.6854000970436153195e-01,0.0,6.78355849382006326209e-02,0.0,1.00000000000000017759e+01,5.05620930992867867459e-01,1.28561489647888436136e+01,0.0,2.33617698957817125919e+01,9.84442013747341,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01213403172298122001e+00,5.87669659905411094751e+01,49.75,106.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policies" VALUES('STALE','','continuous','backlog',0,38,99,'paper',2.17746967580168337974e+00,2.18658719307845661461e+00,9.98379421462829763633e-01,NULL,'assumed_lead_time,stale',2,'2025-05-26','2026-12-24 19:18:52.449781',1,9.45837202104611529662e-01,9.36026936026936318135e-01,1.20550817371818697054e+00,4.50520833333333328707e-02,0.0,6.02754086859093476382e+01,0.0,9.36026936026936318135e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27560431654676218469e+01,0.0,2.33059690913935497742e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50454050567367,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policies" VALUES('STALE','','continuous','lost_sales',0,38,99,'paper',2.18112907289259183585e+00,2.18439909264890363971e+00,9.9841064648281374616e-01,NULL,'assumed_lead_time,stale',2,'2025-05-26','2026-12-24 19:18:52.449781',1,9.46406443618339476842e-01,9.34539258323980437381e-01,1.20567580654714512355e+00,4.41840277777777803991e-02,0.0,6.02837903273572521794e+01,0.0,9.34539258323980465137e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27952105515587533091e+01,0.0,2.33451364774846794594e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50544499935509890065e+00,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policies" VALUES('STALE','','periodic','backlog',1,42,99,'paper',2.17806590942497901863e+00,2.26705758650655253561e+00,9.95022731814548366813e-01,NULL,'assumed_lead_time,stale',2,'2025-05-26','2026-12-24 19:18:52.449781',1,8.86103373568554619765e-01,9.36026936026936318135e-01,1.19266259492406079267e+00,1.38368055555555563573e-01,0.0,5.96331297462030391915e+01,0.0,9.36026936026936318135e-02,2.34559122085047755401e-01,0.0,0.0809218106995884,0.0,10.0,7.03677366255143210693e-01,1.26207194244604306023e+01,0.0,2.33243967907155749222e+01,1.07087653728868748004e+01,9.5666666666666628771e+00,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.43522982872694626621e+00,NULL,42.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policies" VALUES('STALE','','periodic','lost_sales',0,43,98,'paper',2.18220119525553490902e+00,2.25027141339649316975e+00,9.96290467625899234249e-01,NULL,'assumed_lead_time,stale',2,'2025-05-26','2026-12-24 19:18:52.449781',1,9.10236704580387301355e-01,9.42070578231292143911e-01,1.20507583516520111466e+00,0.103125,0.0,6.02537917582600570645e+01,0.0,9.42070578231292143911e-02,1.60940466392318071164e-01,0.0,6.10041152263374047981e-02,0.0,10.0,4.82821399176954213494e-01,1.26330334511649908788e+01,0.0,2.31158548503419467587e+01,1.05929072445747092241e+01,1.05666666666666628768e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50220774369712817275e+00,NULL,43.0,98.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policies" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562808101e-01,1.01127284996575239617e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304436468705277185e-01,5.7185846241828923453e-02,0.0,2.59652218234352645249e+01,0.0,4.34782567255218160839e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.29826109117176642366e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policies" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.01288069785280776535e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140766758638854128e-01,5.81727842200700576147e-02,0.0,2.62070383379319444823e+01,0.0,4.30567146874098888309e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.31035191689660042153e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policies" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562808101e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.30023123761298471374e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policies" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.32051430625187862235e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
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
INSERT INTO "policy_change_log" VALUES(2,'00417','','new',NULL,NULL,NULL,34,60,1.9759592197793152124e+00);
INSERT INTO "policy_change_log" VALUES(2,'CAGED-1','north','new',NULL,NULL,NULL,31,100,2.53939669188778305297e+00);
INSERT INTO "policy_change_log" VALUES(2,'CAGED-2','north','new',NULL,NULL,NULL,38,54,2.78803922620763167117e+00);
INSERT INTO "policy_change_log" VALUES(2,'PINNED','','new',NULL,NULL,NULL,31,84,1.91180250259826167713e+00);
INSERT INTO "policy_change_log" VALUES(2,'RETIRED','','new',NULL,NULL,NULL,46,104,2.36800041162414931505e+00);
INSERT INTO "policy_change_log" VALUES(2,'ROPE','','new',NULL,NULL,NULL,50,108,2.46920822621967150922e+00);
INSERT INTO "policy_change_log" VALUES(2,'STALE','','new',NULL,NULL,NULL,42,99,2.26705758650655253561e+00);
INSERT INTO "policy_change_log" VALUES(3,'00417','','changed',34,60,1.9759592197793152124e+00,68,60,3.51158713258812360535e+00);
INSERT INTO "policy_change_log" VALUES(3,'CAGED-1','north','changed',31,100,2.53939669188778305297e+00,46,100,3.2452569422111157138e+00);
INSERT INTO "policy_change_log" VALUES(3,'CAGED-2','north','changed',38,54,2.78803922620763167117e+00,56,61,3.63779376257054654075e+00);
INSERT INTO "policy_change_log" VALUES(3,'PINNED','','changed',31,84,1.91180250259826167713e+00,30,83,1.81465826434315169457e+00);
INSERT INTO "policy_change_log" VALUES(3,'ROPE','','changed',50,108,2.46920822621967150922e+00,50,107,2.37108249489698552636e+00);
INSERT INTO "policy_change_log" VALUES(3,'RETIRED','','retired',46,104,2.36800041162414931505e+00,NULL,NULL,NULL);
INSERT INTO "policy_change_log" VALUES(4,'NEW','','new',NULL,NULL,NULL,10,46,1.03037439718740930771e+00);
INSERT INTO "policy_change_log" VALUES(5,'00417','','changed',68,60,3.51158713258812360535e+00,33,60,1.98133724500164487558e+00);
INSERT INTO "policy_change_log" VALUES(5,'CAGED-1','north','changed',46,100,3.2452569422111157138e+00,31,100,2.50108214547659812865e+00);
INSERT INTO "policy_change_log" VALUES(5,'CAGED-2','north','changed',56,61,3.63779376257054654075e+00,37,54,2.80723199596318906401e+00);
INSERT INTO "policy_change_log" VALUES(5,'PINNED','','changed',30,83,1.81465826434315169457e+00,31,83,1.88906430154210580596e+00);
INSERT INTO "policy_change_log" VALUES(5,'ROPE','','changed',50,107,2.37108249489698552636e+00,50,107,2.47720852560764903671e+00);
INSERT INTO "policy_change_log" VALUES(7,'00417','','changed',68,60,3.51158713258812360535e+00,34,60,1.9759592197793152124e+00);
INSERT INTO "policy_change_log" VALUES(7,'CAGED-1','north','changed',46,100,3.2452569422111157138e+00,31,100,2.53939669188778305297e+00);
INSERT INTO "policy_change_log" VALUES(7,'CAGED-2','north','changed',56,61,3.63779376257054654075e+00,38,54,2.78803922620763167117e+00);
INSERT INTO "policy_change_log" VALUES(7,'PINNED','','changed',30,83,1.81465826434315169457e+00,31,84,1.91180250259826167713e+00);
INSERT INTO "policy_change_log" VALUES(7,'RETIRED','','new',NULL,NULL,NULL,46,104,2.36800041162414931505e+00);
INSERT INTO "policy_change_log" VALUES(7,'ROPE','','changed',50,107,2.37108249489698552636e+00,50,108,2.46920822621967150922e+00);
INSERT INTO "policy_change_log" VALUES(7,'NEW','','retired',10,46,1.03037439718740930771e+00,NULL,NULL,NULL);
INSERT INTO "policy_change_log" VALUES(8,'00417','','changed',34,60,1.9759592197793152124e+00,68,60,3.51158713258812360535e+00);
INSERT INTO "policy_change_log" VALUES(8,'CAGED-1','north','changed',31,100,2.53939669188778305297e+00,46,100,3.2452569422111157138e+00);
INSERT INTO "policy_change_log" VALUES(8,'CAGED-2','north','changed',38,54,2.78803922620763167117e+00,56,61,3.63779376257054654075e+00);
INSERT INTO "policy_change_log" VALUES(8,'PINNED','','changed',31,84,1.91180250259826167713e+00,30,83,1.81465826434315169457e+00);
INSERT INTO "policy_change_log" VALUES(8,'ROPE','','changed',50,108,2.46920822621967150922e+00,50,107,2.37108249489698552636e+00);
INSERT INTO "policy_change_log" VALUES(8,'NEW','','new',NULL,NULL,NULL,10,46,1.03037439718740930771e+00);
INSERT INTO "policy_change_log" VALUES(8,'RETIRED','','retired',46,104,2.36800041162414931505e+00,NULL,NULL,NULL);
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
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,31,60,'paper',1.86048682085997452162e+00,1.91560214835913789066e+00,9.92959486166007931906e-01,60.0,'few_receipts',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.87515451174289204949e-01,9.37037037037036890652e-01,7.57408932178192606521e-01,0.11875,1.02406179143908593331e-01,3.889450840034871959e+01,1.02406179143908593331e+00,9.37037037037036918407e-02,4.00945709495503788133e-01,8.91205682060661,1.04983996342021046466e-01,0.895016003657979,10.0,1.2028371284865113644e+00,8.07849351561986495084e+00,0.706346651149691,1.99876772952560664009e+01,1.07432512131513746567e+01,8.51111111111111284799e+00,2.2488888888888887152e+01,0.0,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.91799556527941739147e+00,1.86693640321673854027e+02,31.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,34,60,'paper',1.86132757158927408802e+00,1.9759592197793152124e+00,9.90350172924901239746e-01,60.0,'few_receipts',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.627935723114956712e-01,9.37037037037036890652e-01,7.5883634062545779475e-01,1.62760416666666657414e-01,1.17325425450153703055e-01,3.91150712857744267117e+01,1.17325425450153697504e+00,9.37037037037036918407e-02,3.81115399075344141177e-01,9.08111539907534570659e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.14334619722603236802e+00,8.11339922687314185623e+00,0.733399122551295,1.99901445466504661396e+01,1.0739724082839488872e+01,8.70000000000000284217e+00,2.2488888888888887152e+01,0.0,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.13220540555921589387e+00,9.99130228919631102613e-01,1.15624618577990068146e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.95722611802312,1.87752342171717231163e+02,34.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,31,60,'paper',1.87277363523336681794e+00,1.90513662367568636923e+00,9.93438117588932856349e-01,60.0,'few_receipts,order_rules_bind',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.93246187363834431849e-01,9.30888310185185141598e-01,0.76244887247284,1.10677083333333328707e-01,1.01122357684327812687e-01,3.91336672004852772479e+01,1.01122357684327801585e+00,9.30888310185185169354e-02,4.00945709495503788133e-01,9.27090964720308718938e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.2028371284865113644e+00,8.15246511365132775495e+00,7.64375386540938284163e-01,2.01196776286787759602e+01,1.07432512131513746567e+01,8.51111111111111284799e+00,2.2488888888888887152e+01,1.97665267612734396607e-03,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.96053369178591907484e+00,1.87841602562329313737e+02,31.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,34,60,'paper',1.87308292294738,1.97019892934477591772e+00,9.90592061923583622196e-01,60.0,'few_receipts,order_rules_bind',2,'2025-05-26','2026-12-24 19:18:52.449781',0,0.870364599563727,9.28221450617283672102e-01,7.64634694968251427127e-01,1.5868055555555554692e-01,1.18662228203685396477e-01,3.94183570304494210754e+01,1.18662228203685393701e+00,9.28221450617283672102e-02,3.81115399075344141177e-01,9.42221978048827324414e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.14334619722603236802e+00,8.18351790527173150735e+00,7.8952967423559328175e-01,2.01163937767333571575e+01,1.0739724082839488872e+01,8.70000000000000284217e+00,2.2488888888888887152e+01,9.12238172843271577505e-03,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.01117022280721,1.89208113746157209787e+02,34.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,28,100,'paper',2.39803453985845571594e+00,2.45313752892506320435e+00,9.93023165422885600861e-01,74.0,'assumed_lead_time,defaults_used,price_break',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.09320388349514585613e-01,7.44444444444444353159e-01,1.01644954318272717763e+00,1.55815972222222209886e-01,5.36427569075669352649e-01,5.61867528498930539609e+01,5.36427569075669286036e+00,7.44444444444444380915e-02,6.97986282578874739357e-01,3.16666666666666642973e+01,1.78886145404663854385e-01,1.0,10.0,2.09395884773662421807e+00,1.36082089552238763021e+01,6.73507462686567,3.24372424298261705652e+01,1.35265951722867132649e+01,5.66666666666666429819e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.54747426341846860964e+00,1.46085557409721945986e+03,28.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,31,100,'paper',2.39805492815762288927e+00,2.53939669188778305297e+00,9.88079135572139333199e-01,74.0,'assumed_lead_time,defaults_used,price_break',2,'2025-05-26','2026-12-24 19:18:52.449781',0,7.5029126213592234329e-01,7.44444444444444353159e-01,1.00467344505769751172e+00,2.66232638888888872852e-01,5.24046163496752370747e-01,55.4741338878524,5.24046163496752370747e+00,7.44444444444444380915e-02,8.61277853985672248171e-01,3.09444444444444357591e+01,2.26096021947873704327e-01,1.0,10.0,2.58383356195701674451e+00,1.34749212271973437535e+01,6.4313640132669931404e+00,3.2490118802421349641e+01,1.3548529860983148154e+01,4.94444444444444286546e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.45174932821897861856e+00,1.44232748108416240027e+03,31.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,28,100,'paper',2.42965078157869118768e+00,2.48060066649951949102e+00,9.92280783582089598304e-01,74.0,'assumed_lead_time,defaults_used,price_break',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.05403288958496443861e-01,7.38697916666666731799e-01,1.01991167516376179946e+00,1.72395833333333331482e-01,5.49595241335757545009e-01,5.64915361715456683117e+01,5.49595241335757567213e+00,7.38697916666666704044e-02,6.97986282578874739357e-01,3.23646529492455456997e+01,1.78886145404663854385e-01,1.0,10.0,2.09395884773662421807e+00,1.37356923080471631242e+01,7.03525137666117394985e+00,3.28649025324449581839e+01,1.35265951722867132649e+01,5.66666666666666429819e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.58841530662553687136e+00,1.46877994046018739027e+03,28.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,32,100,'paper',2.43024479526584302746e+00,2.55624528795547600878e+00,0.989882618159204,74.0,'assumed_lead_time,defaults_used,price_break',2,'2025-05-26','2026-12-24 19:18:52.449781',0,7.74029030992546163147e-01,7.36912615740740739589e-01,1.0210789812691454248e+00,2.25954861111111099392e-01,5.72298829834479105826e-01,5.67769373618020622984e+01,5.72298829834479061418e+00,7.36912615740740739589e-02,6.48295686633134637943e-01,3.25927401310775692881e+01,1.78886145404663854385e-01,1.0,10.0,1.94488705989940391383e+00,1.37770674406973174801e+01,7.13476148005043953048e+00,3.28567159806471664751e+01,1.35199203161148968628e+01,5.94444444444444286546e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.62675277994355926836e+00,1.47620037140685371923e+03,32.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,34,54,'paper',2.58848264524638560502e+00,2.65731571016985501643e+00,9.95068705673758824303e-01,46.0,'assumed_lead_time,defaults_used',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.14563469807440632131e-01,1.54732510288065849834e+00,6.63515802257234943439e-01,1.23611111111111116045e-01,3.22863693920850458596e-01,3.64044270520702539783e+01,3.22863693920850458596e+00,1.54732510288065838732e-01,2.64230452674896698628e-01,1.69374485596707735624e+01,0.0809218106995884,9.98628257887517190027e-01,10.0,7.92691358024690151395e-01,4.30123743704741201554e+00,1.71668515518845854472e+00,1.68106139502605600455e+01,6.49438928289991945774e+00,8.93333333333332646475e+00,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.35691281208287506387e+00,6.91684113989334832701e+02,34.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,54,'paper',2.58872651376460138905e+00,2.78803922620763167117e+00,9.90338264627659614625e-01,46.0,'assumed_lead_time,defaults_used',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.72873434286782545754e-01,1.54732510288065849834e+00,6.56432624143877263556e-01,0.2421875,3.42093999183095964777e-01,3.62425711990248231595e+01,3.42093999183095931471e+00,1.54732510288065838732e-01,2.8397183356195654369e-01,16.7604999237921,1.11045267489711940722e-01,9.95336076817558312868e-01,10.0,8.5191550068586963107e-01,4.28539505063046188837e+00,1.6810034702519378591e+00,1.68183140215682698222e+01,6.4967519481656577085e+00,8.75555555555555,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.33754176584073558586e+00,6.88608852781471682648e+02,38.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,34,54,'paper',2.60038171735803347317e+00,2.65393468788787600942e+00,9.95082557624113461791e-01,46.0,'assumed_lead_time,defaults_used',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.16431924882629145301e-01,1.53971622085048,6.64990978339076166392e-01,1.23263888888888895056e-01,3.25963599809430903953e-01,3.65091849150481166934e+01,3.25963599809430881748e+00,0.153971622085048,2.64230452674896698628e-01,1.72013165563063346046e+01,0.0809218106995884,9.98628257887517190027e-01,10.0,7.92691358024690151395e-01,4.32460962480952826325e+00,1.77059017382468408818e+00,1.68878911566589025024e+01,6.49438928289991945774e+00,8.93333333333332646475e+00,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.3694503222796932107e+00,6.93674513385914224281e+02,34.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,54,'paper',2.60142541499021540118e+00,2.78128347864706970682e+00,9.90300171764184389289e-01,46.0,'assumed_lead_time,defaults_used',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.6714474429137577971e-01,1.53231631515775035268e+00,6.59070455367635310572e-01,2.43142361111111121596e-01,0.346754347010573,36.4210662384875,3.46754347010573,1.53231631515775040819e-01,2.8397183356195654369e-01,1.70434969445965478485e+01,1.11045267489711940722e-01,9.98628257887517190027e-01,10.0,8.5191550068586963107e-01,4.31065073528164433014e+00,1.73824939687782320518e+00,1.69008156328453367227e+01,6.4967519481656577085e+00,8.75555555555555,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.35890420407430045912e+00,6.92000258531262488767e+02,38.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,28,84,'paper',1.84163849087682640615e+00,1.85754344000783899737e+00,9.96802366780045301375e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.09936732415333127121e-01,7.77777777777777790113e-01,1.01709205111895029105e+00,6.26736111111111104943e-02,0.0,5.08546025559475083337e+01,0.0,7.77777777777777790113e-02,2.64230452674896920672e-01,0.0,0.0809218106995884,0.0,10.0,7.92691358024690817529e-01,1.29599999999999973001e+01,0.0,2.37526913580246876742e+01,1.28975862937767686848e+01,8.39999999999999857891e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.78386773815523,7.11964435783265088292e+01,28.0,84.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,31,84,'paper',1.84256218666991311572e+00,1.91180250259826167713e+00,9.93777458900226728921e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.74209155191663533912e-01,7.77777777777777790113e-01,1.01206291926492819577e+00,1.21961805555555552471e-01,0.0,5.0603145963246412009e+01,0.0,7.77777777777777790113e-02,2.93842524005486604998e-01,0.0,1.110452674897118297e-01,0.0,10.0,8.81527572016459814996e-01,1.28914285714285696831e+01,0.0,2.37729561434450289416e+01,1.29021187536743067171e+01,8.13333333333333285963e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.99225292894935579468e+00,9.99238236961451198325e-01,'Contract','2999-12-31',0,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.74537948417036847814e+00,7.08444043485449697055e+01,31.0,84.0,1.0,33.0,250.0,1.35799452003023333188e+02,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,28,84,'paper',1.84690652878697081362e+00,1.86134872834812803432e+00,9.96527777777777790113e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.03057419835943342434e-01,7.75077160493826911036e-01,1.01821601229874558747e+00,6.8055555555555549696e-02,0.0,5.09108006149372798159e+01,0.0,0.0775077160493827,2.64230452674896920672e-01,0.0,0.0809218106995884,0.0,10.0,7.92691358024690817529e-01,1.30279449735449723843e+01,0.0,2.38206363315696627584e+01,1.28975862937767686848e+01,8.39999999999999857891e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.79246948187815391406e+00,7.12751208609121817989e+01,28.0,84.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,32,83,'paper',1.84773497320393276233e+00,1.88789704972099259272e+00,9.96022888321995480964e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.07817109144542833121e-01,7.84018016510486415171e-01,1.02592764432161720478e+00,7.79513888888888895056e-02,0.0,5.12963822160808646799e+01,0.0,7.84018016510486387415e-02,2.04887791495198701152e-01,0.0,0.0809218106995884,0.0,10.0,0.614663374485596,1.29170582245737772806e+01,0.0,2.35317215990593737724e+01,1.27354420089023250288e+01,9.13333333333333285963e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.8514870738899276148e+00,71.8149351025132,32.0,83.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','backlog',0,41,103,'paper',2.27775342807542502399e+00,2.28642237942576143083e+00,9.98362445414847199387e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.4460726846424380998e-01,9.88133764832793803911e-01,1.24828861459296769353e+00,0.05,0.0,6.2414430729648380236e+01,0.0,9.88133764832793831667e-02,1.83308641975308883598e-01,0.0,6.1004115226337474187e-02,0.0,10.0,5.49925925925926595283e-01,1.25421615720523966781e+01,0.0,2.30920874979783228306e+01,1.01380980106744278401e+01,1.04666666666666579037e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.13242223326239344061e+00,NULL,41.0,103.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','backlog',1,46,104,'paper',2.27794475848041333421e+00,2.36800041162414931505e+00,9.95741220887918498938e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,0.894347440071027,9.78632478632478486346e-01,1.25933321076944859662e+00,1.3003472222222223209e-01,0.0,6.29666605384724320515e+01,0.0,9.78632478632478486346e-02,1.90501691815272267138e-01,0.0,8.0921810699588536675e-02,0.0,10.0,5.71505075445816856927e-01,1.2747947598253267287e+01,0.0,2.33194526736990823687e+01,1.02370580264883965777e+01,1.03777777777777693304e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.18668062059226731008e+00,NULL,46.0,104.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','lost_sales',0,41,103,'paper',2.28141308783473162336e+00,2.28590903299267234061e+00,9.98419304949053842967e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.45406515996477847529e-01,9.86571826681050145779e-01,1.25107331742273308883e+00,4.82638888888888908934e-02,0.0,6.25536658711366584401e+01,0.0,9.86571826681050118024e-02,1.83308641975308883598e-01,0.0,6.1004115226337474187e-02,0.0,10.0,5.49925925925926595283e-01,1.25792635613779655299e+01,0.0,2.31291894873038899054e+01,1.01380980106744278401e+01,1.04666666666666579037e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.14610254192390570437e+00,NULL,41.0,103.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','lost_sales',0,46,104,'paper',2.28174782605895121179e+00,2.36520397356780076592e+00,9.95812295305676831169e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,0.893281807372176,9.74534254807692512656e-01,1.26280513542677463867e+00,1.27864583333333337034e-01,0.0,6.31402567713387341541e+01,0.0,9.74534254807692540412e-02,1.90501691815272267138e-01,0.0,8.0921810699588536675e-02,0.0,10.0,5.71505075445816856927e-01,1.27868798217334216364e+01,0.0,2.33583848971792384929e+01,1.02370580264883965777e+01,1.03777777777777693304e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.20373701901799634583e+00,NULL,46.0,104.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','backlog',0,44,108,'paper',2.37385008466045155373e+00,2.37377743556573594929e+00,9.98484599407147621619e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.32938856015779083286e-01,1.02674897119341568263e+00,1.29661613798343156034e+00,5.04123263888888867301e-02,0.0,6.48308068991715771281e+01,0.0,1.02674897119341565487e-01,1.83308641975309105642e-01,0.0,6.10041152263375296982e-02,0.0,10.0,5.49925925925927261417e-01,1.2609378757515026237e+01,0.0,2.31593046834409541654e+01,9.75600979737252238521e+00,1.07333333333333271755e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.84646555202950057861e+00,5.83477262092544179949e+01,44.0,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','backlog',1,50,108,'paper',2.37398972064192514963e+00,2.46920822621967150922e+00,9.95779319054776235198e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.81375035221189095935e-01,1.02674897119341568263e+00,1.30205126891514466613e+00,1.40407986111111104943e-01,0.0,6.51025634457572266455e+01,0.0,1.02674897119341565487e-01,1.86905166895290797413e-01,0.0,8.09218106995885921861e-02,0.0,10.0,5.60715500685872392239e-01,1.26007214428857654557e+01,0.0,2.31614369435716369602e+01,9.75633413328715,1.06888888888888828883e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.87097265542900803581e+00,5.85923071011815039827e+01,49.5,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','lost_sales',0,44,108,'paper',2.37751004544032573662e+00,2.3766158182446228686e+00,9.98389356838677355376e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,0.932447710570944,1.02509524498456827679e+00,1.29793984409338780672e+00,5.35807291666666671292e-02,0.0,6.48969922046693881156e+01,0.0,1.02509524498456822128e-01,1.83308641975309105642e-01,0.0,6.10041152263375296982e-02,0.0,10.0,5.49925925925927261417e-01,1.26450853707414818667e+01,0.0,2.31950112966674097951e+01,9.75600979737252238521e+00,1.07333333333333271755e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.85243416675375183189e+00,5.84072929842024493032e+01,44.0,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','lost_sales',0,50,108,'paper',2.37772136598172956212e+00,2.4717479954443346557e+00,9.95475325651302589413e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.81653454133635383627e-01,1.0221032664609053242e+00,1.29912389565009611658e+00,1.50520833333333325931e-01,0.0,6.49561947825048093809e+01,0.0,1.0221032664609053242e-01,1.86905166895290797413e-01,0.0,8.09218106995885921861e-02,0.0,10.0,5.60715500685872392239e-01,1.26371286216878218053e+01,0.0,2.31978441223736950868e+01,9.75633413328715,1.06888888888888828883e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.85777307657859,5.84605753042543270243e+01,49.5,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,38,99,'paper',2.17746967580168337974e+00,2.18658719307845661461e+00,9.98379421462829763633e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.45837202104611529662e-01,9.36026936026936318135e-01,1.20550817371818697054e+00,4.50520833333333328707e-02,0.0,6.02754086859093476382e+01,0.0,9.36026936026936318135e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27560431654676218469e+01,0.0,2.33059690913935497742e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50454050567367,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,99,'paper',2.17806590942497901863e+00,2.26705758650655253561e+00,9.95022731814548366813e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,8.86103373568554619765e-01,9.36026936026936318135e-01,1.19266259492406079267e+00,1.38368055555555563573e-01,0.0,5.96331297462030391915e+01,0.0,9.36026936026936318135e-02,2.34559122085047755401e-01,0.0,0.0809218106995884,0.0,10.0,7.03677366255143210693e-01,1.26207194244604306023e+01,0.0,2.33243967907155749222e+01,1.07087653728868748004e+01,9.5666666666666628771e+00,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.43522982872694626621e+00,NULL,42.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,38,99,'paper',2.18112907289259183585e+00,2.18439909264890363971e+00,9.9841064648281374616e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.46406443618339476842e-01,9.34539258323980437381e-01,1.20567580654714512355e+00,4.41840277777777803991e-02,0.0,6.02837903273572521794e+01,0.0,9.34539258323980465137e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27952105515587533091e+01,0.0,2.33451364774846794594e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50544499935509890065e+00,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,43,98,'paper',2.18220119525553490902e+00,2.25027141339649316975e+00,9.96290467625899234249e-01,NULL,'assumed_lead_time',2,'2025-05-26','2026-12-24 19:18:52.449781',0,9.10236704580387301355e-01,9.42070578231292143911e-01,1.20507583516520111466e+00,0.103125,0.0,6.02537917582600570645e+01,0.0,9.42070578231292143911e-02,1.60940466392318071164e-01,0.0,6.10041152263374047981e-02,0.0,10.0,4.82821399176954213494e-01,1.26330334511649908788e+01,0.0,2.31158548503419467587e+01,1.05929072445747092241e+01,1.05666666666666628768e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50220774369712817275e+00,NULL,43.0,98.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,61,60,'adaptive',3.36195367782640497367e+00,3.36195367782640497367e+00,0.991166775097111,60.0,'few_receipts,order_rules_bind,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.21430904933028482872e-01,1.78650696389667,0.894481406536171,2.84051120448179261757e-01,3.96914186945384883653e-01,48.6932121962624,3.96914186945384850346e+00,0.178650696389667,0.529708165681842,1.86957563920454497008e+01,7.85690950669715171272e-02,9.22585227272727292913e-01,10.0,1.58998048252001411562e+00,5.00687332662369133373e+00,2.22173322000183404156e+00,1.8818587029145540157e+01,5.5975152641937260256e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,4.54168621483441725672e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.545130235406209529e+00,2.33727418542059524504e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,68,60,'adaptive',3.51158713258812360535e+00,3.51158713258812360535e+00,9.90002614407564318632e-01,60.0,'few_receipts,order_rules_bind,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19333768778576088109e-01,1.7856948334889515273e+00,9.08153011904933693543e-01,3.21341036414565850432e-01,4.96398250779672089993e-01,5.03716331030434076847e+01,4.96398250779672078891e+00,1.78569483348895163832e-01,5.99792863223018057894e-01,2.02185257344028634918e+01,8.06662312214239118901e-02,9.32883522727272707086e-01,10.0,1.79952940663841620683e+00,5.085712266583385599e+00,2.77986048607080427075e+00,1.9665102159292608519e+01,5.60006100284316676862e+00,1.97902802484607889255e+01,4.28530842235904074755e+01,5.77851360336678609996e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,5.94295461067722552428e+00,8.90785770595996173604e-01,2.43136747808910191892e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.7017976900074858193e+00,2.41783838894608351212e+02,68.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,61,60,'adaptive',3.34095690096274333669e+00,3.34095690096274333669e+00,9.91844578795360476419e-01,60.0,'few_receipts,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.28065843621399211293e-01,1.77193724712107059104e+00,9.01622278390842635253e-01,2.62254901960784325698e-01,4.05142473490045784689e-01,4.91325386544425910537e+01,4.05142473490045773587e+00,1.77193724712107064656e-01,4.9308313870749831409e-01,1.92174953744431142865e+01,7.1934156378600788706e-02,9.22585227272727292913e-01,10.0,1.48004621713821515882e+00,5.08834203838618,2.28643804484777968255e+00,1.88548263003721778829e+01,5.6435407158167452124e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.5861379216570252737e+00,2.35836185541324425693e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,67,60,'adaptive',3.47727748301824179932e+00,3.47727748301824179932e+00,9.89773853745683496185e-01,60.0,'few_receipts,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19815212011219296428e-01,1.76743405695611599526e+00,9.04898703430989215235e-01,3.28693977591036412544e-01,4.76250745040100065263e-01,5.00074426219504601914e+01,4.762507450401,1.76743405695611588424e-01,6.19856091651994622893e-01,1.97667419534563855165e+01,0.0801847879887807,9.32883522727272707086e-01,10.0,1.85972413679249171103e+00,5.11984421636307285297e+00,2.69458848077365642481e+00,1.96741568339292207667e+01,5.6579197173681556876e+00,1.87902802484607889255e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.6678033591264,2.40035724585362203247e+02,67.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,40,100,'adaptive',3.08747786655399236721e+00,3.08747786655399236721e+00,0.993216192482823,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.61508270255116337388e-01,1.04002392623716155561e+00,1.02648628825135967979e+00,2.11659663865546215921e-01,8.09307988199924888128e-01,5.94173942945672308715e+01,8.09307988199924821515e+00,1.04002392623716147235e-01,0.678157408586131,3.88174575070821532563e+01,1.38491729744883662611e-01,1.0,10.0,2.03514225515308444514e+00,9.86983339859515140801e+00,7.78162855472014047819e+00,2.96866042084683776644e+01,9.61516340896147170269e+00,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.71496109003339203269e+00,1.54485225165874794583e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,46,100,'adaptive',3.2452569422111157138e+00,3.2452569422111157138e+00,0.990107429110258,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.38945005611672289802e-01,1.03970588235294125745e+00,1.03188990498551014241e+00,3.08560924369747913154e-01,8.65100230502916289765e-01,6.02454975543046771218e+01,8.65100230502916289765e+00,1.03970588235294134071e-01,9.89233908174601106466e-01,39.6190499100306,1.61054994388327710197e-01,1.0,9.99999999999999822364e+00,2.96777126692261,9.92482511160037894626e+00,8.32062456495025415392e+00,3.12132209434732423849e+01,9.61810466760961624288e+00,9.61114682063911729414e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.794610794705176815e+00,1.56638293641192149151e+03,46.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,40,100,'adaptive',3.0951081808754037361e+00,3.0951081808754037361e+00,0.993053470879847,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.48347924315165258235e-01,1.03279936974789898762e+00,1.02784244854029682691e+00,2.16736694677871155612e-01,8.17729667909336543907e-01,5.95694191061082065638e+01,8.17729667909336477293e+00,1.03279936974789904313e-01,6.99281792942183177963e-01,3.95166430594900788255e+01,1.51652075684834741764e-01,1.0,10.0,2.09853627942061438105e+00,9.9520049938758958774e+00,7.91760424978706289778e+00,2.99681455230835709357e+01,9.68242263978235,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.72958333816445364305e+00,1.54880489675881335637e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,47,100,'adaptive',3.26022759283923857509e+00,3.26022759283923857509e+00,9.91145798253294740831e-01,70.0,'assumed_lead_time,defaults_used,price_break,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,8.50594227504244515536e-01,1.03050011671335228768e+00,1.0450197359096926597e+00,2.76172969187675088065e-01,9.08534771028518761681e-01,6.13363345057698268209e+01,9.08534771028518761681e+00,1.03050011671335220442e-01,8.93308964829608420643e-01,4.10786704962614663844e+01,1.49405772495755484463e-01,1.0,1.00000000000000017759e+01,2.67998969343636117557e+00,1.01408987632398233107e+01,8.81644510556848715054e+00,3.16373335622446738568e+01,9.70402607220823654188e+00,1.06111468206391172945e+01,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.89953109299843259094e+00,1.59474469715001555413e+03,47.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,47,62,'adaptive',3.39469637044173389028e+00,3.39469637044173389028e+00,9.94039529957232548262e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,0.911259098652625,1.88390409927411806023e+00,7.60932510647633564282e-01,2.08858543417366954164e-01,5.41001217102615394871e-01,4.34566377034078286109e+01,5.41001217102615328258e+00,1.88390409927411794921e-01,3.69472714224075737821e-01,2.3961933427762033943e+01,0.088740901347375,9.97167138810198250276e-01,10.0,1.10864742795475446079e+00,4.03912551037404909948e+00,2.87170253151987431294e+00,1.80194754698486789834e+01,5.3081258243734765756e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.7213067335004814673e+00,8.25676116364748736466e+02,47.0,62.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,56,61,'adaptive',3.63779376257054654075e+00,3.63779376257054654075e+00,9.92898692679806460503e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19664634146341475329e-01,1.91432857295923875007e+00,0.786639817658068,2.48774509803921572981e-01,0.688050862149318,4.6212499504396575391e+01,6.88050862149317943305e+00,1.91432857295923880558e-01,4.33194045936462046597e-01,2.61182497355427436494e+01,8.03353658536585246707e-02,9.98849150141643105094e-01,10.0,1.29953923959541017829e+00,4.10922047954417557491e+00,3.59421507816552043834e+00,1.90029747973051073017e+01,5.22376364290568773185e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.95729846269521345902e+00,8.78037490583534918197e+02,56.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,47,61,'adaptive',3.40378713024483303684e+00,3.40378713024483303684e+00,9.93574883088852445212e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.10736195446092633432e-01,1.90248503773093924351e+00,7.59046951419033222308e-01,2.25140056022408968638e-01,5.17115085072451408088e-01,4.31234984216761745284e+01,5.17115085072451385883e+00,1.90248503773093935453e-01,3.94385044023132791402e-01,2.3377521285017028418e+01,8.92638045539073665679e-02,9.94953966005665768612e-01,10.0,1.18339987730431550616e+00,3.98976568206988524423e+00,2.71810329551503615519e+00,1.78912688548892369051e+01,5.25628312532056796158e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.69277913638718047195e+00,8.19346470011847259271e+02,47.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,56,60,'adaptive',3.64050761197930716761e+00,3.64050761197930716761e+00,9.92064126654139899486e-01,50.0,'assumed_lead_time,defaults_used,forecast',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.15231187669990897681e-01,1.93078898225957029666e+00,7.82400687093528390825e-01,2.78011204481792728593e-01,6.49306738144416084601e-01,4.56131017361205834967e+01,6.49306738144416062397e+00,1.93078898225957029666e-01,4.79977156621441691797e-01,2.53002670600557912896e+01,0.0847688123300091,0.998229461756374,10.0,1.43988393882608978202e+00,4.05223302122792272683e+00,3.36290886321789139756e+00,1.88550258232719052386e+01,5.17922988575228249175e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.90597044771269,8.6664893298629112903e+02,56.0,60.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,26,81,'adaptive',1.77816326507960020819e+00,1.77816326507960020819e+00,9.9833552824114724089e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.46276398666172635643e-01,7.87771898883009802361e-01,9.5852862109855141437e-01,3.18627450980392135093e-02,0.0,4.79264310549275691659e+01,0.0,7.87771898883009857872e-02,1.34834911642007976295e-01,0.0,5.37236013338273643569e-02,0.0,9.99999999999999822364e+00,4.04466637401229178738e-01,1.21675909290196724297e+01,0.0,2.25720575664209022193e+01,1.26940298507462703272e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.51015120193712704121e+00,6.70970034768985925657e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,30,83,'adaptive',1.81465826434315169457e+00,1.81465826434315169457e+00,9.97248050321365542281e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.22551252847380376387e-01,7.69021464007289545783e-01,9.92940721904489564941e-01,5.26960784313725491556e-02,0.0,4.96470360952244789149e+01,0.0,7.69021464007289545783e-02,2.28364417553863968679e-01,0.0,7.74487471526196236126e-02,0.0,10.0,6.8523546997997764052e-01,1.2911742628487642648e+01,0.0,2.35969780984676198438e+01,1.3003538221015389809e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98454347295983080101e+00,9.99762290060981717587e-01,'Contract','2999-12-31',0,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.77977286428530590001e+00,6.95058505333142591115e+01,30.0,83.0,1.0,33.0,250.0,1.36233826309055956467e+02,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,26,81,'adaptive',1.7785279499075246079e+00,1.7785279499075246079e+00,9.9834467369037172002e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.44341372912801513272e-01,7.86467879332802821679e-01,9.60372395504693665557e-01,3.16876750700280096495e-02,0.0,4.80186197752346828355e+01,0.0,7.86467879332802821679e-02,1.34316397946474042068e-01,0.0,5.5658627087198486727e-02,0.0,10.0,4.02911242820369663863e-01,1.22112093925491542738e+01,0.0,2.26141206353695238821e+01,1.27150774529831576129e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.52459732724585350638e+00,6.72260676853285445977e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,30,82,'adaptive',1.82297006992720378448e+00,1.82297006992720378448e+00,9.96722345648536678375e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,0.912504693954187,7.75848449135751794258e-01,9.84359015749435073416e-01,0.0627626050420168,0.0,4.92179507874717501189e+01,0.0,7.75848449135751738747e-02,2.69595516305657811884e-01,0.0,8.74953060458130149612e-02,0.0,10.0,8.08954443511881171602e-01,1.26875167031132374262e+01,0.0,2.3496471146625118819e+01,1.28891151501809346773e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.71253448519424633644e+00,6.89051311024604444793e+01,30.0,82.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','backlog',0,42,106,'adaptive',2.29558376457612300924e+00,2.29558376457612300924e+00,9.98927458015051894513e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.3278268299629729654e-01,1.02467303745397497749e+00,1.23596237278041121143e+00,3.49483543417366954164e-02,0.0,6.1798118639020557909e+01,0.0,1.02467303745397489422e-01,1.1368184132921314855e-01,0.0,0.0672173170037027,0.0,1.00000000000000017759e+01,3.41068351213510534414e-01,12.0620171274481,0.0,2.24030854786616089317e+01,9.75921063059021776098e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.69001154497783634411e+00,5.5618306775118504957e+01,41.25,106.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','backlog',1,50,107,'adaptive',2.37108249489698552636e+00,2.37108249489698552636e+00,9.98475373248106423673e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.39367816091954077606e-01,1.01503052545005534312e+00,1.30637584899875092148e+00,4.96761204481792686959e-02,0.0,6.53187924499375469631e+01,0.0,1.01503052545005537088e-01,1.63134771467395439659e-01,0.0,6.06321839080459223936e-02,0.0,9.99999999999999822364e+00,4.89405187357821791493e-01,1.28703109536485662546e+01,0.0,2.33597161410063876014e+01,9.85192045881190558986e+00,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01417472455997,5.87869132049437936871e+01,49.75,107.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','lost_sales',0,42,106,'adaptive',2.295190857042264998e+00,2.295190857042264998e+00,0.99891939883921,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.2767653758542145681e-01,1.02598555182514328265e+00,1.23399434583336797821e+00,0.0352109593837535,0.0,61.6997172916684,0.0,1.02598555182514317163e-01,1.14389534047041913078e-01,0.0,7.23234624145785431892e-02,0.0,10.0,3.43191571471119893921e-01,1.20274047099220293688e+01,0.0,2.23705962813931478203e+01,9.7467259477590388883e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.68095132089972665312e+00,5.55297455625015601299e+01,41.25,105.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','lost_sales',0,50,107,'adaptive',2.37309760956398552167e+00,2.37309760956398552167e+00,9.98423656834055428532e-01,NULL,'assumed_lead_time',3,'2025-06-30','2026-12-24 19:19:01.460862',0,9.32164415061799367379e-01,1.01580386252861831763e+00,1.30593257756758029941e+00,5.13611694677871127856e-02,0.0,6.52966288783790105298e+01,0.0,1.01580386252861823437e-01,1.6854000970436153195e-01,0.0,6.78355849382006326209e-02,0.0,1.00000000000000017759e+01,5.05620930992867867459e-01,1.28561489647888436136e+01,0.0,2.33617698957817125919e+01,9.84442013747341,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01213403172298122001e+00,5.87669659905411094751e+01,49.75,106.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,38,99,'paper',2.17746967580168337974e+00,2.18658719307845661461e+00,9.98379421462829763633e-01,NULL,'assumed_lead_time,stale',3,'2025-05-26','2026-12-24 19:18:52.449781',1,9.45837202104611529662e-01,9.36026936026936318135e-01,1.20550817371818697054e+00,4.50520833333333328707e-02,0.0,6.02754086859093476382e+01,0.0,9.36026936026936318135e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27560431654676218469e+01,0.0,2.33059690913935497742e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50454050567367,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,38,99,'paper',2.18112907289259183585e+00,2.18439909264890363971e+00,9.9841064648281374616e-01,NULL,'assumed_lead_time,stale',3,'2025-05-26','2026-12-24 19:18:52.449781',1,9.46406443618339476842e-01,9.34539258323980437381e-01,1.20567580654714512355e+00,4.41840277777777803991e-02,0.0,6.02837903273572521794e+01,0.0,9.34539258323980465137e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27952105515587533091e+01,0.0,2.33451364774846794594e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50544499935509890065e+00,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,99,'paper',2.17806590942497901863e+00,2.26705758650655253561e+00,9.95022731814548366813e-01,NULL,'assumed_lead_time,stale',3,'2025-05-26','2026-12-24 19:18:52.449781',1,8.86103373568554619765e-01,9.36026936026936318135e-01,1.19266259492406079267e+00,1.38368055555555563573e-01,0.0,5.96331297462030391915e+01,0.0,9.36026936026936318135e-02,2.34559122085047755401e-01,0.0,0.0809218106995884,0.0,10.0,7.03677366255143210693e-01,1.26207194244604306023e+01,0.0,2.33243967907155749222e+01,1.07087653728868748004e+01,9.5666666666666628771e+00,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.43522982872694626621e+00,NULL,42.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,43,98,'paper',2.18220119525553490902e+00,2.25027141339649316975e+00,9.96290467625899234249e-01,NULL,'assumed_lead_time,stale',3,'2025-05-26','2026-12-24 19:18:52.449781',1,9.10236704580387301355e-01,9.42070578231292143911e-01,1.20507583516520111466e+00,0.103125,0.0,6.02537917582600570645e+01,0.0,9.42070578231292143911e-02,1.60940466392318071164e-01,0.0,6.10041152263374047981e-02,0.0,10.0,4.82821399176954213494e-01,1.26330334511649908788e+01,0.0,2.31158548503419467587e+01,1.05929072445747092241e+01,1.05666666666666628768e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50220774369712817275e+00,NULL,43.0,98.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562808101e-01,1.01127284996575239617e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304436468705277185e-01,5.7185846241828923453e-02,0.0,2.59652218234352645249e+01,0.0,4.34782567255218160839e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.29826109117176642366e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562808101e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.30023123761298471374e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.01288069785280776535e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140766758638854128e-01,5.81727842200700576147e-02,0.0,2.62070383379319444823e+01,0.0,4.30567146874098888309e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.31035191689660042153e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',4,'2025-06-30','2026-12-24 19:19:12.132744',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.32051430625187862235e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,31,60,'paper',1.86048682085997452162e+00,1.91560214835913789066e+00,9.92959486166007931906e-01,60.0,'few_receipts',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.87515451174289204949e-01,9.37037037037036890652e-01,7.57408932178192606521e-01,0.11875,1.02406179143908593331e-01,3.889450840034871959e+01,1.02406179143908593331e+00,9.37037037037036918407e-02,4.00945709495503788133e-01,8.91205682060661,1.04983996342021046466e-01,0.895016003657979,10.0,1.2028371284865113644e+00,8.07849351561986495084e+00,0.706346651149691,1.99876772952560664009e+01,1.07432512131513746567e+01,8.51111111111111284799e+00,2.2488888888888887152e+01,0.0,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.91799556527941739147e+00,1.86693640321673854027e+02,31.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,31,60,'paper',1.87277363523336681794e+00,1.90513662367568636923e+00,9.93438117588932856349e-01,60.0,'few_receipts,order_rules_bind',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.93246187363834431849e-01,9.30888310185185141598e-01,0.76244887247284,1.10677083333333328707e-01,1.01122357684327812687e-01,3.91336672004852772479e+01,1.01122357684327801585e+00,9.30888310185185169354e-02,4.00945709495503788133e-01,9.27090964720308718938e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.2028371284865113644e+00,8.15246511365132775495e+00,7.64375386540938284163e-01,2.01196776286787759602e+01,1.07432512131513746567e+01,8.51111111111111284799e+00,2.2488888888888887152e+01,1.97665267612734396607e-03,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.96053369178591907484e+00,1.87841602562329313737e+02,31.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,34,60,'paper',1.86132757158927408802e+00,1.9759592197793152124e+00,9.90350172924901239746e-01,60.0,'few_receipts',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.627935723114956712e-01,9.37037037037036890652e-01,7.5883634062545779475e-01,1.62760416666666657414e-01,1.17325425450153703055e-01,3.91150712857744267117e+01,1.17325425450153697504e+00,9.37037037037036918407e-02,3.81115399075344141177e-01,9.08111539907534570659e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.14334619722603236802e+00,8.11339922687314185623e+00,0.733399122551295,1.99901445466504661396e+01,1.0739724082839488872e+01,8.70000000000000284217e+00,2.2488888888888887152e+01,0.0,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,3.13220540555921589387e+00,9.99130228919631102613e-01,1.15624618577990068146e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.95722611802312,1.87752342171717231163e+02,34.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,34,60,'paper',1.87308292294738,1.97019892934477591772e+00,9.90592061923583622196e-01,60.0,'few_receipts,order_rules_bind',7,'2025-05-26','2026-12-24 19:18:52.449781',0,0.870364599563727,9.28221450617283672102e-01,7.64634694968251427127e-01,1.5868055555555554692e-01,1.18662228203685396477e-01,3.94183570304494210754e+01,1.18662228203685393701e+00,9.28221450617283672102e-02,3.81115399075344141177e-01,9.42221978048827324414e+00,1.04983996342021046466e-01,0.895016003657979,10.0,1.14334619722603236802e+00,8.18351790527173150735e+00,7.8952967423559328175e-01,2.01163937767333571575e+01,1.0739724082839488872e+01,8.70000000000000284217e+00,2.2488888888888887152e+01,9.12238172843271577505e-03,NULL,'own',1.0,45,5.622222222222221788e+00,3.52948777453857820418e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.01117022280721,1.89208113746157209787e+02,34.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,5.622222222222221788e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,28,100,'paper',2.39803453985845571594e+00,2.45313752892506320435e+00,9.93023165422885600861e-01,74.0,'assumed_lead_time,defaults_used,price_break',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.09320388349514585613e-01,7.44444444444444353159e-01,1.01644954318272717763e+00,1.55815972222222209886e-01,5.36427569075669352649e-01,5.61867528498930539609e+01,5.36427569075669286036e+00,7.44444444444444380915e-02,6.97986282578874739357e-01,3.16666666666666642973e+01,1.78886145404663854385e-01,1.0,10.0,2.09395884773662421807e+00,1.36082089552238763021e+01,6.73507462686567,3.24372424298261705652e+01,1.35265951722867132649e+01,5.66666666666666429819e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.54747426341846860964e+00,1.46085557409721945986e+03,28.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,28,100,'paper',2.42965078157869118768e+00,2.48060066649951949102e+00,9.92280783582089598304e-01,74.0,'assumed_lead_time,defaults_used,price_break',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.05403288958496443861e-01,7.38697916666666731799e-01,1.01991167516376179946e+00,1.72395833333333331482e-01,5.49595241335757545009e-01,5.64915361715456683117e+01,5.49595241335757567213e+00,7.38697916666666704044e-02,6.97986282578874739357e-01,3.23646529492455456997e+01,1.78886145404663854385e-01,1.0,10.0,2.09395884773662421807e+00,1.37356923080471631242e+01,7.03525137666117394985e+00,3.28649025324449581839e+01,1.35265951722867132649e+01,5.66666666666666429819e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.58841530662553687136e+00,1.46877994046018739027e+03,28.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,31,100,'paper',2.39805492815762288927e+00,2.53939669188778305297e+00,9.88079135572139333199e-01,74.0,'assumed_lead_time,defaults_used,price_break',7,'2025-05-26','2026-12-24 19:18:52.449781',0,7.5029126213592234329e-01,7.44444444444444353159e-01,1.00467344505769751172e+00,2.66232638888888872852e-01,5.24046163496752370747e-01,55.4741338878524,5.24046163496752370747e+00,7.44444444444444380915e-02,8.61277853985672248171e-01,3.09444444444444357591e+01,2.26096021947873704327e-01,1.0,10.0,2.58383356195701674451e+00,1.34749212271973437535e+01,6.4313640132669931404e+00,3.2490118802421349641e+01,1.3548529860983148154e+01,4.94444444444444286546e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.45174932821897861856e+00,1.44232748108416240027e+03,31.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,32,100,'paper',2.43024479526584302746e+00,2.55624528795547600878e+00,0.989882618159204,74.0,'assumed_lead_time,defaults_used,price_break',7,'2025-05-26','2026-12-24 19:18:52.449781',0,7.74029030992546163147e-01,7.36912615740740739589e-01,1.0210789812691454248e+00,2.25954861111111099392e-01,5.72298829834479105826e-01,5.67769373618020622984e+01,5.72298829834479061418e+00,7.36912615740740739589e-02,6.48295686633134637943e-01,3.25927401310775692881e+01,1.78886145404663854385e-01,1.0,10.0,1.94488705989940391383e+00,1.37770674406973174801e+01,7.13476148005043953048e+00,3.28567159806471664751e+01,1.35199203161148968628e+01,5.94444444444444286546e+00,2.23333333333333357013e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,7.44444444444444464181e+00,3.84450866998375362371e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.62675277994355926836e+00,1.47620037140685371923e+03,32.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.44444444444444552999e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,34,54,'paper',2.58848264524638560502e+00,2.65731571016985501643e+00,9.95068705673758824303e-01,46.0,'assumed_lead_time,defaults_used',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.14563469807440632131e-01,1.54732510288065849834e+00,6.63515802257234943439e-01,1.23611111111111116045e-01,3.22863693920850458596e-01,3.64044270520702539783e+01,3.22863693920850458596e+00,1.54732510288065838732e-01,2.64230452674896698628e-01,1.69374485596707735624e+01,0.0809218106995884,9.98628257887517190027e-01,10.0,7.92691358024690151395e-01,4.30123743704741201554e+00,1.71668515518845854472e+00,1.68106139502605600455e+01,6.49438928289991945774e+00,8.93333333333332646475e+00,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.35691281208287506387e+00,6.91684113989334832701e+02,34.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,34,54,'paper',2.60038171735803347317e+00,2.65393468788787600942e+00,9.95082557624113461791e-01,46.0,'assumed_lead_time,defaults_used',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.16431924882629145301e-01,1.53971622085048,6.64990978339076166392e-01,1.23263888888888895056e-01,3.25963599809430903953e-01,3.65091849150481166934e+01,3.25963599809430881748e+00,0.153971622085048,2.64230452674896698628e-01,1.72013165563063346046e+01,0.0809218106995884,9.98628257887517190027e-01,10.0,7.92691358024690151395e-01,4.32460962480952826325e+00,1.77059017382468408818e+00,1.68878911566589025024e+01,6.49438928289991945774e+00,8.93333333333332646475e+00,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.3694503222796932107e+00,6.93674513385914224281e+02,34.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,38,54,'paper',2.58872651376460138905e+00,2.78803922620763167117e+00,9.90338264627659614625e-01,46.0,'assumed_lead_time,defaults_used',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.72873434286782545754e-01,1.54732510288065849834e+00,6.56432624143877263556e-01,0.2421875,3.42093999183095964777e-01,3.62425711990248231595e+01,3.42093999183095931471e+00,1.54732510288065838732e-01,2.8397183356195654369e-01,16.7604999237921,1.11045267489711940722e-01,9.95336076817558312868e-01,10.0,8.5191550068586963107e-01,4.28539505063046188837e+00,1.6810034702519378591e+00,1.68183140215682698222e+01,6.4967519481656577085e+00,8.75555555555555,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.33754176584073558586e+00,6.88608852781471682648e+02,38.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,38,54,'paper',2.60142541499021540118e+00,2.78128347864706970682e+00,9.90300171764184389289e-01,46.0,'assumed_lead_time,defaults_used',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.6714474429137577971e-01,1.53231631515775035268e+00,6.59070455367635310572e-01,2.43142361111111121596e-01,0.346754347010573,36.4210662384875,3.46754347010573,1.53231631515775040819e-01,2.8397183356195654369e-01,1.70434969445965478485e+01,1.11045267489711940722e-01,9.98628257887517190027e-01,10.0,8.5191550068586963107e-01,4.31065073528164433014e+00,1.73824939687782320518e+00,1.69008156328453367227e+01,6.4967519481656577085e+00,8.75555555555555,2.50666666666666735361e+01,0.0,2.45441621227460160525e-02,'own',1.0,45,8.35555555555555606872e+00,4.02302017867480898871e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,4.35890420407430045912e+00,6.92000258531262488767e+02,38.0,54.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,8.35555555555555784508e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,28,84,'paper',1.84163849087682640615e+00,1.85754344000783899737e+00,9.96802366780045301375e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.09936732415333127121e-01,7.77777777777777790113e-01,1.01709205111895029105e+00,6.26736111111111104943e-02,0.0,5.08546025559475083337e+01,0.0,7.77777777777777790113e-02,2.64230452674896920672e-01,0.0,0.0809218106995884,0.0,10.0,7.92691358024690817529e-01,1.29599999999999973001e+01,0.0,2.37526913580246876742e+01,1.28975862937767686848e+01,8.39999999999999857891e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.78386773815523,7.11964435783265088292e+01,28.0,84.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,28,84,'paper',1.84690652878697081362e+00,1.86134872834812803432e+00,9.96527777777777790113e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.03057419835943342434e-01,7.75077160493826911036e-01,1.01821601229874558747e+00,6.8055555555555549696e-02,0.0,5.09108006149372798159e+01,0.0,0.0775077160493827,2.64230452674896920672e-01,0.0,0.0809218106995884,0.0,10.0,7.92691358024690817529e-01,1.30279449735449723843e+01,0.0,2.38206363315696627584e+01,1.28975862937767686848e+01,8.39999999999999857891e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.79246948187815391406e+00,7.12751208609121817989e+01,28.0,84.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,31,84,'paper',1.84256218666991311572e+00,1.91180250259826167713e+00,9.93777458900226728921e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.74209155191663533912e-01,7.77777777777777790113e-01,1.01206291926492819577e+00,1.21961805555555552471e-01,0.0,5.0603145963246412009e+01,0.0,7.77777777777777790113e-02,2.93842524005486604998e-01,0.0,1.110452674897118297e-01,0.0,10.0,8.81527572016459814996e-01,1.28914285714285696831e+01,0.0,2.37729561434450289416e+01,1.29021187536743067171e+01,8.13333333333333285963e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.99225292894935579468e+00,9.99238236961451198325e-01,'Contract','2999-12-31',0,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.74537948417036847814e+00,7.08444043485449697055e+01,31.0,84.0,1.0,33.0,250.0,1.35799452003023333188e+02,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,32,83,'paper',1.84773497320393276233e+00,1.88789704972099259272e+00,9.96022888321995480964e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.07817109144542833121e-01,7.84018016510486415171e-01,1.02592764432161720478e+00,7.79513888888888895056e-02,0.0,5.12963822160808646799e+01,0.0,7.84018016510486387415e-02,2.04887791495198701152e-01,0.0,0.0809218106995884,0.0,10.0,0.614663374485596,1.29170582245737772806e+01,0.0,2.35317215990593737724e+01,1.27354420089023250288e+01,9.13333333333333285963e+00,19.6,0.0,NULL,'own',1.0,45,6.5333333333333332149e+00,3.67937192707910165623e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.8514870738899276148e+00,71.8149351025132,32.0,83.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.53333333333333410308e+00);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','backlog',0,41,103,'paper',2.27775342807542502399e+00,2.28642237942576143083e+00,9.98362445414847199387e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.4460726846424380998e-01,9.88133764832793803911e-01,1.24828861459296769353e+00,0.05,0.0,6.2414430729648380236e+01,0.0,9.88133764832793831667e-02,1.83308641975308883598e-01,0.0,6.1004115226337474187e-02,0.0,10.0,5.49925925925926595283e-01,1.25421615720523966781e+01,0.0,2.30920874979783228306e+01,1.01380980106744278401e+01,1.04666666666666579037e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.13242223326239344061e+00,NULL,41.0,103.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','continuous','lost_sales',0,41,103,'paper',2.28141308783473162336e+00,2.28590903299267234061e+00,9.98419304949053842967e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.45406515996477847529e-01,9.86571826681050145779e-01,1.25107331742273308883e+00,4.82638888888888908934e-02,0.0,6.25536658711366584401e+01,0.0,9.86571826681050118024e-02,1.83308641975308883598e-01,0.0,6.1004115226337474187e-02,0.0,10.0,5.49925925925926595283e-01,1.25792635613779655299e+01,0.0,2.31291894873038899054e+01,1.01380980106744278401e+01,1.04666666666666579037e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.14610254192390570437e+00,NULL,41.0,103.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','backlog',1,46,104,'paper',2.27794475848041333421e+00,2.36800041162414931505e+00,9.95741220887918498938e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,0.894347440071027,9.78632478632478486346e-01,1.25933321076944859662e+00,1.3003472222222223209e-01,0.0,6.29666605384724320515e+01,0.0,9.78632478632478486346e-02,1.90501691815272267138e-01,0.0,8.0921810699588536675e-02,0.0,10.0,5.71505075445816856927e-01,1.2747947598253267287e+01,0.0,2.33194526736990823687e+01,1.02370580264883965777e+01,1.03777777777777693304e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.18668062059226731008e+00,NULL,46.0,104.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('RETIRED','','periodic','lost_sales',0,46,104,'paper',2.28174782605895121179e+00,2.36520397356780076592e+00,9.95812295305676831169e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,0.893281807372176,9.74534254807692512656e-01,1.26280513542677463867e+00,1.27864583333333337034e-01,0.0,6.31402567713387341541e+01,0.0,9.74534254807692540412e-02,1.90501691815272267138e-01,0.0,8.0921810699588536675e-02,0.0,10.0,5.71505075445816856927e-01,1.27868798217334216364e+01,0.0,2.33583848971792384929e+01,1.02370580264883965777e+01,1.03777777777777693304e+01,3.05333333333333420975e+01,0.0,NULL,'own',1.0,45,1.01777777777777771466e+01,4.41355935417657,'quoted',0,3.0,'Fax rolls',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.20373701901799634583e+00,NULL,46.0,104.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.01777777777777806984e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','backlog',0,44,108,'paper',2.37385008466045155373e+00,2.37377743556573594929e+00,9.98484599407147621619e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.32938856015779083286e-01,1.02674897119341568263e+00,1.29661613798343156034e+00,5.04123263888888867301e-02,0.0,6.48308068991715771281e+01,0.0,1.02674897119341565487e-01,1.83308641975309105642e-01,0.0,6.10041152263375296982e-02,0.0,10.0,5.49925925925927261417e-01,1.2609378757515026237e+01,0.0,2.31593046834409541654e+01,9.75600979737252238521e+00,1.07333333333333271755e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.84646555202950057861e+00,5.83477262092544179949e+01,44.0,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','lost_sales',0,44,108,'paper',2.37751004544032573662e+00,2.3766158182446228686e+00,9.98389356838677355376e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,0.932447710570944,1.02509524498456827679e+00,1.29793984409338780672e+00,5.35807291666666671292e-02,0.0,6.48969922046693881156e+01,0.0,1.02509524498456822128e-01,1.83308641975309105642e-01,0.0,6.10041152263375296982e-02,0.0,10.0,5.49925925925927261417e-01,1.26450853707414818667e+01,0.0,2.31950112966674097951e+01,9.75600979737252238521e+00,1.07333333333333271755e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.85243416675375183189e+00,5.84072929842024493032e+01,44.0,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','backlog',1,50,108,'paper',2.37398972064192514963e+00,2.46920822621967150922e+00,9.95779319054776235198e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.81375035221189095935e-01,1.02674897119341568263e+00,1.30205126891514466613e+00,1.40407986111111104943e-01,0.0,6.51025634457572266455e+01,0.0,1.02674897119341565487e-01,1.86905166895290797413e-01,0.0,8.09218106995885921861e-02,0.0,10.0,5.60715500685872392239e-01,1.26007214428857654557e+01,0.0,2.31614369435716369602e+01,9.75633413328715,1.06888888888888828883e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.87097265542900803581e+00,5.85923071011815039827e+01,49.5,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','lost_sales',0,50,108,'paper',2.37772136598172956212e+00,2.4717479954443346557e+00,9.95475325651302589413e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.81653454133635383627e-01,1.0221032664609053242e+00,1.29912389565009611658e+00,1.50520833333333325931e-01,0.0,6.49561947825048093809e+01,0.0,1.0221032664609053242e-01,1.86905166895290797413e-01,0.0,8.09218106995885921861e-02,0.0,10.0,5.60715500685872392239e-01,1.26371286216878218053e+01,0.0,2.31978441223736950868e+01,9.75633413328715,1.06888888888888828883e+01,3.32666666666666728242e+01,0.0,NULL,'own',1.0,45,1.10888888888888885735e+01,4.62275637939204830928e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.85777307657859,5.84605753042543270243e+01,49.5,108.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.10888888888888903494e+01);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,38,99,'paper',2.17746967580168337974e+00,2.18658719307845661461e+00,9.98379421462829763633e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.45837202104611529662e-01,9.36026936026936318135e-01,1.20550817371818697054e+00,4.50520833333333328707e-02,0.0,6.02754086859093476382e+01,0.0,9.36026936026936318135e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27560431654676218469e+01,0.0,2.33059690913935497742e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50454050567367,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,38,99,'paper',2.18112907289259183585e+00,2.18439909264890363971e+00,9.9841064648281374616e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.46406443618339476842e-01,9.34539258323980437381e-01,1.20567580654714512355e+00,4.41840277777777803991e-02,0.0,6.02837903273572521794e+01,0.0,9.34539258323980465137e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27952105515587533091e+01,0.0,2.33451364774846794594e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50544499935509890065e+00,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,99,'paper',2.17806590942497901863e+00,2.26705758650655253561e+00,9.95022731814548366813e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,8.86103373568554619765e-01,9.36026936026936318135e-01,1.19266259492406079267e+00,1.38368055555555563573e-01,0.0,5.96331297462030391915e+01,0.0,9.36026936026936318135e-02,2.34559122085047755401e-01,0.0,0.0809218106995884,0.0,10.0,7.03677366255143210693e-01,1.26207194244604306023e+01,0.0,2.33243967907155749222e+01,1.07087653728868748004e+01,9.5666666666666628771e+00,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.43522982872694626621e+00,NULL,42.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,43,98,'paper',2.18220119525553490902e+00,2.25027141339649316975e+00,9.96290467625899234249e-01,NULL,'assumed_lead_time',7,'2025-05-26','2026-12-24 19:18:52.449781',0,9.10236704580387301355e-01,9.42070578231292143911e-01,1.20507583516520111466e+00,0.103125,0.0,6.02537917582600570645e+01,0.0,9.42070578231292143911e-02,1.60940466392318071164e-01,0.0,6.10041152263374047981e-02,0.0,10.0,4.82821399176954213494e-01,1.26330334511649908788e+01,0.0,2.31158548503419467587e+01,1.05929072445747092241e+01,1.05666666666666628768e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50220774369712817275e+00,NULL,43.0,98.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('00417','','continuous','backlog',0,61,60,'adaptive',3.36195367782640497367e+00,3.36195367782640497367e+00,0.991166775097111,60.0,'few_receipts,order_rules_bind,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.21430904933028482872e-01,1.78650696389667,0.894481406536171,2.84051120448179261757e-01,3.96914186945384883653e-01,48.6932121962624,3.96914186945384850346e+00,0.178650696389667,0.529708165681842,1.86957563920454497008e+01,7.85690950669715171272e-02,9.22585227272727292913e-01,10.0,1.58998048252001411562e+00,5.00687332662369133373e+00,2.22173322000183404156e+00,1.8818587029145540157e+01,5.5975152641937260256e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,4.54168621483441725672e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.545130235406209529e+00,2.33727418542059524504e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','continuous','lost_sales',0,61,60,'adaptive',3.34095690096274333669e+00,3.34095690096274333669e+00,9.91844578795360476419e-01,60.0,'few_receipts,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.28065843621399211293e-01,1.77193724712107059104e+00,9.01622278390842635253e-01,2.62254901960784325698e-01,4.05142473490045784689e-01,4.91325386544425910537e+01,4.05142473490045773587e+00,1.77193724712107064656e-01,4.9308313870749831409e-01,1.92174953744431142865e+01,7.1934156378600788706e-02,9.22585227272727292913e-01,10.0,1.48004621713821515882e+00,5.08834203838618,2.28643804484777968255e+00,1.88548263003721778829e+01,5.6435407158167452124e+00,1.81469157764095925244e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.5861379216570252737e+00,2.35836185541324425693e+02,61.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','periodic','backlog',1,68,60,'adaptive',3.51158713258812360535e+00,3.51158713258812360535e+00,9.90002614407564318632e-01,60.0,'few_receipts,order_rules_bind,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19333768778576088109e-01,1.7856948334889515273e+00,9.08153011904933693543e-01,3.21341036414565850432e-01,4.96398250779672089993e-01,5.03716331030434076847e+01,4.96398250779672078891e+00,1.78569483348895163832e-01,5.99792863223018057894e-01,2.02185257344028634918e+01,8.06662312214239118901e-02,9.32883522727272707086e-01,10.0,1.79952940663841620683e+00,5.085712266583385599e+00,2.77986048607080427075e+00,1.9665102159292608519e+01,5.60006100284316676862e+00,1.97902802484607889255e+01,4.28530842235904074755e+01,5.77851360336678609996e-03,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,5.94295461067722552428e+00,8.90785770595996173604e-01,2.43136747808910191892e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.7017976900074858193e+00,2.41783838894608351212e+02,68.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('00417','','periodic','lost_sales',0,67,60,'adaptive',3.47727748301824179932e+00,3.47727748301824179932e+00,9.89773853745683496185e-01,60.0,'few_receipts,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19815212011219296428e-01,1.76743405695611599526e+00,9.04898703430989215235e-01,3.28693977591036412544e-01,4.76250745040100065263e-01,5.00074426219504601914e+01,4.762507450401,1.76743405695611588424e-01,6.19856091651994622893e-01,1.97667419534563855165e+01,0.0801847879887807,9.32883522727272707086e-01,10.0,1.85972413679249171103e+00,5.11984421636307285297e+00,2.69458848077365642481e+00,1.96741568339292207667e+01,5.6579197173681556876e+00,1.87902802484607889255e+01,4.28530842235904074755e+01,0.0,NULL,'own',1.0,77,5.54545454545454585826e+00,3.52558535084823931882e+00,'item',1,4.0,'Hex bolts, 5% "off"','Acme',10.0,0.02,3.0,0.1,1.0,10.0,NULL,NULL,0.97,NULL,NULL,NULL,40.0,100.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,4.8,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,4.6678033591264,2.40035724585362203247e+02,67.0,60.0,1.0,NULL,NULL,NULL,NULL,4.8,NULL,1.07132710558976018688e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','backlog',0,40,100,'adaptive',3.08747786655399236721e+00,3.08747786655399236721e+00,0.993216192482823,70.0,'assumed_lead_time,defaults_used,price_break,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,8.61508270255116337388e-01,1.04002392623716155561e+00,1.02648628825135967979e+00,2.11659663865546215921e-01,8.09307988199924888128e-01,5.94173942945672308715e+01,8.09307988199924821515e+00,1.04002392623716147235e-01,0.678157408586131,3.88174575070821532563e+01,1.38491729744883662611e-01,1.0,10.0,2.03514225515308444514e+00,9.86983339859515140801e+00,7.78162855472014047819e+00,2.96866042084683776644e+01,9.61516340896147170269e+00,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.71496109003339203269e+00,1.54485225165874794583e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','continuous','lost_sales',0,40,100,'adaptive',3.0951081808754037361e+00,3.0951081808754037361e+00,0.993053470879847,70.0,'assumed_lead_time,defaults_used,price_break,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,8.48347924315165258235e-01,1.03279936974789898762e+00,1.02784244854029682691e+00,2.16736694677871155612e-01,8.17729667909336543907e-01,5.95694191061082065638e+01,8.17729667909336477293e+00,1.03279936974789904313e-01,6.99281792942183177963e-01,3.95166430594900788255e+01,1.51652075684834741764e-01,1.0,10.0,2.09853627942061438105e+00,9.9520049938758958774e+00,7.91760424978706289778e+00,2.99681455230835709357e+01,9.68242263978235,8.809554417690673489e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.72958333816445364305e+00,1.54880489675881335637e+03,40.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','backlog',1,46,100,'adaptive',3.2452569422111157138e+00,3.2452569422111157138e+00,0.990107429110258,70.0,'assumed_lead_time,defaults_used,price_break,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,8.38945005611672289802e-01,1.03970588235294125745e+00,1.03188990498551014241e+00,3.08560924369747913154e-01,8.65100230502916289765e-01,6.02454975543046771218e+01,8.65100230502916289765e+00,1.03970588235294134071e-01,9.89233908174601106466e-01,39.6190499100306,1.61054994388327710197e-01,1.0,9.99999999999999822364e+00,2.96777126692261,9.92482511160037894626e+00,8.32062456495025415392e+00,3.12132209434732423849e+01,9.61810466760961624288e+00,9.61114682063911729414e+00,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.794610794705176815e+00,1.56638293641192149151e+03,46.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-1','north','periodic','lost_sales',0,47,100,'adaptive',3.26022759283923857509e+00,3.26022759283923857509e+00,9.91145798253294740831e-01,70.0,'assumed_lead_time,defaults_used,price_break,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,8.50594227504244515536e-01,1.03050011671335228768e+00,1.0450197359096926597e+00,2.76172969187675088065e-01,9.08534771028518761681e-01,6.13363345057698268209e+01,9.08534771028518761681e+00,1.03050011671335220442e-01,8.93308964829608420643e-01,4.10786704962614663844e+01,1.49405772495755484463e-01,1.0,1.00000000000000017759e+01,2.67998969343636117557e+00,1.01408987632398233107e+01,8.81644510556848715054e+00,3.16373335622446738568e+01,9.70402607220823654188e+00,1.06111468206391172945e+01,3.11904455823093265101e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,5.89953109299843259094e+00,1.59474469715001555413e+03,47.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,1.03968151941031088374e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','backlog',0,47,62,'adaptive',3.39469637044173389028e+00,3.39469637044173389028e+00,9.94039529957232548262e-01,50.0,'assumed_lead_time,defaults_used,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,0.911259098652625,1.88390409927411806023e+00,7.60932510647633564282e-01,2.08858543417366954164e-01,5.41001217102615394871e-01,4.34566377034078286109e+01,5.41001217102615328258e+00,1.88390409927411794921e-01,3.69472714224075737821e-01,2.3961933427762033943e+01,0.088740901347375,9.97167138810198250276e-01,10.0,1.10864742795475446079e+00,4.03912551037404909948e+00,2.87170253151987431294e+00,1.80194754698486789834e+01,5.3081258243734765756e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.7213067335004814673e+00,8.25676116364748736466e+02,47.0,62.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','continuous','lost_sales',0,47,61,'adaptive',3.40378713024483303684e+00,3.40378713024483303684e+00,9.93574883088852445212e-01,50.0,'assumed_lead_time,defaults_used,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.10736195446092633432e-01,1.90248503773093924351e+00,7.59046951419033222308e-01,2.25140056022408968638e-01,5.17115085072451408088e-01,4.31234984216761745284e+01,5.17115085072451385883e+00,1.90248503773093935453e-01,3.94385044023132791402e-01,2.3377521285017028418e+01,8.92638045539073665679e-02,9.94953966005665768612e-01,10.0,1.18339987730431550616e+00,3.98976568206988524423e+00,2.71810329551503615519e+00,1.78912688548892369051e+01,5.25628312532056796158e+00,1.19666306900775651909e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.69277913638718047195e+00,8.19346470011847259271e+02,47.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','backlog',1,56,61,'adaptive',3.63779376257054654075e+00,3.63779376257054654075e+00,9.92898692679806460503e-01,50.0,'assumed_lead_time,defaults_used,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.19664634146341475329e-01,1.91432857295923875007e+00,0.786639817658068,2.48774509803921572981e-01,0.688050862149318,4.6212499504396575391e+01,6.88050862149317943305e+00,1.91432857295923880558e-01,4.33194045936462046597e-01,2.61182497355427436494e+01,8.03353658536585246707e-02,9.98849150141643105094e-01,10.0,1.29953923959541017829e+00,4.10922047954417557491e+00,3.59421507816552043834e+00,1.90029747973051073017e+01,5.22376364290568773185e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.95729846269521345902e+00,8.78037490583534918197e+02,56.0,61.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('CAGED-2','north','periodic','lost_sales',0,56,60,'adaptive',3.64050761197930716761e+00,3.64050761197930716761e+00,9.92064126654139899486e-01,50.0,'assumed_lead_time,defaults_used,forecast',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.15231187669990897681e-01,1.93078898225957029666e+00,7.82400687093528390825e-01,2.78011204481792728593e-01,6.49306738144416084601e-01,4.56131017361205834967e+01,6.49306738144416062397e+00,1.93078898225957029666e-01,4.79977156621441691797e-01,2.53002670600557912896e+01,0.0847688123300091,0.998229461756374,10.0,1.43988393882608978202e+00,4.05223302122792272683e+00,3.36290886321789139756e+00,1.88550258232719052386e+01,5.17922988575228249175e+00,1.51277358050904950914e+01,3.50333693099224348084e+01,0.0,3.37354661587146303913e-02,'own',1.0,80,8.2,4.04474968323133765579e+00,'quoted',0,3.0,'Tap','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,19.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,3.90597044771269,8.6664893298629112903e+02,56.0,60.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.16777897699741455288e+01);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','backlog',0,26,81,'adaptive',1.77816326507960020819e+00,1.77816326507960020819e+00,9.9833552824114724089e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.46276398666172635643e-01,7.87771898883009802361e-01,9.5852862109855141437e-01,3.18627450980392135093e-02,0.0,4.79264310549275691659e+01,0.0,7.87771898883009857872e-02,1.34834911642007976295e-01,0.0,5.37236013338273643569e-02,0.0,9.99999999999999822364e+00,4.04466637401229178738e-01,1.21675909290196724297e+01,0.0,2.25720575664209022193e+01,1.26940298507462703272e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.51015120193712704121e+00,6.70970034768985925657e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','continuous','lost_sales',0,26,81,'adaptive',1.7785279499075246079e+00,1.7785279499075246079e+00,9.9834467369037172002e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.44341372912801513272e-01,7.86467879332802821679e-01,9.60372395504693665557e-01,3.16876750700280096495e-02,0.0,4.80186197752346828355e+01,0.0,7.86467879332802821679e-02,1.34316397946474042068e-01,0.0,5.5658627087198486727e-02,0.0,10.0,4.02911242820369663863e-01,1.22112093925491542738e+01,0.0,2.26141206353695238821e+01,1.27150774529831576129e+01,6.85533975298698905476e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.52459732724585350638e+00,6.72260676853285445977e+01,26.0,81.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','backlog',1,30,83,'adaptive',1.81465826434315169457e+00,1.81465826434315169457e+00,9.97248050321365542281e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.22551252847380376387e-01,7.69021464007289545783e-01,9.92940721904489564941e-01,5.26960784313725491556e-02,0.0,4.96470360952244789149e+01,0.0,7.69021464007289545783e-02,2.28364417553863968679e-01,0.0,7.74487471526196236126e-02,0.0,10.0,6.8523546997997764052e-01,1.2911742628487642648e+01,0.0,2.35969780984676198438e+01,1.3003538221015389809e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,33,250,2.98454347295983080101e+00,9.99762290060981717587e-01,'Contract','2999-12-31',0,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.77977286428530590001e+00,6.95058505333142591115e+01,30.0,83.0,1.0,33.0,250.0,1.36233826309055956467e+02,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('PINNED','','periodic','lost_sales',0,30,82,'adaptive',1.82297006992720378448e+00,1.82297006992720378448e+00,9.96722345648536678375e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,0.912504693954187,7.75848449135751794258e-01,9.84359015749435073416e-01,0.0627626050420168,0.0,4.92179507874717501189e+01,0.0,7.75848449135751738747e-02,2.69595516305657811884e-01,0.0,8.74953060458130149612e-02,0.0,10.0,8.08954443511881171602e-01,1.26875167031132374262e+01,0.0,2.3496471146625118819e+01,1.28891151501809346773e+01,7.66456304515148545419e+00,1.91446602470130109452e+01,0.0,NULL,'own',1.0,80,6.4,3.6660605559646723961e+00,'quoted',0,3.0,'Müller''s tape','Acme',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,1.4,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,7.71253448519424633644e+00,6.89051311024604444793e+01,30.0,82.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,6.38155341567100364841e+00);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','backlog',0,42,106,'adaptive',2.29558376457612300924e+00,2.29558376457612300924e+00,9.98927458015051894513e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.3278268299629729654e-01,1.02467303745397497749e+00,1.23596237278041121143e+00,3.49483543417366954164e-02,0.0,6.1798118639020557909e+01,0.0,1.02467303745397489422e-01,1.1368184132921314855e-01,0.0,0.0672173170037027,0.0,1.00000000000000017759e+01,3.41068351213510534414e-01,12.0620171274481,0.0,2.24030854786616089317e+01,9.75921063059021776098e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.69001154497783634411e+00,5.5618306775118504957e+01,41.25,106.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','continuous','lost_sales',0,42,106,'adaptive',2.295190857042264998e+00,2.295190857042264998e+00,0.99891939883921,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.2767653758542145681e-01,1.02598555182514328265e+00,1.23399434583336797821e+00,0.0352109593837535,0.0,61.6997172916684,0.0,1.02598555182514317163e-01,1.14389534047041913078e-01,0.0,7.23234624145785431892e-02,0.0,10.0,3.43191571471119893921e-01,1.20274047099220293688e+01,0.0,2.23705962813931478203e+01,9.7467259477590388883e+00,8.66757825066349596454e+00,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,5.68095132089972665312e+00,5.55297455625015601299e+01,41.25,105.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','backlog',1,50,107,'adaptive',2.37108249489698552636e+00,2.37108249489698552636e+00,9.98475373248106423673e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.39367816091954077606e-01,1.01503052545005534312e+00,1.30637584899875092148e+00,4.96761204481792686959e-02,0.0,6.53187924499375469631e+01,0.0,1.01503052545005537088e-01,1.63134771467395439659e-01,0.0,6.06321839080459223936e-02,0.0,9.99999999999999822364e+00,4.89405187357821791493e-01,1.28703109536485662546e+01,0.0,2.33597161410063876014e+01,9.85192045881190558986e+00,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01417472455997,5.87869132049437936871e+01,49.75,107.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('ROPE','','periodic','lost_sales',0,50,107,'adaptive',2.37309760956398552167e+00,2.37309760956398552167e+00,9.98423656834055428532e-01,NULL,'assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:01.460862',0,9.32164415061799367379e-01,1.01580386252861831763e+00,1.30593257756758029941e+00,5.13611694677871127856e-02,0.0,6.52966288783790105298e+01,0.0,1.01580386252861823437e-01,1.6854000970436153195e-01,0.0,6.78355849382006326209e-02,0.0,1.00000000000000017759e+01,5.05620930992867867459e-01,1.28561489647888436136e+01,0.0,2.33617698957817125919e+01,9.84442013747341,1.17371746257740809942e+01,3.25824217493365040363e+01,0.0,NULL,'own',1.0,80,10.9,4.69999999999999928945e+00,'quoted',0,3.0,'Rope, by the metre',NULL,10.0,0.02,3.0,0.1,1.0,0.25,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,3,0.9,NULL,'always',90.0,NULL,NULL,1,0,NULL,NULL,NULL,6.01213403172298122001e+00,5.87669659905411094751e+01,49.75,106.75,0.25,NULL,NULL,NULL,NULL,NULL,NULL,1.08608072497788352704e+01);
INSERT INTO "policy_history" VALUES('STALE','','continuous','backlog',0,38,99,'paper',2.17746967580168337974e+00,2.18658719307845661461e+00,9.98379421462829763633e-01,NULL,'assumed_lead_time,stale',8,'2025-05-26','2026-12-24 19:18:52.449781',1,9.45837202104611529662e-01,9.36026936026936318135e-01,1.20550817371818697054e+00,4.50520833333333328707e-02,0.0,6.02754086859093476382e+01,0.0,9.36026936026936318135e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27560431654676218469e+01,0.0,2.33059690913935497742e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50454050567367,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','continuous','lost_sales',0,38,99,'paper',2.18112907289259183585e+00,2.18439909264890363971e+00,9.9841064648281374616e-01,NULL,'assumed_lead_time,stale',8,'2025-05-26','2026-12-24 19:18:52.449781',1,9.46406443618339476842e-01,9.34539258323980437381e-01,1.20567580654714512355e+00,4.41840277777777803991e-02,0.0,6.02837903273572521794e+01,0.0,9.34539258323980465137e-02,1.83308641975308467264e-01,0.0,6.10041152263374047981e-02,0.0,10.0,5.49925925925925374038e-01,1.27952105515587533091e+01,0.0,2.33451364774846794594e+01,1.07032347455369016844e+01,1.01999999999999957367e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50544499935509890065e+00,NULL,38.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','backlog',1,42,99,'paper',2.17806590942497901863e+00,2.26705758650655253561e+00,9.95022731814548366813e-01,NULL,'assumed_lead_time,stale',8,'2025-05-26','2026-12-24 19:18:52.449781',1,8.86103373568554619765e-01,9.36026936026936318135e-01,1.19266259492406079267e+00,1.38368055555555563573e-01,0.0,5.96331297462030391915e+01,0.0,9.36026936026936318135e-02,2.34559122085047755401e-01,0.0,0.0809218106995884,0.0,10.0,7.03677366255143210693e-01,1.26207194244604306023e+01,0.0,2.33243967907155749222e+01,1.07087653728868748004e+01,9.5666666666666628771e+00,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.43522982872694626621e+00,NULL,42.0,99.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('STALE','','periodic','lost_sales',0,43,98,'paper',2.18220119525553490902e+00,2.25027141339649316975e+00,9.96290467625899234249e-01,NULL,'assumed_lead_time,stale',8,'2025-05-26','2026-12-24 19:18:52.449781',1,9.10236704580387301355e-01,9.42070578231292143911e-01,1.20507583516520111466e+00,0.103125,0.0,6.02537917582600570645e+01,0.0,9.42070578231292143911e-02,1.60940466392318071164e-01,0.0,6.10041152263374047981e-02,0.0,10.0,4.82821399176954213494e-01,1.26330334511649908788e+01,0.0,2.31158548503419467587e+01,1.05929072445747092241e+01,1.05666666666666628768e+01,2.78000000000000042628e+01,0.0,NULL,'own',1.0,45,9.26666666666666749563e+00,4.21320674915332293863e+00,'quoted',0,3.0,'Gloves',NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,2,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,6.50220774369712817275e+00,NULL,43.0,98.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,9.26666666666666749563e+00);
INSERT INTO "policy_history" VALUES('NEW','','continuous','backlog',0,9,46,'paper',9.89279452124562808101e-01,1.01127284996575239617e+00,9.90469020056479187985e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:12.132744',0,7.8106508875739644182e-01,4.34782567255218133084e-01,5.19304436468705277185e-01,5.7185846241828923453e-02,0.0,2.59652218234352645249e+01,0.0,4.34782567255218160839e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.29826109117176642366e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','continuous','lost_sales',0,9,46,'paper',9.95569983035936134641e-01,1.01288069785280776535e+00,9.90304530297311580433e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:12.132744',0,7.84860557768924271826e-01,4.30567146874098916065e-01,5.24140766758638854128e-01,5.81727842200700576147e-02,0.0,2.62070383379319444823e+01,0.0,4.30567146874098888309e-02,3.16691937330802142369e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992406427108e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001421085e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.31035191689660042153e+01,NULL,9.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','periodic','backlog',1,10,46,'paper',9.89279452124562808101e-01,1.03037439718740930771e+00,9.87416769579471442774e-01,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:12.132744',0,7.56738987508218219346e-01,4.34782563740709671051e-01,5.20092495045192615421e-01,7.54993384015070212456e-02,0.0,2.60046247522596303265e+01,0.0,4.34782563740709684929e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.19600000000000363799e+01,0.0,2.29100758119924421398e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.30023123761298471374e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
INSERT INTO "policy_history" VALUES('NEW','','periodic','lost_sales',0,10,46,'paper',9.95569983035936134641e-01,1.02822275025733445019e+00,0.98827817519122,NULL,'borrowed_demand,assumed_lead_time',8,'2025-06-30','2026-12-24 19:19:12.132744',0,7.48837209302325557125e-01,4.29686120005148275424e-01,5.28205722500750152192e-01,0.0703309077514361,0.0,2.64102861250375084986e+01,0.0,4.29686120005148275424e-02,3.16691937330801753791e-01,0.0,1.89924430037762270728e-01,0.0,10.0,9.50075811992405316885e-01,1.21056782911722056179e+01,0.0,2.3055754103164609603e+01,2.31583459686654578044e+01,3.00000000000001598721e+00,5.99999999999998578914e+00,0.0,NULL,'expected_daily_demand',0.0,0,2.0,1.73283062310235891345e+00,'quoted',0,3.0,NULL,NULL,10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,'auto',NULL,NULL,NULL,1,0,NULL,NULL,NULL,1.32051430625187862235e+01,NULL,10.0,46.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,1.99999999999999511501e+00);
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
	engine_version TEXT, seasons JSON, 
	PRIMARY KEY (run_id)
);
INSERT INTO "policy_runs" VALUES(1,'refresh','failed','2026-12-24 19:18:49.045898','2026-12-24 19:18:49.377519',NULL,NULL,NULL,NULL,NULL,NULL,0.331621,NULL,'{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}','There is no demand up to 2026-12-23 in table demand_history (dates must be stored as dates or as YYYY-MM-DD). Load some with `rq-engine import demand FILE`, or point [inputs.demand] in the settings at your own table.','ad8b8e02-d0c7-46de-b440-5e56e3d296ae','0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(2,'refresh','succeeded','2026-12-24 19:18:52.449781','2026-12-24 19:18:57.914033','2025-05-26','paper',7,0,0,0,5.464252,'{"survey": 0.24, "pools": 2.596, "extract": 0.259, "validate": 0.708, "fit": 0.284, "solve": 0.931, "stage": 0.151, "publish": 0.05}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}',NULL,'1490fbbe-1676-4579-b2dd-ffe7e5741f4c','0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(3,'refresh','succeeded','2026-12-24 19:19:01.460862','2026-12-24 19:19:07.320434','2025-06-30','adaptive',5,1,1,1,5.859572,'{"survey": 0.357, "pools": 1.732, "extract": 0.484, "validate": 1.569, "fit": 0.38, "solve": 0.674, "stage": 0.233, "publish": 0.012}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "adaptive", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}',NULL,'e5cecdaa-5825-4a11-b617-54b70adad769','0.2.0','{"starts_on": "2025-07-01", "period": "day", "categories": {"plumbing": {"year": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "week": [0.9972, 1.0376, 0.9871, 1.0037, 0.9724, 0.997, 1.005], "unsteadiness": 0.7387205387205387}, "": {"year": [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0], "week": [0.9974, 1.0301, 0.9896, 1.0029, 0.9775, 0.9976, 1.005], "unsteadiness": 0.7925925925925925}}}');
INSERT INTO "policy_runs" VALUES(4,'new_skus','succeeded','2026-12-24 19:19:12.132744','2026-12-24 19:19:15.027169','2025-06-30','paper',1,0,0,0,2.894425,'{"survey": 0.388, "pools": 0.0, "extract": 0.23, "validate": 0.773, "fit": 0.108, "solve": 0.323, "stage": 0.273, "publish": 0.024}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}',NULL,'71d174d8-3e86-4c9f-b59e-96e6459f0f6b','0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(5,'refresh','dry_run','2026-12-24 19:19:17.409970','2026-12-24 19:19:26.335631','2025-06-30','paper',6,1,1,0,8.925661,'{"survey": 0.719, "pools": 3.319, "extract": 0.584, "validate": 1.456, "fit": 0.683, "solve": 0.739, "stage": 0.468, "publish": 0.011}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}',NULL,'97032899-4646-4064-aa06-26c8766d5c77','0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(6,'backtest','succeeded','2026-12-24 19:19:28.291168','2026-12-24 19:19:32.968172','2025-06-30',NULL,1,0,NULL,NULL,4.677004,NULL,'{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}','Use model = "adaptive". Adaptive cost 3.6% less than paper (95% interval -15.7% to +8.5%, so this may be chance), and filled 100.0% of demand against 100.0%.','6b44bd65-01eb-470d-bcb5-8747733f0b13','0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(7,'rollback','succeeded','2026-12-24 19:19:33.481627','2026-12-24 19:19:33.541296','2025-05-26','paper',7,NULL,0,1,0.059669,'{"publish": 0.003}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}','Restored the policies of run 2.',NULL,'0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(8,'rollback','succeeded','2026-12-24 19:19:33.648422','2026-12-24 19:19:33.689521','2025-06-30','paper',7,NULL,0,1,0.041099,'{"publish": 0.003}','{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600, "retries": 5, "batch_size": 4000, "workers": null, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}','Restored the policies of run 4.',NULL,'0.2.0',NULL);
INSERT INTO "policy_runs" VALUES(9,'refresh','running','2026-12-24 19:20:01.276898',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"database_url": "sqlite:///write_history.db", "database_block": null, "source_url": null, "source_block": null, "schema": null, "copy_url": null, "copy_block": null, "copy_schema": null, "timezone": "UTC", "period": "day", "history_days": 365, "cancellation_days": 30, "outlier_factor": 10.0, "cap_outliers": false, "new_item_days": 90, "lead_time_history_days": 1095, "min_receipts": 5, "dormant_days": 180, "season_history_days": 1095, "model": "paper", "method": "sweep", "min_saving_share": 0.0, "catalogue_fill_rate": null, "max_failed_share": 0.5, "min_recent_rows_share": 0.25, "max_demand_age_days": 7, "max_count_age_days": 7, "schedule_cron": "0 5 * * 1", "orders_cron": null, "report_path": null, "retention_days": null, "lock_wait_seconds": 3600.0, "retries": 5, "batch_size": 1, "workers": 1, "dask_address": null, "defaults": {"unit_cost": null, "ordering_cost": null, "holding_cost_per_day": null, "holding_rate_per_year": null, "shortage_cost": null, "shortage_cost_share": null, "overflow_cost_per_day": null, "overflow_cost_ratio": null, "storage_capacity": null, "review": "periodic", "stockout": "backlog", "lead_time_days": null, "review_period_days": null, "pack_size": null, "min_order_quantity": null, "max_order_quantity": null, "target_fill_rate": null, "target_cycle_service_level": null, "storage_pool": null, "unit_volume": null, "stocking": "auto"}, "inputs": {}, "expectations": [], "imports": {}}',NULL,'fe2ffabf-9025-4c09-9119-e2045327bd06','0.2.0',NULL);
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
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','00417','',1.0,'2025-06-30',32,34.0,60.0,33.0,60.0,5.622222222222221788e+00,5.4375,9.90350172924901239746e-01,3.91150712857744267117e+01,1.87752342171717231163e+02,1.9759592197793152124e+00,1.0,39.09375,187.65,1.7507031249999998046e+00,9.99640804597701104761e-01,38.0947265625,1.8285468749999998295e+02,1.72509765625,NULL);
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','CAGED-1','north',1.0,'2025-06-30',35,31.0,100.0,32.0,100.0,7.44444444444444552999e+00,7.11428571428571387968e+00,9.88079135572139333199e-01,55.4741338878524,1.44232748108416240027e+03,2.53939669188778305297e+00,9.98744979919678699253e-01,5.57473214285714320243e+01,1.4494303571428572468e+03,2.271446428571428644e+00,9.99497991967871479701e-01,5.67446428571428569415e+01,1.47536071428571426622e+03,2.30103571428571429535e+00,NULL);
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','CAGED-2','north',1.0,'2025-06-30',35,38.0,54.0,39.0,54.0,8.35555555555555784508e+00,8.0,9.90338264627659614625e-01,3.62425711990248231595e+01,6.88608852781471682648e+02,2.78803922620763167117e+00,1.0,3.67964285714285708204e+01,6.99132142857142866885e+02,2.48392857142857126362e+00,1.0,3.77964285714285708195e+01,7.1813214285714286689e+02,2.53114285714285713879e+00,NULL);
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','PINNED','',1.0,'2025-06-30',35,33.0,250.0,33.0,250.0,6.53333333333333410308e+00,6.22857142857142864755e+00,9.99238236961451198325e-01,1.35799452003023333188e+02,1.9011923280423266647e+02,2.99225292894935579468e+00,1.0,1.34939285714285716721e+02,188.915,2.94878571428571412127e+00,1.0,1.34939285714285716721e+02,188.915,2.94878571428571412127e+00,NULL);
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','RETIRED','',1.0,NULL,NULL,46.0,104.0,NULL,NULL,1.01777777777777806984e+01,NULL,9.95741220887918498938e-01,6.29666605384724320515e+01,NULL,2.36800041162414931505e+00,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'It is no longer active in items.');
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','ROPE','',1.0,'2025-06-30',35,49.5,108.0,51.25,108.5,1.10888888888888903494e+01,1.0657142857142856585e+01,9.95779319054776235198e-01,6.51025634457572266455e+01,5.85923071011815039827e+01,2.46920822621967150922e+00,9.99916219839142139669e-01,6.57361607142857167201e+01,5.91625446428571493111e+01,2.31740178571428545595e+00,1.0,67.28125,60.553125,2.32776785714285727735e+00,NULL);
INSERT INTO "policy_scorecard" VALUES(2,'2025-05-26','paper','STALE','',1.0,'2025-06-30',35,42.0,99.0,43.0,100.0,9.26666666666666749563e+00,8.88571428571428612031e+00,9.95022731814548366813e-01,5.96331297462030391915e+01,NULL,2.26705758650655253561e+00,1.0,6.05767857142857124586e+01,NULL,2.12225,1.0,6.14214285714285708212e+01,NULL,2.12128571428571444101e+00,NULL);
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
INSERT INTO "policy_staging" VALUES('CAGED-1','north','continuous','backlog',0,27,100,'paper',2.3550633790244193122e+00,2.41372399713288077194e+00,9.91752283105022836018e-01,75.0,'assumed_lead_time,defaults_used,price_break',9,'2025-06-30','2026-12-24 19:20:01.276898',0,0.785663338088445,7.30000000000000204281e-01,1.01475764491693531965e+00,0.180625,4.88341352215945379011e-01,5.56212957680062132243e+01,4.88341352215945345704e+00,7.30000000000000232036e-02,8.22000000000000508038e-01,3.0100000000000008526e+01,2.0700000000000007283e-01,1.0,10.0,2.46600000000000152411e+00,1.38547808219178119064e+01,6.20554794520548469449e+00,32.5263287671233,1.38112328767123315742e+01,5.10000000000000142108e+00,21.9,0.0,2.320706320056031835e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,9,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.61935558465838624897e+00,1.4461536899681616433e+03,27.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.29999999999999893418e+00);
INSERT INTO "policy_staging" VALUES('CAGED-1','north','periodic','backlog',1,31,100,'paper',2.35637027659180597893e+00,2.50108214547659812865e+00,9.88984018264840170076e-01,75.0,'assumed_lead_time,defaults_used,price_break',9,'2025-06-30','2026-12-24 19:20:01.276898',0,7.63552068473609124588e-01,7.30000000000000204281e-01,1.01783417431863609792e+00,0.24125,5.11997971157962084021e-01,5.60116884275114230735e+01,5.11997971157962084021e+00,7.30000000000000232036e-02,7.49550000000000160582e-01,3.04500000000000028413e+01,2.0700000000000007283e-01,1.0,10.0,2.24865000000000048174e+00,1.39216404109589060307e+01,6.35070205479452365437e+00,3.25209924657534301664e+01,1.38013082191780842576e+01,5.45000000000000284217e+00,21.9,0.0,2.320706320056031835e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,9,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.67283403116595,1.45630389911529709934e+03,31.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.29999999999999893418e+00);
INSERT INTO "policy_staging" VALUES('CAGED-1','north','continuous','lost_sales',0,28,100,'paper',2.38664363166525950177e+00,2.42726156727322806005e+00,9.93807077625570745027e-01,75.0,'assumed_lead_time,defaults_used,price_break',9,'2025-06-30','2026-12-24 19:20:01.276898',0,8.35488505747126408707e-01,7.25479166666666563934e-01,1.03143920612862660668e+00,0.135625,5.34718194477934671837e-01,5.69191422512106726117e+01,5.34718194477934627428e+00,7.25479166666666563934e-02,6.15000000000000435207e-01,3.17150000000000176214e+01,1.62000000000000032862e-01,1.0,10.0,1.84500000000000130562e+00,1.41604914726027431015e+01,6.88932345890411923505e+00,3.28948149315068576474e+01,1.378287671232876832e+01,6.10000000000000142108e+00,21.9,0.0,2.320706320056031835e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,9,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.79714277413844936148e+00,1.47989769853147754476e+03,28.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.29999999999999893418e+00);
INSERT INTO "policy_staging" VALUES('CAGED-1','north','periodic','lost_sales',0,32,100,'paper',2.38890892900536266907e+00,2.50820457345533709414e+00,9.91334902968036502102e-01,75.0,'assumed_lead_time,defaults_used,price_break',9,'2025-06-30','2026-12-24 19:20:01.276898',0,7.97623334533669403612e-01,7.23674479166666606566e-01,1.0347700386781180093e+00,0.189765625,5.59994430610552318405e-01,5.73384462400114216498e+01,5.59994430610552296201e+00,7.23674479166666606566e-02,5.58300000000000240518e-01,3.20083000000000055256e+01,1.62000000000000032862e-01,1.0,10.0,1.67490000000000072155e+00,1.42152448371369892758e+01,7.01733745815068843398e+00,3.29074822952876786539e+01,1.37751095890410990563e+01,6.45000000000000284217e+00,21.9,0.0,2.320706320056031835e-02,'own',1.0,80,7.3,3.84837628097877182398e+00,'quoted',0,3.0,'Valve','Brass Co',10.0,0.02,3.0,0.1,1.0,NULL,NULL,NULL,NULL,NULL,'cage',1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,9,2,27.0,'plumbing','auto',NULL,5.0,400.0,1,0,NULL,NULL,NULL,7.85458167671389428932e+00,1.49079960224029696297e+03,32.0,100.0,1.0,NULL,NULL,NULL,NULL,26.0,NULL,7.29999999999999893418e+00);
CREATE TABLE price_breaks (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '', 
	min_quantity DOUBLE NOT NULL, 
	unit_cost DOUBLE NOT NULL
);
INSERT INTO "price_breaks" VALUES('00417',NULL,200.0,4.5);
INSERT INTO "price_breaks" VALUES('CAGED-1','north',100.0,26.0);
CREATE TABLE rq_engine_ceded_tables (
	name TEXT NOT NULL, 
	PRIMARY KEY (name)
);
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
INSERT INTO "scorecard_totals" VALUES(2,'2025-05-26','paper','refresh','2025-06-30',35,0,7,7,6,4.83111111111111171103e+01,4.63232142857142861194e+01,9.93342544944035621412e-01,3.91366921567635245087e+02,2.56740021594276549878e+03,1.50319138795503093319e+01,9.99787980417100374808e-01,3.92889732142857155839e+02,2.58429004464285708305e+03,13.894515625,9.99880738984618822051e-01,3.962777622767857224e+02,2.62581566964285684651e+03,1.39551155133928581618e+01,'2026-12-24 19:19:10.540377');
CREATE TABLE stock_levels (
	sku TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	on_hand DOUBLE NOT NULL, 
	on_order DOUBLE, 
	backordered DOUBLE, 
	counted_on DATE, 
	PRIMARY KEY (sku, location)
);
INSERT INTO "stock_levels" VALUES('00417','',-2.0,10.0,4.0,'2025-06-30');
INSERT INTO "stock_levels" VALUES('PINNED','',33.0,NULL,NULL,NULL);
INSERT INTO "stock_levels" VALUES('CAGED-1','north',2.0,0.0,1.0,NULL);
INSERT INTO "stock_levels" VALUES('CAGED-2','north',60.0,0.0,0.0,NULL);
INSERT INTO "stock_levels" VALUES('ROPE','',1.25,0.0,0.0,NULL);
INSERT INTO "stock_levels" VALUES('UNKNOWN','',5.0,0.0,0.0,NULL);
CREATE TABLE storage_pools (
	storage_pool TEXT NOT NULL, 
	location TEXT DEFAULT '' NOT NULL, 
	capacity DOUBLE NOT NULL, 
	PRIMARY KEY (storage_pool, location)
);
INSERT INTO "storage_pools" VALUES('cage','north',120.0);
CREATE TABLE suppliers (
	supplier TEXT NOT NULL, 
	min_order_value DOUBLE, 
	PRIMARY KEY (supplier)
);
INSERT INTO "suppliers" VALUES('Acme',100.0);
INSERT INTO "suppliers" VALUES('Brass Co',4000.0);
CREATE TABLE validation_results (
	run_id BIGINT NOT NULL, 
	input TEXT NOT NULL, 
	expectation TEXT NOT NULL, 
	on_failure TEXT NOT NULL, 
	success BOOLEAN NOT NULL, 
	rows_checked BIGINT, 
	rows_failed BIGINT
);
INSERT INTO "validation_results" VALUES(2,'items','each item has one row','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','every value is readable','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','ordering_cost is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','holding_cost_per_day is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','shortage_cost is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','overflow_cost_per_day is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','ordering_cost is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','holding_cost_per_day is above 0','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','shortage_cost is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','storage_capacity is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','lead_time_days is from 0 to 1,095','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','target_fill_rate is above 0 and below 1','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','unit_volume is above 0','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','shelf_life_days is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','min_stock is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','max_stock is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','review is periodic or continuous','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','stockout is backlog or lost_sales','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'items','stocking is auto or always or never','skip',1,7,0);
INSERT INTO "validation_results" VALUES(2,'demand','every quantity is a number within the limit','drop',1,287,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','every value is readable','drop',1,3,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','ordered_on is given','drop',1,3,0);
INSERT INTO "validation_results" VALUES(2,'lead_times','a lead time is from 0 to 1095 days','drop',0,3,1);
INSERT INTO "validation_results" VALUES(3,'items','each item has one row','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','every value is readable','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','ordering_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','holding_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','shortage_cost is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','overflow_cost_per_day is given','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','ordering_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','holding_cost_per_day is above 0','skip',0,6,1);
INSERT INTO "validation_results" VALUES(3,'items','shortage_cost is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','storage_capacity is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','lead_time_days is from 0 to 1,095','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','target_fill_rate is above 0 and below 1','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','unit_volume is above 0','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','shelf_life_days is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','min_stock is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','max_stock is 0 or more','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','review is periodic or continuous','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','stockout is backlog or lost_sales','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'items','stocking is auto or always or never','skip',1,6,0);
INSERT INTO "validation_results" VALUES(3,'demand','every quantity is a number within the limit','drop',1,432,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','every value is readable','drop',1,3,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','ordered_on is given','drop',1,3,0);
INSERT INTO "validation_results" VALUES(3,'lead_times','a lead time is from 0 to 1095 days','drop',0,3,1);
INSERT INTO "validation_results" VALUES(4,'items','each item has one row','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','every value is readable','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','ordering_cost is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','holding_cost_per_day is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','shortage_cost is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','overflow_cost_per_day is given','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','ordering_cost is 0 or more','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','holding_cost_per_day is above 0','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','shortage_cost is 0 or more','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','lead_time_days is from 0 to 1,095','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','expected_daily_demand is from 0 to 1,000,000,000,000','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','review is periodic or continuous','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','stockout is backlog or lost_sales','skip',1,1,0);
INSERT INTO "validation_results" VALUES(4,'items','stocking is auto or always or never','skip',1,1,0);
INSERT INTO "validation_results" VALUES(5,'items','each item has one row','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','every value is readable','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','ordering_cost is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','holding_cost_per_day is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','shortage_cost is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','overflow_cost_per_day is given','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','overflow_cost_per_day is at least holding_cost_per_day','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','ordering_cost is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','holding_cost_per_day is above 0','skip',0,7,1);
INSERT INTO "validation_results" VALUES(5,'items','shortage_cost is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','storage_capacity is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','lead_time_days is from 0 to 1,095','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','expected_daily_demand is from 0 to 1,000,000,000,000','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','target_fill_rate is above 0 and below 1','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','unit_volume is above 0','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','shelf_life_days is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','min_stock is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','max_stock is 0 or more','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','review is periodic or continuous','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','stockout is backlog or lost_sales','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'items','stocking is auto or always or never','skip',1,7,0);
INSERT INTO "validation_results" VALUES(5,'demand','every quantity is a number within the limit','drop',1,432,0);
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
CREATE VIEW buyers_list AS SELECT sku, reorder_point, order_quantity, l.id AS location_id
        FROM recommended_policies AS r JOIN locations AS l ON l.name = r.location;
COMMIT;
