-- What reading the study resolved: its outputs, its shapes and what its data files were taken to say.
-- Empty for the sweeps of release 0.1.0, which are read by that release's rules.
ALTER TABLE study ADD COLUMN resolution bytea NOT NULL DEFAULT '';

-- The stored scenarios whose noise is too large for the linear theory, and those that lack some of their numbers.
ALTER TABLE sweep ADD COLUMN large_noise bigint NOT NULL DEFAULT 0;
ALTER TABLE sweep ADD COLUMN incomplete bigint NOT NULL DEFAULT 0;
