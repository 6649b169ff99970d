CREATE TABLE webhooks (
    seq         {{serial}},
    id          TEXT NOT NULL UNIQUE,
    activation  TEXT NOT NULL REFERENCES activations ON DELETE CASCADE,
    url         TEXT NOT NULL,
    -- The actions that it hears of, as JSON; none is all.
    actions     TEXT NOT NULL,
    -- A signature is made from the secret itself.
    secret      TEXT NOT NULL,
    old_secret  TEXT NOT NULL,
    old_until   BIGINT,
    -- Why it is disabled; '' if it isn't.
    off         TEXT NOT NULL,
    -- True from when it disables itself until an admin dismisses that, or it is enabled.
    alerting    BOOLEAN NOT NULL,
    missed      BOOLEAN NOT NULL,
    last_error  TEXT NOT NULL,
    -- Each event up to this row of history has been delivered, or is a lagging person's.
    reached     BIGINT NOT NULL,
    -- Moving this on takes the endpoint away from whoever is sending to it.
    epoch       BIGINT NOT NULL,
    created     BIGINT NOT NULL
);
CREATE INDEX webhooks_activation ON webhooks (activation);

-- The people whose events, from one on, wait for a retry.
CREATE TABLE lags (
    webhook   BIGINT NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    person_id TEXT {{bytewise}} NOT NULL,
    event     BIGINT NOT NULL,
    attempts  BIGINT NOT NULL,
    due       BIGINT NOT NULL,
    PRIMARY KEY (webhook, person_id)
) {{clustered}};

-- Each endpoint's latest attempts. They name no person.
CREATE TABLE deliveries (
    seq        {{serial}},
    webhook    BIGINT NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    message_id TEXT NOT NULL,
    type       TEXT NOT NULL,
    at         BIGINT NOT NULL,
    status     BIGINT NOT NULL,
    error      TEXT NOT NULL,
    millis     BIGINT NOT NULL,
    next_try   BIGINT
);
CREATE INDEX deliveries_webhook ON deliveries (webhook, seq);
