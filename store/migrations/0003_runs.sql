ALTER TABLE feeds ADD COLUMN review TEXT NOT NULL DEFAULT 'never';
-- In milliseconds; 0 expects nothing.
ALTER TABLE feeds ADD COLUMN expect_every BIGINT NOT NULL DEFAULT 0;
ALTER TABLE feeds ADD COLUMN last_call BIGINT;
ALTER TABLE feeds ADD COLUMN last_success BIGINT;
-- How its last run ended: clean, rejections or refused.
ALTER TABLE feeds ADD COLUMN last_run TEXT NOT NULL DEFAULT 'clean';
-- The attempts with a wrong secret since its last call.
ALTER TABLE feeds ADD COLUMN wrong_secrets BIGINT NOT NULL DEFAULT 0;

UPDATE feeds SET
    last_call = (SELECT MAX(at) FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name AND r.at >= feeds.created),
    last_success = (SELECT MAX(at) FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name AND r.at >= feeds.created
        AND r.outcome = 'ok' AND NOT r.dry_run),
    last_run = COALESCE((SELECT CASE WHEN r.outcome <> 'ok' THEN 'refused' WHEN r.rejected > 0 THEN 'rejections' ELSE 'clean' END
        FROM requests r WHERE r.tenant = feeds.tenant AND r.feed = feeds.name AND r.at >= feeds.created
        AND r.operation = 'syncUsers' AND NOT r.dry_run ORDER BY r.at DESC, r.seq DESC LIMIT 1), 'clean');

-- The single calls that deactivated someone.
CREATE INDEX requests_leavers ON requests (tenant, feed, at) WHERE deactivated > 0 AND external_id IS NOT NULL;

CREATE TABLE runs (
    seq        {{serial}},
    tenant     BIGINT NOT NULL REFERENCES tenants,
    request_id TEXT {{bytewise}} NOT NULL UNIQUE,
    -- Its entry in the request log.
    request    BIGINT NOT NULL,
    feed       BIGINT REFERENCES feeds ON DELETE SET NULL,
    feed_name  TEXT NOT NULL,
    -- The request_id of the run that this one takes back, or ''.
    undoes     TEXT NOT NULL,
    at         BIGINT NOT NULL,
    -- When it began to change people.
    applied    BIGINT,
    state      TEXT NOT NULL,
    -- Which of its rows in run_rows are up for review; 0 if it was never held.
    round      BIGINT NOT NULL,
    summary    TEXT NOT NULL,
    -- What is being done with it just now, how far that has come, and when it last moved.
    task       TEXT NOT NULL DEFAULT '',
    done       BIGINT NOT NULL DEFAULT 0,
    total      BIGINT NOT NULL DEFAULT 0,
    beat       BIGINT,
    failure    TEXT NOT NULL DEFAULT ''
);
CREATE INDEX runs_tenant ON runs (tenant, seq);
CREATE INDEX runs_feed ON runs (feed, seq);
CREATE INDEX runs_held ON runs (feed) WHERE state = 'held';

-- Round 0 has a row for each person whom a run changed, with what undo needs.
-- A later round has every row of a held run, with what it would do.
CREATE TABLE run_rows (
    run         BIGINT NOT NULL REFERENCES runs,
    round       BIGINT NOT NULL,
    position    BIGINT NOT NULL,
    person      BIGINT REFERENCES people ON DELETE CASCADE,
    -- Only of someone who isn't stored.
    external_id TEXT {{bytewise}},
    name        TEXT NOT NULL,
    status      TEXT NOT NULL,
    deltas      TEXT NOT NULL,
    -- In round 0 what is kept beside the record, and otherwise what was sent.
    data        TEXT NOT NULL,
    undone      BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (run, round, position)
) {{clustered}};
CREATE INDEX run_rows_person ON run_rows (person) WHERE person IS NOT NULL;
CREATE INDEX run_rows_key ON run_rows (external_id) WHERE external_id IS NOT NULL;

-- An alert is here for as long as its cause lasts, dismissed or not.
CREATE TABLE alerts (
    seq        {{serial}},
    tenant     BIGINT NOT NULL REFERENCES tenants,
    feed       BIGINT NOT NULL REFERENCES feeds ON DELETE CASCADE,
    kind       TEXT NOT NULL,
    -- The run that it is about, or ''.
    request_id TEXT NOT NULL,
    users      BIGINT NOT NULL,
    raised     BIGINT NOT NULL,
    dismissed  BOOLEAN NOT NULL,
    UNIQUE (feed, kind, request_id)
);
CREATE INDEX alerts_tenant ON alerts (tenant);
