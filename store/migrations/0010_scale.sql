-- The newest person whom the table words has.
ALTER TABLE tenants ADD COLUMN worded BIGINT NOT NULL DEFAULT 0;
UPDATE tenants SET worded = COALESCE((SELECT MAX(seq) FROM people WHERE tenant = tenants.seq), 0);

-- The console reads lists in this order, and filters on the trailing columns without touching the rows.
CREATE INDEX IF NOT EXISTS people_names ON people (tenant, name_key, seq, active, feed);

CREATE INDEX people_modified ON people (tenant, modified, seq);

-- The events that one user's tokens see whatever their reach is by then.
CREATE INDEX history_erasures ON history (tenant, audience, seq) WHERE action = 'erased';
