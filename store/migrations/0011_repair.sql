-- Earlier releases don't look at the schema's version once they have started. Each of their writes to a
-- person names the first of these columns, and each request in a tenant reads the second, so those now fail.
ALTER TABLE people RENAME COLUMN email_from_feed TO email_vouched;
ALTER TABLE tenants RENAME COLUMN closed_catalog TO catalog_closed;
-- The one that sends webhooks reads this all the time, and lets another server take over when it can't.
ALTER TABLE webhooks RENAME COLUMN off TO off_reason;

ALTER TABLE tenants RENAME COLUMN worded TO indexed_to;
ALTER TABLE moves RENAME COLUMN step TO kind;

-- A server of schema 1 may have gone on writing after an upgrade. This and migrate_repair.go do what it left undone.
UPDATE catalog SET members = (SELECT COUNT(*) FROM tags g JOIN people p ON p.seq = g.person WHERE g.term = catalog.seq AND p.active)
    WHERE kind = 'group';
