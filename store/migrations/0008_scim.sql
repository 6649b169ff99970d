-- A bearer token is a feed's secret alone.
CREATE INDEX feeds_secret ON feeds (secret_digest);
CREATE INDEX feeds_old_secret ON feeds (old_secret_digest);

-- What a feed last said of a user by SCIM, which it expects to read back.
CREATE TABLE scim_users (
    person   BIGINT NOT NULL REFERENCES people ON DELETE CASCADE,
    feed     BIGINT NOT NULL REFERENCES feeds ON DELETE CASCADE,
    sent     TEXT NOT NULL,
    -- Apart from the rest, since it goes when the manager is erased.
    manager  TEXT NOT NULL,
    modified BIGINT NOT NULL,
    PRIMARY KEY (person, feed)
);

-- An index of the values in scim_users that people has no column for, by 64 bits of a digest.
CREATE TABLE scim_keys (
    person BIGINT NOT NULL,
    feed   BIGINT NOT NULL,
    digest BIGINT NOT NULL,
    PRIMARY KEY (person, feed, digest),
    FOREIGN KEY (person, feed) REFERENCES scim_users ON DELETE CASCADE
) {{clustered}};
CREATE INDEX scim_keys_lookup ON scim_keys (digest);

CREATE INDEX people_leavers ON people (tenant, seq) WHERE NOT active;

-- A term's name, folded. migrate_scim.go fills it in.
ALTER TABLE catalog ADD COLUMN name_key TEXT {{bytewise}} NOT NULL DEFAULT '';
CREATE INDEX catalog_names ON catalog (tenant, category, name_key) WHERE kind = 'group' AND listed;
CREATE INDEX catalog_scim ON catalog (tenant, seq) WHERE kind = 'group' AND category = 'Group' AND listed;

-- What SCIM keeps of a group beside the catalog.
CREATE TABLE scim_groups (
    term        BIGINT PRIMARY KEY REFERENCES catalog ON DELETE CASCADE,
    external_id TEXT {{bytewise}} NOT NULL,
    revision    BIGINT NOT NULL,
    created     BIGINT NOT NULL,
    modified    BIGINT NOT NULL
);
CREATE INDEX scim_groups_external ON scim_groups (external_id);

-- Changes to a group that have been accepted, and have yet to reach a person's record.
CREATE TABLE moves (
    term       BIGINT NOT NULL REFERENCES catalog ON DELETE CASCADE,
    person     BIGINT NOT NULL REFERENCES people ON DELETE CASCADE,
    -- join, leave, or follow: the group's new name or its end.
    step       TEXT NOT NULL,
    feed_name  TEXT NOT NULL,
    request_id TEXT NOT NULL,
    PRIMARY KEY (term, person)
) {{clustered}};
CREATE INDEX moves_person ON moves (person);
