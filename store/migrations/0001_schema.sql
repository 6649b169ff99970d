-- Written once for SQLite and PostgreSQL; dialect.go fills in the {{names}}.
-- A "seq" is a row's private key and its order of creation; an "id" is public.
-- Times are Unix milliseconds. A "*_key" is text folded for caseless comparison.

CREATE TABLE accounts (
    id            TEXT PRIMARY KEY,
    email         TEXT NOT NULL,
    email_key     TEXT NOT NULL UNIQUE,
    password_hash TEXT NOT NULL,
    operator      BOOLEAN NOT NULL,
    created       BIGINT NOT NULL
);

CREATE TABLE tenants (
    seq              {{serial}},
    id               TEXT NOT NULL UNIQUE,
    slug             TEXT NOT NULL UNIQUE,
    name             TEXT NOT NULL,
    allow_ampersands BOOLEAN NOT NULL DEFAULT FALSE,
    any_order        BOOLEAN NOT NULL DEFAULT FALSE,
    state_optional   BOOLEAN NOT NULL DEFAULT FALSE,
    closed_catalog   BOOLEAN NOT NULL DEFAULT FALSE,
    sandbox_of       TEXT UNIQUE REFERENCES accounts,
    -- The newest history row that has been trimmed: an older cursor has missed something.
    history_floor    BIGINT NOT NULL DEFAULT 0,
    created          BIGINT NOT NULL
);

CREATE TABLE admins (
    account TEXT NOT NULL REFERENCES accounts ON DELETE CASCADE,
    tenant  BIGINT NOT NULL REFERENCES tenants,
    PRIMARY KEY (account, tenant)
);

CREATE TABLE feeds (
    seq           {{serial}},
    tenant        BIGINT NOT NULL REFERENCES tenants,
    name          TEXT NOT NULL,
    username      TEXT NOT NULL UNIQUE,
    secret_digest TEXT NOT NULL,
    created       BIGINT NOT NULL
);

-- The record is JSON. The columns beside it are what queries and constraints need.
CREATE TABLE people (
    seq              {{serial}},
    id               TEXT {{bytewise}} NOT NULL UNIQUE,
    tenant           BIGINT NOT NULL REFERENCES tenants,
    is_user          BOOLEAN NOT NULL,
    active           BOOLEAN NOT NULL,
    suspended        BOOLEAN NOT NULL,
    external_id      TEXT {{bytewise}},
    lookup_id        TEXT {{bytewise}},
    -- Only an active user holds a login name; a leaver's moves to former_login_key.
    login_key        TEXT {{bytewise}},
    former_login_key TEXT {{bytewise}},
    email_key        TEXT {{bytewise}},
    name_key         TEXT {{bytewise}} NOT NULL,
    is_solicitor     BOOLEAN NOT NULL,
    feed             BIGINT REFERENCES feeds ON DELETE SET NULL,
    email_from_feed  BOOLEAN NOT NULL,
    password_hash    TEXT NOT NULL,
    version          BIGINT NOT NULL,
    created          BIGINT NOT NULL,
    modified         BIGINT NOT NULL,
    record           TEXT NOT NULL
);
CREATE UNIQUE INDEX people_external_id ON people (external_id, tenant) WHERE external_id IS NOT NULL;
CREATE UNIQUE INDEX people_login_key ON people (login_key, tenant) WHERE login_key IS NOT NULL;
CREATE INDEX people_former_login ON people (former_login_key, tenant) WHERE former_login_key IS NOT NULL;
CREATE INDEX people_lookup_id ON people (lookup_id, tenant) WHERE lookup_id IS NOT NULL;
CREATE INDEX people_email ON people (email_key, tenant) WHERE email_key IS NOT NULL;
CREATE INDEX people_solicitors ON people (tenant, seq) WHERE is_solicitor;
-- Lists are read in this order, and filter on the trailing columns without touching the rows.
CREATE INDEX people_listing ON people (tenant, seq, active, is_user, modified, name_key);

-- Kept in step with people, so that an unfiltered list needn't count them.
CREATE TABLE headcounts (
    tenant  BIGINT NOT NULL REFERENCES tenants,
    is_user BOOLEAN NOT NULL,
    active  BOOLEAN NOT NULL,
    people  BIGINT NOT NULL,
    PRIMARY KEY (tenant, is_user, active)
) {{clustered}};

-- A removed term is only unlisted, because records may still name it.
CREATE TABLE catalog (
    seq      {{serial}},
    tenant   BIGINT NOT NULL REFERENCES tenants,
    kind     TEXT NOT NULL,
    term_key TEXT {{bytewise}} NOT NULL,
    category TEXT {{bytewise}} NOT NULL,
    name     TEXT NOT NULL,
    listed   BOOLEAN NOT NULL,
    UNIQUE (tenant, kind, term_key, category)
);

-- An index of the causes, skills and memberships in people.record. Rows are
-- removed by their whole key, so person needs neither an index nor a reference.
CREATE TABLE tags (
    term   BIGINT NOT NULL REFERENCES catalog ON DELETE CASCADE,
    person BIGINT NOT NULL,
    PRIMARY KEY (term, person)
) {{clustered}};

-- Likewise for managerships, which are looked up from the person.
CREATE TABLE managers (
    person BIGINT NOT NULL REFERENCES people ON DELETE CASCADE,
    term   BIGINT NOT NULL,
    PRIMARY KEY (person, term)
) {{clustered}};

-- Each person's history, and in the order of seq the tenant's change feed.
CREATE TABLE history (
    seq        {{serial}},
    tenant     BIGINT NOT NULL REFERENCES tenants,
    person_id  TEXT {{bytewise}} NOT NULL,
    -- Whom a changed relationship or assignment is with.
    other_id   TEXT {{bytewise}},
    action     TEXT NOT NULL,
    edits      TEXT NOT NULL,
    audience   TEXT NOT NULL,
    actor_kind TEXT NOT NULL,
    actor      TEXT NOT NULL,
    actor_for  TEXT NOT NULL,
    request_id TEXT NOT NULL,
    at         BIGINT NOT NULL
);
CREATE INDEX history_feed ON history (tenant, seq);
CREATE INDEX history_person ON history (person_id);

CREATE TABLE requests (
    seq         {{serial}},
    tenant      BIGINT NOT NULL REFERENCES tenants,
    at          BIGINT NOT NULL,
    feed        TEXT NOT NULL,
    operation   TEXT NOT NULL,
    request_id  TEXT {{bytewise}} NOT NULL,
    external_id TEXT {{bytewise}},
    dry_run     BOOLEAN NOT NULL,
    outcome     TEXT NOT NULL,
    failed      BOOLEAN NOT NULL,
    message     TEXT NOT NULL,
    created     BIGINT NOT NULL,
    updated     BIGINT NOT NULL,
    unchanged   BIGINT NOT NULL,
    reactivated BIGINT NOT NULL,
    deactivated BIGINT NOT NULL,
    rejected    BIGINT NOT NULL
);
CREATE INDEX requests_time ON requests (tenant, at, seq);
CREATE INDEX requests_person ON requests (external_id, tenant) WHERE external_id IS NOT NULL;
CREATE INDEX requests_batch ON requests (request_id) WHERE external_id IS NULL;

CREATE TABLE rejections (
    request     BIGINT NOT NULL REFERENCES requests ON DELETE CASCADE,
    position    BIGINT NOT NULL,
    external_id TEXT {{bytewise}} NOT NULL,
    problems    TEXT NOT NULL,
    PRIMARY KEY (request, position)
);
CREATE INDEX rejections_person ON rejections (external_id);

-- Changes to credentials, apps, settings and roles. No tenant means the whole server.
CREATE TABLE audit (
    seq        {{serial}},
    tenant     BIGINT REFERENCES tenants,
    at         BIGINT NOT NULL,
    actor_kind TEXT NOT NULL,
    actor      TEXT NOT NULL,
    action     TEXT NOT NULL,
    target     TEXT NOT NULL,
    detail     TEXT NOT NULL
);
CREATE INDEX audit_tenant ON audit (tenant, seq);

CREATE TABLE apps (
    client_id            TEXT PRIMARY KEY,
    owner                TEXT REFERENCES accounts ON DELETE SET NULL,
    name                 TEXT NOT NULL,
    description          TEXT NOT NULL,
    website              TEXT NOT NULL,
    redirect_uris        TEXT NOT NULL,
    scope                TEXT NOT NULL,
    public               BOOLEAN NOT NULL,
    implicit             BOOLEAN NOT NULL,
    short_form           BOOLEAN NOT NULL,
    require_key          BOOLEAN NOT NULL,
    approved             BOOLEAN NOT NULL,
    secret_digest        TEXT NOT NULL,
    primary_key_digest   TEXT NOT NULL,
    secondary_key_digest TEXT NOT NULL,
    created              BIGINT NOT NULL
);

-- Everything that lets an app into a tenant hangs off its activation, and goes with it.
CREATE TABLE activations (
    id         TEXT PRIMARY KEY,
    app        TEXT NOT NULL REFERENCES apps ON DELETE CASCADE,
    tenant     BIGINT NOT NULL REFERENCES tenants,
    scope      TEXT NOT NULL,
    -- Named by machine tokens. New each time machine access is allowed, so no old token revives.
    machine_id TEXT UNIQUE,
    created    BIGINT NOT NULL,
    UNIQUE (app, tenant)
);

-- A subject is the id of a person or of an account.
CREATE TABLE consents (
    subject    TEXT NOT NULL,
    activation TEXT NOT NULL REFERENCES activations ON DELETE CASCADE,
    scope      TEXT NOT NULL,
    created    BIGINT NOT NULL,
    PRIMARY KEY (subject, activation)
);

CREATE TABLE grants (
    id         TEXT PRIMARY KEY,
    activation TEXT NOT NULL REFERENCES activations ON DELETE CASCADE,
    subject    TEXT NOT NULL,
    is_account BOOLEAN NOT NULL,
    scope      TEXT NOT NULL,
    auth_time  BIGINT NOT NULL,
    expires    BIGINT NOT NULL
);
CREATE INDEX grants_subject ON grants (subject);
CREATE INDEX grants_activation ON grants (activation);
CREATE INDEX grants_expiry ON grants (expires);

CREATE TABLE codes (
    digest       TEXT PRIMARY KEY,
    grant_id     TEXT NOT NULL UNIQUE REFERENCES grants ON DELETE CASCADE,
    redirect_uri TEXT NOT NULL,
    -- Whether the request named the redirect URI, so that the exchange must too.
    uri_sent     BOOLEAN NOT NULL,
    challenge    TEXT NOT NULL,
    nonce        TEXT NOT NULL,
    expires      BIGINT NOT NULL,
    used         BOOLEAN NOT NULL
);

CREATE TABLE refresh_tokens (
    digest   TEXT PRIMARY KEY,
    grant_id TEXT NOT NULL REFERENCES grants ON DELETE CASCADE,
    -- With the token itself, which isn't stored, this gives its successor.
    salt     TEXT NOT NULL,
    expires  BIGINT NOT NULL,
    used_at  BIGINT
);
CREATE INDEX refresh_tokens_grant ON refresh_tokens (grant_id);
CREATE INDEX refresh_tokens_expiry ON refresh_tokens (expires);

CREATE TABLE revoked_tokens (
    id      TEXT PRIMARY KEY,
    expires BIGINT NOT NULL
);

CREATE TABLE sessions (
    digest    TEXT PRIMARY KEY,
    subject   TEXT NOT NULL,
    -- The user's tenant; none for an account.
    tenant    BIGINT REFERENCES tenants,
    auth_time BIGINT NOT NULL,
    created   BIGINT NOT NULL,
    expires   BIGINT NOT NULL
);
CREATE INDEX sessions_subject ON sessions (subject);

CREATE TABLE signing_keys (
    id          TEXT PRIMARY KEY,
    algorithm   TEXT NOT NULL,
    private_key TEXT NOT NULL,
    created     BIGINT NOT NULL,
    retired     BIGINT
);
CREATE UNIQUE INDEX signing_keys_current ON signing_keys (algorithm) WHERE retired IS NULL;

CREATE TABLE upstreams (
    tenant        BIGINT PRIMARY KEY REFERENCES tenants,
    name          TEXT NOT NULL,
    issuer        TEXT NOT NULL,
    client_id     TEXT NOT NULL,
    client_secret TEXT NOT NULL
);

CREATE TABLE upstream_links (
    person_id TEXT {{bytewise}} PRIMARY KEY REFERENCES people (id) ON DELETE CASCADE,
    tenant    BIGINT NOT NULL REFERENCES tenants,
    issuer    TEXT NOT NULL,
    subject   TEXT NOT NULL,
    UNIQUE (tenant, issuer, subject)
);

-- What each app privately keeps on a record, and an index of its key=value pairs.
CREATE TABLE metadata (
    person  BIGINT NOT NULL REFERENCES people ON DELETE CASCADE,
    app     TEXT NOT NULL REFERENCES apps ON DELETE CASCADE,
    version BIGINT NOT NULL,
    data    TEXT NOT NULL,
    PRIMARY KEY (person, app)
);

CREATE TABLE metadata_pairs (
    person BIGINT NOT NULL,
    app    TEXT NOT NULL,
    digest TEXT NOT NULL,
    PRIMARY KEY (person, app, digest),
    FOREIGN KEY (person, app) REFERENCES metadata ON DELETE CASCADE
) {{clustered}};
CREATE INDEX metadata_pairs_lookup ON metadata_pairs (app, digest, person);

-- Child records of every kind. A relationship is two rows with one id, one from each side.
CREATE TABLE children (
    seq        {{serial}},
    id         TEXT NOT NULL,
    person     BIGINT NOT NULL REFERENCES people ON DELETE CASCADE,
    kind       TEXT NOT NULL,
    other      BIGINT REFERENCES people ON DELETE CASCADE,
    is_primary BOOLEAN NOT NULL,
    is_spouse  BOOLEAN NOT NULL,
    version    BIGINT NOT NULL,
    created    BIGINT NOT NULL,
    modified   BIGINT NOT NULL,
    data       TEXT NOT NULL,
    UNIQUE (id, person)
);
CREATE INDEX children_person ON children (person, kind, seq);
CREATE INDEX children_other ON children (other, kind, person) WHERE other IS NOT NULL;
CREATE UNIQUE INDEX children_primary ON children (person, kind) WHERE is_primary;
CREATE UNIQUE INDEX children_spouse ON children (person) WHERE is_spouse;
