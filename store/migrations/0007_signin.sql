-- A subject is the id of a person or of an account. Beside one, a tenant is the person's, and none means an account.

-- What the server that started last was told, for the commands that run beside it.
CREATE TABLE installation (
    one        BIGINT PRIMARY KEY,
    public_url TEXT NOT NULL,
    sends_mail BOOLEAN NOT NULL
);

-- The setting signin=upstream.
ALTER TABLE tenants ADD COLUMN upstream_only BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE upstreams ADD COLUMN trust_email BOOLEAN NOT NULL DEFAULT FALSE;

-- How they signed in; '' if that isn't known.
ALTER TABLE sessions ADD COLUMN method TEXT NOT NULL DEFAULT '';
ALTER TABLE grants ADD COLUMN method TEXT NOT NULL DEFAULT '';

-- True while only whoever signed up has said that the address is theirs.
ALTER TABLE accounts ADD COLUMN self_made BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE accounts SET self_made = TRUE WHERE email IN (SELECT target FROM audit WHERE action = 'account added' AND actor_kind = 'account' AND actor = target);

-- Invitations and resets.
CREATE TABLE links (
    digest  TEXT PRIMARY KEY,
    subject TEXT NOT NULL UNIQUE,
    tenant  BIGINT REFERENCES tenants,
    expires BIGINT NOT NULL
);

-- Mail that has yet to be sent. It goes with the link in it, or with the account that it alerts.
CREATE TABLE mail (
    seq      {{serial}},
    link     TEXT REFERENCES links ON DELETE CASCADE,
    account  TEXT REFERENCES accounts ON DELETE CASCADE,
    name     TEXT NOT NULL,
    address  TEXT NOT NULL,
    title    TEXT NOT NULL,
    body     TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    -- When to try next. A server that takes it moves this on, so that no other does.
    due      BIGINT NOT NULL,
    expires  BIGINT NOT NULL
);
CREATE INDEX mail_urgency ON mail (expires, due);
CREATE INDEX mail_link ON mail (link);

ALTER TABLE alerts ADD COLUMN mailed BOOLEAN NOT NULL DEFAULT FALSE;

-- Authenticator apps.
CREATE TABLE factors (
    subject   TEXT PRIMARY KEY,
    tenant    BIGINT REFERENCES tenants,
    secret    TEXT NOT NULL,
    -- The time step of the last code that was used.
    last_step BIGINT NOT NULL
);

CREATE TABLE recovery_codes (
    subject TEXT NOT NULL REFERENCES factors ON DELETE CASCADE,
    digest  TEXT NOT NULL,
    PRIMARY KEY (subject, digest)
) {{clustered}};

-- Sign-ins that have passed the password, and wait for the second factor.
CREATE TABLE challenges (
    digest  TEXT PRIMARY KEY,
    subject TEXT NOT NULL,
    tenant  BIGINT REFERENCES tenants,
    expires BIGINT NOT NULL
);
CREATE INDEX challenges_subject ON challenges (subject);

-- Each failure moves a bucket's time on, and it is forgotten when that has come.
CREATE TABLE throttles (
    bucket    TEXT PRIMARY KEY,
    rested_at BIGINT NOT NULL
);

CREATE TABLE signins (
    seq     {{serial}},
    tenant  BIGINT REFERENCES tenants,
    at      BIGINT NOT NULL,
    subject TEXT,
    method  TEXT NOT NULL,
    app     TEXT NOT NULL,
    address TEXT NOT NULL,
    -- '' for a success.
    reason  TEXT NOT NULL
);
CREATE INDEX signins_tenant ON signins (tenant, seq);
CREATE INDEX signins_subject ON signins (subject, seq) WHERE subject IS NOT NULL;
CREATE INDEX signins_time ON signins (at);
