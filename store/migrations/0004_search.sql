-- The setting timezone; '' is UTC.
ALTER TABLE tenants ADD COLUMN timezone TEXT NOT NULL DEFAULT '';

-- A "words" column has what a search matches, each word after a space. migrate_search.go fills them in.
ALTER TABLE people ADD COLUMN words TEXT {{bytewise}} NOT NULL DEFAULT '';

-- An index of people.words. As in tags, rows are removed by their whole key.
CREATE TABLE words (
    word   TEXT {{bytewise}} NOT NULL,
    tenant BIGINT NOT NULL,
    person BIGINT NOT NULL,
    PRIMARY KEY (tenant, word, person)
) {{clustered}};

ALTER TABLE catalog ADD COLUMN words TEXT {{bytewise}} NOT NULL DEFAULT '';
-- How many active people a group has.
ALTER TABLE catalog ADD COLUMN members BIGINT NOT NULL DEFAULT 0;
UPDATE catalog SET members = (SELECT COUNT(*) FROM tags g JOIN people p ON p.seq = g.person WHERE g.term = catalog.seq AND p.active) WHERE kind = 'group';
CREATE INDEX managers_term ON managers (term, person);

-- How many of a call's records have each kind of problem. It holds nobody's values.
ALTER TABLE requests ADD COLUMN problem_kinds TEXT NOT NULL DEFAULT '[]';
ALTER TABLE rejections ADD COLUMN name TEXT NOT NULL DEFAULT '';

-- The latest rejection of each person, by which a search finds them. It goes when that does.
CREATE TABLE rejected_people (
    -- Their externalID, or without one their words.
    who       TEXT {{bytewise}} NOT NULL,
    tenant    BIGINT NOT NULL REFERENCES tenants,
    request   BIGINT NOT NULL,
    position  BIGINT NOT NULL,
    login_key TEXT NOT NULL,
    email_key TEXT NOT NULL,
    words     TEXT {{bytewise}} NOT NULL,
    PRIMARY KEY (tenant, who),
    FOREIGN KEY (request, position) REFERENCES rejections ON DELETE CASCADE
);
CREATE INDEX rejected_people_rejection ON rejected_people (request, position);
