-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29017-1a63-749e-a276-5d20ce0d0e9f', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$RztKUvgJPKSQVdMAUADyqw$tKer1Nw6VyrXfbDkSF+XQImS3HwVdi8FtnCMVO6v2qM', false, 1797713762915);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a29017-19dc-7a44-846f-4d42e4244c51', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797713762780, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a29017-1a63-749e-a276-5d20ce0d0e9f', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets)
    VALUES (1, 1, 'hr', 'acme.hr', '1a5c3889d553a81667142709c1110ad49ea2a81c9b143e0ddccf04c7d7ac74e8', 1797713762782, 'never', 0, 1797713763043, 1797713763043, 'refused', 0);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a29017-1a1c-7728-b23f-c6d1e4145f3d', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$4tF+DajKO6oiBiATpEGnwQ$z2a1a0hKPlt1VBM2JYNtT/EidHDLdeWcP+RrCJIre9g', 1797713762854, 1797713762843, 1797713762854, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a29017-1a23-73e4-9725-594d356578ed', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797713762850, 1797713762850, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a29017-1a23-73eb-8ef1-77240e01b60f', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797713762856, 1797713762850, 1797713762856, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a29017-1ad9-7c1f-a3d8-8cf13a6af265', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797713763033, 1797713763033, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0);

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
    VALUES (1, 1, '01a29017-1a1c-7728-b23f-c6d1e4145f3d', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29017-19df-7396-9df2-5ec9a44f0320', 1797713762843);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29017-1a23-73e4-9725-594d356578ed', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29017-1a1f-77bc-8796-f56b64e5aaba', 1797713762850);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29017-1a23-73eb-8ef1-77240e01b60f', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29017-1a1f-77bc-8796-f56b64e5aaba', 1797713762850);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29017-1a1c-7728-b23f-c6d1e4145f3d', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29017-1a26-75bc-ae04-f204ed6d912a', 1797713762854);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29017-1a23-73eb-8ef1-77240e01b60f', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29017-1a28-735e-a12f-c43eb83ae924', 1797713762856);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29017-1ad9-7c1f-a3d8-8cf13a6af265', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29017-1a63-749e-a276-5d20ce0d0e9f', '01a29017-1ad9-7033-a732-40b298ef2732', 1797713763033);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29017-1a1c-7728-b23f-c6d1e4145f3d', '01a29017-1a23-73e4-9725-594d356578ed', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29017-1a63-749e-a276-5d20ce0d0e9f', '01a29017-1adb-70c5-824d-55922cb17094', 1797713763035);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29017-1a23-73e4-9725-594d356578ed', '01a29017-1a1c-7728-b23f-c6d1e4145f3d', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29017-1a63-749e-a276-5d20ce0d0e9f', '01a29017-1adb-70c5-824d-55922cb17094', 1797713763035);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797713762843, 'hr', 'createUser', '01a29017-19df-7396-9df2-5ec9a44f0320', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797713762849, 'hr', 'syncUsers', '01a29017-1a1f-77bc-8796-f56b64e5aaba', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797713762854, 'hr', 'updateUser', '01a29017-1a26-75bc-ae04-f204ed6d912a', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797713762856, 'hr', 'deactivateUser', '01a29017-1a28-735e-a12f-c43eb83ae924', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797713762989, 'hr', 'syncUsers', '01a29017-1aac-769f-b5de-da2541ecb6f9', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (6, 1, 1797713763043, 'hr', 'getUser', '01a29017-1ae2-7b65-bfde-86487d25bce0', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797713762780, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797713762781, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797713762782, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797713762915, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797713762915, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797713762916, 'command', 'test', 'app registered', 'Giving (01a29017-1a64-7761-844e-5a75b5db2812)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797713762918, 'command', 'test', 'app activated', 'Giving (01a29017-1a64-7761-844e-5a75b5db2812)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797713762985, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a29017-1a64-7761-844e-5a75b5db2812', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '4fe175c645cec0a7bf0e0f5ce8aec21d925f0e326cf9507b974ca8384897538f', 'e4dca900637bdea74d9d9543c26c4f45aa382515ccd56ec93cd41bf87c0dfb0a', '8c598c86afa587822745a0bb1cab98c432cf7278a3c3dd1a99dd1bb19a2055a7', 1797713762916);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29017-1a67-77e8-99ff-6451c28d0ec7', '01a29017-1a64-7761-844e-5a75b5db2812', 1, 'user-read user-write constituent-read constituent-write', '01a29017-1a67-77e5-b660-a2ada5f0589b', 1797713762918);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29017-1a63-749e-a276-5d20ce0d0e9f', '01a29017-1a67-77e8-99ff-6451c28d0ec7', 'user-read user-write constituent-read constituent-write', 1797713762977);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29017-1aa1-7f11-9468-85b1ef9389d0', '01a29017-1a67-77e8-99ff-6451c28d0ec7', '01a29017-1a63-749e-a276-5d20ce0d0e9f', true, 'user-read user-write constituent-read constituent-write', 1797713762972, 1802897762979);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('dc52d2ad2fa8e233aa54b706fa66771e0299b7dc32fb365dedd2fd26a5db6062', '01a29017-1aa1-7f11-9468-85b1ef9389d0', 'https://app.example/callback', true, '', '', 1797714062977, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('0ea70ab0dbbe34132c0a5e4f027837198f7d85d6b8e57b3e16adf6b046d532dd', '01a29017-1aa1-7f11-9468-85b1ef9389d0', 'NkQOaEqzUPrp6bJam80wMbe7XokXIz00QlO5Ez9bEOn', 1802897762979, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29017-1aa7-79d7-a3c2-f3e6f64a45c8', 1797720962000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('2c0741d97972156105f936ee32a97196a0ffa97cdf352fd84527e6c3e1b7185a', '01a29017-1a63-749e-a276-5d20ce0d0e9f', NULL, 1797713762972, 1797713762972, 1797756962972);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29017-1aa5-728a-a53f-e4b54c3c3541', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgiGPNWyft5KAQFtZl0FOWq7EgpokLOVjmVlIeTSsZ1aahRANCAATpjJRweNKHG61Xir13s0jJUnb6Ybd+UjNf2dwOtB7iUTiuqpHvQONJZiioZWm9Z49O4VfBRcs4db4SmftepCZZ', 1797713762981, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29017-1a1c-7728-b23f-c6d1e4145f3d', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29017-1a64-7761-844e-5a75b5db2812', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29017-1a64-7761-844e-5a75b5db2812', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29017-1adb-775d-a3a7-c1083f374ead', 1, 'relationships', 2, false, true, 1, 1797713763035, 1797713763035, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29017-1a23-73e4-9725-594d356578ed"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29017-1adb-775d-a3a7-c1083f374ead', 2, 'relationships', 1, false, true, 1, 1797713763035, 1797713763035, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29017-1a1c-7728-b23f-c6d1e4145f3d"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29017-1a1f-77bc-8796-f56b64e5aaba', 2, 1, 'hr', '', 1797713762849, 1797713762849, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797713762853, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29017-1aac-769f-b5de-da2541ecb6f9', 5, 1, 'hr', '', 1797713762989, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797713763028, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$p5rlTnMXLSaT6OGBiTeYOA$C7lpgHPWQ/BdZZpKuX8pr7+/tX6tnKrYOQ5XcBAR8X4"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797713763030, false);
