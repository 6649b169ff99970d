-- What package employment made of a person when they were last saved. The column active follows from state.
ALTER TABLE people ADD COLUMN state TEXT NOT NULL DEFAULT 'active';
-- When their last day is over, and when the clock is to look at them again.
ALTER TABLE people ADD COLUMN ends BIGINT;
ALTER TABLE people ADD COLUMN due BIGINT;
-- Who has said what about them, as JSON; '' if there is nothing to say. migrate_stops.go fills it in, with state.
ALTER TABLE people ADD COLUMN provenance TEXT NOT NULL DEFAULT '';
-- The externalID that the record has for their manager, which may be nobody's.
ALTER TABLE people ADD COLUMN manager_key TEXT {{bytewise}};
CREATE INDEX people_states ON people (tenant, state, seq) WHERE state <> 'active';
CREATE INDEX people_due ON people (tenant, due) WHERE due IS NOT NULL;
CREATE INDEX people_reports ON people (manager_key, tenant) WHERE manager_key IS NOT NULL;

-- Which feed owns each field, as JSON.
ALTER TABLE tenants ADD COLUMN owners TEXT NOT NULL DEFAULT '';

-- True once it has sent a run with deactivateMissing. Where a sync's options are no longer known, it is taken to have.
ALTER TABLE feeds ADD COLUMN lists_everyone BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE feeds SET lists_everyone = TRUE
    WHERE EXISTS (SELECT 1 FROM runs WHERE feed = feeds.seq AND summary LIKE '%"deactivateMissing":true%')
    OR NOT EXISTS (SELECT 1 FROM runs WHERE feed = feeds.seq)
        AND EXISTS (SELECT 1 FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name AND r.operation = 'syncUsers'
            AND NOT r.dry_run);

-- True until an admin sets review again, who then knows of the risks that came with this version.
ALTER TABLE feeds ADD COLUMN old_review BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE feeds SET old_review = TRUE;

-- True if it imported files before they could have the fields of employment, or may have.
ALTER TABLE feeds ADD COLUMN old_files BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE feeds SET old_files = TRUE WHERE mapping <> ''
    OR EXISTS (SELECT 1 FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name AND r.operation = 'import')
    OR (last_call IS NOT NULL OR last_success IS NOT NULL)
        AND NOT EXISTS (SELECT 1 FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name);

-- In round 0: the password and upstream link that went when an end date of this row came.
ALTER TABLE run_rows ADD COLUMN dropped TEXT NOT NULL DEFAULT '';

-- A row with nothing sent says that the feed has deleted the user.
INSERT INTO scim_users (person, feed, sent, manager, modified)
    SELECT p.seq, f.seq, '', '', MAX(r.at) FROM requests r
    JOIN feeds f ON f.tenant = r.tenant AND f.name = r.feed
    JOIN people p ON p.external_id = r.external_id AND p.tenant = r.tenant
    WHERE r.operation = 'scimDeleteUser' AND r.outcome = 'ok'
        AND NOT EXISTS (SELECT 1 FROM scim_users WHERE person = p.seq AND feed = f.seq)
    GROUP BY p.seq, f.seq;

-- An alert may now be about the tenant, and no feed. SQLite can't drop a NOT NULL, so the table is made anew.
CREATE TABLE old_alerts AS SELECT * FROM alerts;
DROP TABLE alerts;
CREATE TABLE alerts (
    seq        {{serial}},
    tenant     BIGINT NOT NULL REFERENCES tenants,
    feed       BIGINT REFERENCES feeds ON DELETE CASCADE,
    kind       TEXT NOT NULL,
    -- The run that it is about, or ''.
    request_id TEXT NOT NULL,
    users      BIGINT NOT NULL,
    raised     BIGINT NOT NULL,
    dismissed  BOOLEAN NOT NULL,
    mailed     BOOLEAN NOT NULL DEFAULT FALSE
);
CREATE UNIQUE INDEX alerts_about ON alerts (tenant, COALESCE(feed, 0), kind, request_id);
INSERT INTO alerts (tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    SELECT tenant, feed, kind, request_id, users, raised, dismissed, mailed FROM old_alerts ORDER BY seq;
DROP TABLE old_alerts;
