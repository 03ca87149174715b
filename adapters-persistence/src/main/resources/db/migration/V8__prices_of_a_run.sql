-- How many prices, and days of spot prices, had been recorded when a run began to bill. All its workers use those.
alter table billing_run add prices_version bigint, add spot_version bigint;
