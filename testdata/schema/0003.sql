-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29006-aeed-7747-8497-24c86a11d794', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$+kdw54GPYdWhB5plujNMjA$qAnKAXXoTH6CcNt2Mb5q2X0ExlML2QOhqxZnR6ZGBRc', false, 1797712686829);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a29006-ae46-7902-bc63-d8cb50d7c3ae', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797712686662, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a29006-aeed-7747-8497-24c86a11d794', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets)
    VALUES (1, 1, 'hr', 'acme.hr', '63ee16df19f7d81b90d7bd811571fd8758dd92361fb267c521db0687c74e7ac0', 1797712686663, 'never', 0, 1797712686939, 1797712686939, 'refused', 0);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a29006-ae95-77dd-ac6b-4b0d5210759b', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$WVykQ4nRKEsyS9H5z5mccQ$qfKKTsWGZNEANABzfEXuxIvaoKX4JzsgoSZ6rR1vWEQ', 1797712686751, 1797712686740, 1797712686751, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a29006-ae9b-7b6b-8e84-4a3639a6bf55', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797712686747, 1797712686747, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a29006-ae9b-7b73-9eca-8e6b4aa45f8a', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797712686753, 1797712686747, 1797712686753, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a29006-af52-765b-a36a-312fed10a0b1', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797712686930, 1797712686930, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0);

INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, false, true, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, false, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, true, 2);

INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category)
    VALUES (1, 1, 'cause', 'arts', '', 'Arts', true, NULL, NULL);
INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category)
    VALUES (2, 1, 'group', '10', 'Department', 'R&D', true, NULL, NULL);

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a29006-ae95-77dd-ac6b-4b0d5210759b', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29006-ae49-771c-821c-429ef374d5e8', 1797712686740);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29006-ae9b-7b6b-8e84-4a3639a6bf55', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29006-ae98-79e4-bfb9-a9dd115d759e', 1797712686747);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29006-ae9b-7b73-9eca-8e6b4aa45f8a', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29006-ae98-79e4-bfb9-a9dd115d759e', 1797712686747);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29006-ae95-77dd-ac6b-4b0d5210759b', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29006-ae9f-7665-9881-e825a57e5f98', 1797712686751);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29006-ae9b-7b73-9eca-8e6b4aa45f8a', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29006-aea1-7263-9db4-f23e18b80774', 1797712686753);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29006-af52-765b-a36a-312fed10a0b1', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29006-aeed-7747-8497-24c86a11d794', '01a29006-af51-7560-9d37-c3df0a9f5c1a', 1797712686930);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29006-ae95-77dd-ac6b-4b0d5210759b', '01a29006-ae9b-7b6b-8e84-4a3639a6bf55', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29006-aeed-7747-8497-24c86a11d794', '01a29006-af53-7ef7-8c8c-430aeb6f76c8', 1797712686932);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29006-ae9b-7b6b-8e84-4a3639a6bf55', '01a29006-ae95-77dd-ac6b-4b0d5210759b', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29006-aeed-7747-8497-24c86a11d794', '01a29006-af53-7ef7-8c8c-430aeb6f76c8', 1797712686932);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797712686740, 'hr', 'createUser', '01a29006-ae49-771c-821c-429ef374d5e8', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797712686746, 'hr', 'syncUsers', '01a29006-ae98-79e4-bfb9-a9dd115d759e', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797712686751, 'hr', 'updateUser', '01a29006-ae9f-7665-9881-e825a57e5f98', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797712686753, 'hr', 'deactivateUser', '01a29006-aea1-7263-9db4-f23e18b80774', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797712686882, 'hr', 'syncUsers', '01a29006-af21-7abf-8e90-0d8193ba17c9', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (6, 1, 1797712686939, 'hr', 'getUser', '01a29006-af5b-7a48-8f66-7434be5a004a', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797712686662, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797712686663, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797712686663, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797712686829, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797712686829, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797712686830, 'command', 'test', 'app registered', 'Giving (01a29006-aeee-7bbb-a0ed-d1d793a0f1fa)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797712686831, 'command', 'test', 'app activated', 'Giving (01a29006-aeee-7bbb-a0ed-d1d793a0f1fa)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797712686879, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a29006-aeee-7bbb-a0ed-d1d793a0f1fa', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'ffca9d6a84705d5f71f14ceafca8df0f1e57c0bbe49bc478debee1fc5746b0b4', 'e3afed61751004f12b82687942bfc65f478743e988ff1aaa30d6d278aef8c115', 'c3af3d12ca7188aa94fcccb69dddf9e19340d5ef188e8520ca562375ab6a2020', 1797712686830);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29006-aef0-70f4-bce6-d35e11affecd', '01a29006-aeee-7bbb-a0ed-d1d793a0f1fa', 1, 'user-read user-write constituent-read constituent-write', '01a29006-aef0-70f1-8697-31820ecf696c', 1797712686831);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29006-aeed-7747-8497-24c86a11d794', '01a29006-aef0-70f4-bce6-d35e11affecd', 'user-read user-write constituent-read constituent-write', 1797712686871);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29006-af18-7eee-8093-b1dd47d2f5d1', '01a29006-aef0-70f4-bce6-d35e11affecd', '01a29006-aeed-7747-8497-24c86a11d794', true, 'user-read user-write constituent-read constituent-write', 1797712686866, 1802896686874);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('a3f5e4d4780f4963aac9ed25be0c3eefa34b42decf9e516d471dc669303eaf73', '01a29006-af18-7eee-8093-b1dd47d2f5d1', 'https://app.example/callback', true, '', '', 1797712986871, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('935900d55cc38f39f6a7ef90caf3a337a80118d9e3250175cf9d7fb726922604', '01a29006-af18-7eee-8093-b1dd47d2f5d1', 'Bf9q5ycuAbp0h72wDqx6QZBjBuWJC5GRjzIfxHvBpJ9', 1802896686874, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29006-af1d-7e23-a432-cddf851360ff', 1797719886000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('096d3c43dbebbea309a57513b1caa3ec067c42b50f4f67be38fb5393e606a0f1', '01a29006-aeed-7747-8497-24c86a11d794', NULL, 1797712686866, 1797712686866, 1797755886866);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29006-af1c-73b2-b4ac-b0fd102bbd17', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgx0WC1DlcPabK6OHyEb78u6h3yZnsWXq7WiCYlvprzeWhRANCAATXljXEIyL6valQcats5GxeIO5j/oQjih1B3MmODow+jaBPlS3qPShNoxNqoJunAiKe46xJRD6Togf1A2jMkici', 1797712686876, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29006-ae95-77dd-ac6b-4b0d5210759b', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29006-aeee-7bbb-a0ed-d1d793a0f1fa', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29006-aeee-7bbb-a0ed-d1d793a0f1fa', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29006-af54-7740-8f58-313e12cacaa9', 1, 'relationships', 2, false, true, 1, 1797712686932, 1797712686932, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29006-ae9b-7b6b-8e84-4a3639a6bf55"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29006-af54-7740-8f58-313e12cacaa9', 2, 'relationships', 1, false, true, 1, 1797712686932, 1797712686932, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29006-ae95-77dd-ac6b-4b0d5210759b"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29006-ae98-79e4-bfb9-a9dd115d759e', 2, 1, 'hr', '', 1797712686746, 1797712686746, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797712686749, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29006-af21-7abf-8e90-0d8193ba17c9', 5, 1, 'hr', '', 1797712686882, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797712686924, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"password":"$argon2id$v=19$m=19456,t=2,p=1$tqvpgrh92uxEU3m0/QTbDw$8OLOxwdxNrfhWOu8G8nFU3SpgtKQqF46vcxnQJFGxKE"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797712686926, false);
