-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a2906d-2ae4-7552-b178-8ec07ff4557e', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$NTIs8hPK/RSUTLfdWXRung$iZOdrwhrbthOH8mtkhRaHj+ye+6WuUHr2X7Er6tRqno', false, 1797719403236, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only)
    VALUES (1, '01a2906d-2a2a-7959-be39-2ce814b4b3c1', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797719403050, false, 0, '', false);

INSERT INTO admins (account, tenant)
    VALUES ('01a2906d-2ae4-7552-b178-8ec07ff4557e', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '76ca1c7b52986dbdfa38983ee43221bee508057358b36646631fbc273f09c71b', 1797719403052, 'never', 0, 1797719403408, 1797719403408, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a2906d-2a68-7237-801b-4f77a35a71c9', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$1Hp1JcUwIoXtZgsxrFRH2g$WZ3punGiTXo2tXfOqUyqHxfVvU6/+TvCMxjoSZbgQY8', 1797719403163, 1797719403111, 1797719403163, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a2906d-2a98-73a6-a66e-ca0ecaaae620', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$Q2hlAD/NrCilMHAKSFMcXw$vQzsQq3Fu0fplNE9gg6cDcWvhdY+JZzJU6gJJzYVCUU', 1, 1797719403159, 1797719403159, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a2906d-2a98-73ac-abf0-bddab58a8d2e', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797719403165, 1797719403159, 1797719403165, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a2906d-2b89-7813-b3c5-92781a69d7d7', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797719403401, 1797719403401, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (1, 1, '01a2906d-2a68-7237-801b-4f77a35a71c9', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2906d-2a2d-7cb6-9024-f60d369fe3aa', 1797719403111);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a2906d-2a98-73a6-a66e-ca0ecaaae620', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2906d-2a6a-77e2-a2dd-8adb6a7d9e19', 1797719403159);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a2906d-2a98-73ac-abf0-bddab58a8d2e', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2906d-2a6a-77e2-a2dd-8adb6a7d9e19', 1797719403159);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a2906d-2a68-7237-801b-4f77a35a71c9', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a2906d-2a9b-7ad6-b98d-fcb9e5158f48', 1797719403163);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a2906d-2a98-73ac-abf0-bddab58a8d2e', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a2906d-2a9c-7d86-9115-6d9362a5906c', 1797719403165);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a2906d-2b89-7813-b3c5-92781a69d7d7', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a2906d-2ae4-7552-b178-8ec07ff4557e', '01a2906d-2b88-790a-8788-e08e544a8e12', 1797719403401);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a2906d-2a68-7237-801b-4f77a35a71c9', '01a2906d-2a98-73a6-a66e-ca0ecaaae620', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2906d-2ae4-7552-b178-8ec07ff4557e', '01a2906d-2b8a-7a81-b524-1b337fd4a67e', 1797719403402);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a2906d-2a98-73a6-a66e-ca0ecaaae620', '01a2906d-2a68-7237-801b-4f77a35a71c9', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2906d-2ae4-7552-b178-8ec07ff4557e', '01a2906d-2b8a-7a81-b524-1b337fd4a67e', 1797719403402);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797719403111, 'hr', 'createUser', '01a2906d-2a2d-7cb6-9024-f60d369fe3aa', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797719403115, 'hr', 'syncUsers', '01a2906d-2a6a-77e2-a2dd-8adb6a7d9e19', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797719403163, 'hr', 'updateUser', '01a2906d-2a9b-7ad6-b98d-fcb9e5158f48', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797719403165, 'hr', 'deactivateUser', '01a2906d-2a9c-7d86-9115-6d9362a5906c', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797719403302, 'hr', 'syncUsers', '01a2906d-2b25-783e-83fd-e03845800acc', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797719403408, 'hr', 'getUser', '01a2906d-2b90-76ff-8f64-945423fd904c', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797719403050, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797719403051, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797719403052, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797719403236, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797719403236, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797719403237, 'command', 'test', 'app registered', 'Giving (01a2906d-2ae5-741d-9f4d-731284a39c12)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797719403237, 'command', 'test', 'app activated', 'Giving (01a2906d-2ae5-741d-9f4d-731284a39c12)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797719403300, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797719403333, 'command', 'test', 'user invited', '01a2906d-2a68-7237-801b-4f77a35a71c9', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a2906d-2ae5-741d-9f4d-731284a39c12', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '63c2e32cf149cbb31238470bbfebe4141ab7200565888eb505aaa856bd25bf51', '128297a8933cb2cd57d7d78130502242fc563cea8fe3db6ea7af96c42c77a0f9', '23b1d71b6a97be6437e2f9acce34e34867a0a45f3cee38fe76bc887ab0fabc49', 1797719403237, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a2906d-2ae5-7eb1-b72d-b59683a06abb', '01a2906d-2ae5-741d-9f4d-731284a39c12', 1, 'user-read user-write constituent-read constituent-write', '01a2906d-2ae5-7eaf-a69c-8d73f105877a', 1797719403237);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a2906d-2ae4-7552-b178-8ec07ff4557e', '01a2906d-2ae5-7eb1-b72d-b59683a06abb', 'user-read user-write constituent-read constituent-write', 1797719403295);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a2906d-2b1f-7d66-b23f-ddfac2c4fb6b', '01a2906d-2ae5-7eb1-b72d-b59683a06abb', '01a2906d-2ae4-7552-b178-8ec07ff4557e', true, 'user-read user-write constituent-read constituent-write', 1797719403292, 1802903403296, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('31000aff7a9a0a8d482ef094707d3950b83cb54f857f38eb76dcfa89e5460c5d', '01a2906d-2b1f-7d66-b23f-ddfac2c4fb6b', 'https://app.example/callback', true, '', '', 1797719703295, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('5de7438ed5636beee82d1ffccc0bc854b8d416768edbfbe25ef77691266c2f22', '01a2906d-2b1f-7d66-b23f-ddfac2c4fb6b', 'oufelRLYeNj71O0XfKRKmTVkFLbYqc11I2mbIrG3H92', 1802903403296, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a2906d-2b23-7119-abbd-6cba8a1f1b4b', 1797726603000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('c288fb6361cc10f8786995ed77c4d019989dd76cd2f5f2989214b4b3fafe5620', '01a2906d-2ae4-7552-b178-8ec07ff4557e', NULL, 1797719403292, 1797719403292, 1797762603292, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a2906d-2b22-700b-b829-9bb4e17f1c70', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg5+BUAxGur3yLqq1qRcHwt3EJPydS7S4ZzAff310npqOhRANCAASXHLp8N0EvSRJxk4hypbna3WTGKoGp/X8ryM7IS6bY/7GINwFbMJUUfFoQ3SAOoE3D9I2loxYGJbxDh89FKNIu', 1797719403298, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a2906d-2a68-7237-801b-4f77a35a71c9', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a2906d-2ae5-741d-9f4d-731284a39c12', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a2906d-2ae5-741d-9f4d-731284a39c12', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a2906d-2b8b-71ad-879c-5f4c23a95171', 1, 'relationships', 2, false, true, 1, 1797719403402, 1797719403402, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2906d-2a98-73a6-a66e-ca0ecaaae620"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a2906d-2b8b-71ad-879c-5f4c23a95171', 2, 'relationships', 1, false, true, 1, 1797719403402, 1797719403402, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2906d-2a68-7237-801b-4f77a35a71c9"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a2906d-2a6a-77e2-a2dd-8adb6a7d9e19', 2, 1, 'hr', '', 1797719403115, 1797719403115, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797719403162, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a2906d-2b25-783e-83fd-e03845800acc', 5, 1, 'hr', '', 1797719403302, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797719403329, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$9qz8ksz5QMF3T2kpnSIyvQ$j5zmlWp0FwYAVR3tOBdNMM7KDfoC/8jkTEYAR0XMJL8"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797719403330, false, false);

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
    VALUES ('1c58ce3c37f996d31e202689619df4c7092f0cdc7c94d4336206f713ef5761bc', '01a2906d-2a68-7237-801b-4f77a35a71c9', 1, 1798324203000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '1c58ce3c37f996d31e202689619df4c7092f0cdc7c94d4336206f713ef5761bc', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/x5KbdpXEGqGslnh1Wd4ctAJnhoyZQNZpWD19MFwsic2

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797719403333, 1798324203000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a2906d-2a98-73a6-a66e-ca0ecaaae620', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a2906d-2a98-73a6-a66e-ca0ecaaae620', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('fe697fcc6715d8d84226103be22babddbb9e35de761521b907ee8b5fda9ffac6', '01a2906d-2a98-73a6-a66e-ca0ecaaae620', 1, 1797720003364);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797719463398);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797719413398);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797719403292, '01a2906d-2ae4-7552-b178-8ec07ff4557e', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797719403364, '01a2906d-2a98-73a6-a66e-ca0ecaaae620', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797719403398, NULL, 'password', '', '127.0.0.1', 'unknown_login');
