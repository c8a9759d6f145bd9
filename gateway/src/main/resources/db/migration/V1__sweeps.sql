CREATE TABLE sweep (
    id              uuid PRIMARY KEY,
    owner           text NOT NULL,
    idempotency_key text,
    name            text NOT NULL,
    origin          text NOT NULL,
    fingerprint     text NOT NULL,
    state           text NOT NULL DEFAULT 'running'
                    CHECK (state IN ('running', 'paused', 'done', 'cancelled', 'failed')),
    message         text,
    created_at      timestamptz NOT NULL DEFAULT now(),
    finished_at     timestamptz,

    -- Fixed at submission, since a later release may cut the same study into other batches.
    total           bigint NOT NULL CHECK (total > 0),
    batch_size      integer NOT NULL CHECK (batch_size > 0),
    batch_count     integer NOT NULL GENERATED ALWAYS AS ((total + batch_size - 1) / batch_size) STORED,
    batch_bytes     bigint NOT NULL, -- estimated size of one batch in Kafka

    -- Batches from next_batch on have never been sent, and have no row anywhere.
    next_batch      integer NOT NULL DEFAULT 0,
    dispatched_at   timestamptz,

    stored_batches  integer NOT NULL DEFAULT 0,
    stored_bytes    bigint NOT NULL DEFAULT 0,
    ok              bigint NOT NULL DEFAULT 0,
    infeasible      bigint NOT NULL DEFAULT 0,
    unstable        bigint NOT NULL DEFAULT 0,
    failed          bigint NOT NULL DEFAULT 0,

    UNIQUE (owner, idempotency_key)
);
CREATE INDEX sweep_newest ON sweep (created_at DESC, id);
CREATE INDEX sweep_running ON sweep (id) WHERE state = 'running';

CREATE TABLE study (
    sweep     uuid PRIMARY KEY REFERENCES sweep ON DELETE CASCADE,
    file_name text NOT NULL,
    content   bytea NOT NULL
);

CREATE TABLE data_file (
    sweep   uuid NOT NULL REFERENCES study ON DELETE CASCADE,
    name    text NOT NULL,
    content bytea NOT NULL,
    PRIMARY KEY (sweep, name)
);

CREATE TABLE batch_in_flight (
    sweep    uuid NOT NULL REFERENCES sweep ON DELETE CASCADE,
    batch    integer NOT NULL,
    attempt  integer NOT NULL DEFAULT 1,
    failures integer NOT NULL DEFAULT 0,
    sent_at  timestamptz DEFAULT now(), -- null while the batch waits to be sent again
    PRIMARY KEY (sweep, batch)
);

CREATE TABLE result_batch (
    sweep   uuid NOT NULL REFERENCES sweep ON DELETE CASCADE,
    batch   integer NOT NULL,
    arrival integer NOT NULL, -- 1, 2, 3... within a sweep, in the order of commit
    content bytea NOT NULL,   -- an encoded ResultBatch, which carries its own format version
    PRIMARY KEY (sweep, batch),
    UNIQUE (sweep, arrival)
);
-- Columns of doubles hardly compress, and trying is most of the cost of an insert.
ALTER TABLE result_batch ALTER COLUMN content SET STORAGE EXTERNAL;
