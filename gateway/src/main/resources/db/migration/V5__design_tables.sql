-- The rows of a design's table, in pages that are frames, so that a batch takes along only its own.
CREATE TABLE design_page (
    sweep   uuid    NOT NULL REFERENCES sweep ON DELETE CASCADE,
    page    integer NOT NULL,
    content bytea   NOT NULL,
    PRIMARY KEY (sweep, page)
);

-- Doubles in base64 do not compress.
ALTER TABLE design_page ALTER COLUMN content SET STORAGE EXTERNAL;

-- 0 for a study without a table.
ALTER TABLE study ADD COLUMN scenarios_per_page bigint NOT NULL DEFAULT 0;
