-- A deleted sweep is hidden at once. Its row stays until its batches have left the pipeline and its results are removed.
ALTER TABLE sweep DROP CONSTRAINT sweep_state_check;
ALTER TABLE sweep ADD CHECK (state IN ('running', 'paused', 'done', 'cancelled', 'failed', 'deleted'));
CREATE INDEX sweep_deleted ON sweep (id) WHERE state = 'deleted';

-- When the sweep was submitted or last resumed. Its rate is measured from then on.
ALTER TABLE sweep ADD COLUMN running_since timestamptz NOT NULL DEFAULT now();

-- Null for the batches that were stored before this column came.
ALTER TABLE result_batch ADD COLUMN stored_at timestamptz;
ALTER TABLE result_batch ALTER COLUMN stored_at SET DEFAULT clock_timestamp();
