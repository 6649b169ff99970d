-- The secret before the last rotation, and until when it still works.
ALTER TABLE feeds ADD COLUMN old_secret_digest TEXT NOT NULL DEFAULT '';
ALTER TABLE feeds ADD COLUMN old_secret_until BIGINT;
ALTER TABLE apps ADD COLUMN old_secret_digest TEXT NOT NULL DEFAULT '';
ALTER TABLE apps ADD COLUMN old_secret_until BIGINT;

ALTER TABLE apps ADD COLUMN post_logout_uris TEXT NOT NULL DEFAULT '';

-- The weaker flows that a developer has switched on since the app was approved.
ALTER TABLE apps ADD COLUMN implicit_pending BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE apps ADD COLUMN short_form_pending BOOLEAN NOT NULL DEFAULT FALSE;
