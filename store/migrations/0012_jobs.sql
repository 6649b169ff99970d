-- Work that is due later. A job holds only keys, and nothing of a person.
CREATE TABLE jobs (
    seq           {{serial}},
    kind          TEXT NOT NULL,
    -- 0 if it is the whole server's.
    tenant        BIGINT NOT NULL,
    -- The seq of what it is about, or 0.
    subject       BIGINT NOT NULL,
    due           BIGINT NOT NULL,
    -- Of those that are due, the one with the earliest deadline goes first.
    deadline      BIGINT NOT NULL,
    -- How often it has been claimed. Only the latest claim may end it or put it off.
    claims        BIGINT NOT NULL DEFAULT 0,
    claimed_until BIGINT NOT NULL DEFAULT 0,
    -- Set if it has been queued since that claim, whose work may have come too early to see the cause.
    due_again     BIGINT,
    -- How many tries in a row have not ended it.
    tries         BIGINT NOT NULL DEFAULT 0,
    UNIQUE (kind, tenant, subject)
);
CREATE INDEX jobs_order ON jobs (kind, deadline, due, claimed_until);

INSERT INTO jobs (kind, tenant, subject, due, deadline, tries) SELECT 'mail', 0, seq, due, expires, attempts FROM mail;
DROP INDEX mail_urgency;
ALTER TABLE mail DROP COLUMN attempts;
ALTER TABLE mail DROP COLUMN due;
CREATE INDEX mail_expiry ON mail (expires);

INSERT INTO jobs (kind, tenant, subject, due, deadline) SELECT 'moves', tenant, seq, 0, 0 FROM catalog WHERE seq IN (SELECT term FROM moves);

-- migrate_jobs.go adds the scrub that SQLite's file may be waiting for.
