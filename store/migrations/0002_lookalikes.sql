-- The setting names=one.
ALTER TABLE tenants ADD COLUMN one_name BOOLEAN NOT NULL DEFAULT FALSE;

-- The newest history row from before cursors carried a stamp. A cursor without one can't be past it.
ALTER TABLE tenants ADD COLUMN unstamped_head BIGINT NOT NULL DEFAULT 0;
UPDATE tenants SET unstamped_head = COALESCE((SELECT MAX(seq) FROM history WHERE tenant = tenants.seq), history_floor);

-- A person's key columns leave out invisible characters, unless that would make
-- them another's. migrate_lookalikes.go sets this, to the sum of 1 for the
-- externalID and 2 for the login name, and mends the columns.
ALTER TABLE people ADD COLUMN verbatim BIGINT NOT NULL DEFAULT 0;

-- For a term that has no-break spaces or invisible characters: its term_key and category without them.
ALTER TABLE catalog ADD COLUMN plain_key TEXT {{bytewise}};
ALTER TABLE catalog ADD COLUMN plain_category TEXT {{bytewise}};
CREATE INDEX catalog_plain ON catalog (tenant, kind, plain_key) WHERE plain_key IS NOT NULL;
