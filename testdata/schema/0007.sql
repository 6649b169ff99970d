-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a29064-de1a-76bf-8670-318736e30a8c', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$x5IDm3O8hwN8VhiTT7TmEA$+xzk3phDlNP17cLyaitziYGJ/cUNHMzGPSv2CuZdW3w', false, 1797718859290, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only)
    VALUES (1, '01a29064-dd8d-7804-b40e-72ee7a58e7f5', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797718859149, false, 0, '', false);

INSERT INTO admins (account, tenant)
    VALUES ('01a29064-de1a-76bf-8670-318736e30a8c', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '19285bc672cd83484cb2c99007c81417c14eda327545bd71c2dc7bca3da99189', 1797718859151, 'never', 0, 1797718859445, 1797718859445, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$+wsKHCpgK4fFvBgD7xFpDQ$Ghfd3rVNWxAcIGKwUCrtCY6tEI4q7TiNuDvdejAMDns', 1797718859244, 1797718859195, 1797718859244, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29064-dde8-7ed6-9ae2-7b90c038e962', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$4s6hbcWGMaRIGYax0GtDDg$8yGHx0y8iu6UByllGrs3rscoF3aQdaZyu4f0GHWRKF0', 1, 1797718859240, 1797718859240, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29064-dde8-7eda-a30c-37f72f74427a', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797718859245, 1797718859240, 1797718859245, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29064-dead-7f37-ab84-6a12bdf6ed3a', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797718859437, 1797718859437, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, false, true, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, false, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, true, 2);

INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, members)
    VALUES (1, 1, 'cause', 'arts', '', 'Arts', true, NULL, NULL, ' arts', 0);
INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, members)
    VALUES (2, 1, 'group', '10', 'Department', 'R&D', true, NULL, NULL, ' 10 d department r', 1);

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29064-dd90-716a-8a61-a1d47fff4af3', 1797718859195);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29064-dde8-7ed6-9ae2-7b90c038e962', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29064-ddbd-7dd8-b2c8-33950932828e', 1797718859240);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29064-dde8-7eda-a30c-37f72f74427a', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29064-ddbd-7dd8-b2c8-33950932828e', 1797718859240);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29064-ddec-7110-96b3-6edaba750ce7', 1797718859244);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29064-dde8-7eda-a30c-37f72f74427a', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29064-dded-76f0-99d2-082e4c578e39', 1797718859245);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29064-dead-7f37-ab84-6a12bdf6ed3a', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29064-de1a-76bf-8670-318736e30a8c', '01a29064-dead-7157-a820-ed3d1cac64fa', 1797718859437);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', '01a29064-dde8-7ed6-9ae2-7b90c038e962', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29064-de1a-76bf-8670-318736e30a8c', '01a29064-deaf-75a9-a5b5-202e84597f4a', 1797718859439);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29064-dde8-7ed6-9ae2-7b90c038e962', '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29064-de1a-76bf-8670-318736e30a8c', '01a29064-deaf-75a9-a5b5-202e84597f4a', 1797718859439);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797718859195, 'hr', 'createUser', '01a29064-dd90-716a-8a61-a1d47fff4af3', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797718859199, 'hr', 'syncUsers', '01a29064-ddbd-7dd8-b2c8-33950932828e', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797718859244, 'hr', 'updateUser', '01a29064-ddec-7110-96b3-6edaba750ce7', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797718859245, 'hr', 'deactivateUser', '01a29064-dded-76f0-99d2-082e4c578e39', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797718859352, 'hr', 'syncUsers', '01a29064-de57-78e4-bd81-f48b009b4970', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797718859445, 'hr', 'getUser', '01a29064-deb5-73c8-856c-8d8cbaf405c3', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797718859149, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797718859150, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797718859151, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797718859290, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797718859290, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797718859291, 'command', 'test', 'app registered', 'Giving (01a29064-de1b-75b4-9fcb-56271bf8089e)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797718859292, 'command', 'test', 'app activated', 'Giving (01a29064-de1b-75b4-9fcb-56271bf8089e)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797718859350, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797718859382, 'command', 'test', 'user invited', '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a29064-de1b-75b4-9fcb-56271bf8089e', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '64e0e35e3ab488f11798efa1fb3114f418bfe61d16ae690032ba63c8418740fe', '6ec539eb0441fb9fe149dd2be084034936be093eb3feaf9b3ba6d33ab8fb50e3', '9d689b594abedefd569109282f2184373ff68e50d0a86ea0e54e0b11eeea5316', 1797718859291, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29064-de1c-72ef-ae14-604e08fb4ac4', '01a29064-de1b-75b4-9fcb-56271bf8089e', 1, 'user-read user-write constituent-read constituent-write', '01a29064-de1c-72ec-a02d-372463ec4b63', 1797718859292);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29064-de1a-76bf-8670-318736e30a8c', '01a29064-de1c-72ef-ae14-604e08fb4ac4', 'user-read user-write constituent-read constituent-write', 1797718859346);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a29064-de52-7a41-a3c9-4e717848990b', '01a29064-de1c-72ef-ae14-604e08fb4ac4', '01a29064-de1a-76bf-8670-318736e30a8c', true, 'user-read user-write constituent-read constituent-write', 1797718859343, 1802902859347, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('a33ce8a2a48d86df8d0fb980ac0bb51195d01e2d8b3923212d3d80d5b6f02ac5', '01a29064-de52-7a41-a3c9-4e717848990b', 'https://app.example/callback', true, '', '', 1797719159346, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('e53c31365956042c5bca93c3fd211338226fc553801aaf779c99d0e1310963d0', '01a29064-de52-7a41-a3c9-4e717848990b', 'sq5kZj45Zj1y6Bt351qujpAiwtNmIFvaGSNokzu9ZXf', 1802902859347, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29064-de55-77da-b014-feb53980b5ef', 1797726059000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('5277623457791e9a1249841411de66e604e74d4e6ebcc19d7d71ff2436cf5c8c', '01a29064-de1a-76bf-8670-318736e30a8c', NULL, 1797718859343, 1797718859343, 1797762059343, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29064-de54-775e-8466-39f31ca60eb7', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgU5tCp5zjmV/uqprxY+p7UX9rJ723RXpu2FO9sCjMz7ShRANCAASp9PuGz4k9S7cAOSKC/55/WoTfBLxqAI6glINTVKALWtva2Q2uPUJC6i9oQG4CYKI58fnNQgka/AL+7isa3+C4', 1797718859348, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29064-ddbb-7e8d-9e63-4aaeb1aea573', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29064-de1b-75b4-9fcb-56271bf8089e', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29064-de1b-75b4-9fcb-56271bf8089e', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29064-deaf-7b78-b0e8-1c166bfad811', 1, 'relationships', 2, false, true, 1, 1797718859439, 1797718859439, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29064-dde8-7ed6-9ae2-7b90c038e962"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29064-deaf-7b78-b0e8-1c166bfad811', 2, 'relationships', 1, false, true, 1, 1797718859439, 1797718859439, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29064-ddbb-7e8d-9e63-4aaeb1aea573"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29064-ddbd-7dd8-b2c8-33950932828e', 2, 1, 'hr', '', 1797718859199, 1797718859199, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797718859243, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29064-de57-78e4-bd81-f48b009b4970', 5, 1, 'hr', '', 1797718859352, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797718859379, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$Oq61EyFlhOWcdmx5EGaGEg$ocXXk+mHaSV6MA0vVe0mj6UB8YdaPoYNGc3PFF+Vjq8"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797718859380, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('c1', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('com', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('e1', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('e2', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('e3', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('example', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('login', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('login', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('login', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('oak', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('okafor', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('okafor', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('trust', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('zoe', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('李', 1, 2);

INSERT INTO rejected_people (who, tenant, request, position, login_key, email_key, words)
    VALUES ('E4', 1, 2, 2, 'login.e4', 'bad', ' ada bad e4 login okafor');

INSERT INTO installation (one, public_url, sends_mail)
    VALUES (1, 'http://rosterd.example', true);

INSERT INTO links (digest, subject, tenant, expires)
    VALUES ('1872f3ed745c0636034b1bae0b6623b67373d6dc94c9a0a2c733024678c1f42f', '01a29064-ddbb-7e8d-9e63-4aaeb1aea573', 1, 1798323659000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '1872f3ed745c0636034b1bae0b6623b67373d6dc94c9a0a2c733024678c1f42f', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/delTwNSSGfVQQX2jWlBQHsXHfGTjVl9WUM17EM0KX8k

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797718859382, 1798323659000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a29064-dde8-7ed6-9ae2-7b90c038e962', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a29064-dde8-7ed6-9ae2-7b90c038e962', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('a1b9c993715a8bd13b4d99d4c8c32012a65aa0b82860fd0d94f0e9708b6b3c60', '01a29064-dde8-7ed6-9ae2-7b90c038e962', 1, 1797719459409);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797718919435);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797718869435);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797718859343, '01a29064-de1a-76bf-8670-318736e30a8c', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797718859435, NULL, 'password', '', '127.0.0.1', 'unknown_login');
