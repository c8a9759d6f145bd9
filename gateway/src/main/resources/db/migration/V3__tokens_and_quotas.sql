-- API tokens, and the sessions of people who are signed in to the dashboard. Only the SHA-256 of a secret is kept.
CREATE TABLE token (
    id         uuid PRIMARY KEY,
    hash       bytea NOT NULL UNIQUE,
    kind       text NOT NULL CHECK (kind IN ('api', 'session', 'installation')),
    owner      text NOT NULL,
    admin      boolean NOT NULL,
    label      text NOT NULL,
    parent     uuid REFERENCES token ON DELETE CASCADE, -- it ends with the token that it came from
    created_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz
);
CREATE INDEX token_owner ON token (owner);
CREATE INDEX token_parent ON token (parent);

-- For the quota on bytes: the study with its data files, and the results that an unfinished sweep may yet store.
ALTER TABLE sweep ADD COLUMN source_bytes bigint NOT NULL DEFAULT 0;
ALTER TABLE sweep ADD COLUMN expected_bytes bigint NOT NULL DEFAULT 0;
