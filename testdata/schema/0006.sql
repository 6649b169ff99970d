-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29054-0334-75d7-b360-ce4056efaa09', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$ggo6/ihS/cUNWq6JQhVlhA$nZeU0WRbbH4JHU+bMNtNIJzQtpMQY0hVS80v1V6XWY8', false, 1797717754676);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone)
    VALUES (1, '01a29054-028a-7516-aa97-a4e5859ba656', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797717754506, false, 0, '');

INSERT INTO admins (account, tenant)
    VALUES ('01a29054-0334-75d7-b360-ce4056efaa09', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', 'c26b21877b80a16debb1a57b4501c7fca4975577bcc429093d14e7543c89477e', 1797717754512, 'never', 0, 1797717754855, 1797717754855, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$Uy9k455meOgN7o9uQHWDow$jUwbRadehZg72/5SfueedVKeasD7vl9uGK83KqhIlso', 1797717754594, 1797717754582, 1797717754594, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29054-02dd-7760-81d2-30af21b60c5b', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797717754589, 1797717754589, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29054-02dd-7768-8e09-b28b89b71adf', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797717754595, 1797717754589, 1797717754595, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29054-03da-7e06-b942-7e52468131fa', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797717754842, 1797717754842, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (1, 1, '01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29054-0292-777a-aa2b-2cdb550deb5e', 1797717754582);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29054-02dd-7760-81d2-30af21b60c5b', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29054-02da-7952-8681-361f5f5aeaeb', 1797717754589);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29054-02dd-7768-8e09-b28b89b71adf', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29054-02da-7952-8681-361f5f5aeaeb', 1797717754589);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29054-02e1-7c31-afb9-bacb4e040614', 1797717754594);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29054-02dd-7768-8e09-b28b89b71adf', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29054-02e3-7a5d-91eb-67975479ccb6', 1797717754595);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29054-03da-7e06-b942-7e52468131fa', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29054-0334-75d7-b360-ce4056efaa09', '01a29054-03d9-7db0-be1c-89552ec80f1c', 1797717754842);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', '01a29054-02dd-7760-81d2-30af21b60c5b', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29054-0334-75d7-b360-ce4056efaa09', '01a29054-03dc-7566-8126-5f6edecc41e4', 1797717754844);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29054-02dd-7760-81d2-30af21b60c5b', '01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29054-0334-75d7-b360-ce4056efaa09', '01a29054-03dc-7566-8126-5f6edecc41e4', 1797717754844);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797717754582, 'hr', 'createUser', '01a29054-0292-777a-aa2b-2cdb550deb5e', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797717754588, 'hr', 'syncUsers', '01a29054-02da-7952-8681-361f5f5aeaeb', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797717754594, 'hr', 'updateUser', '01a29054-02e1-7c31-afb9-bacb4e040614', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797717754595, 'hr', 'deactivateUser', '01a29054-02e3-7a5d-91eb-67975479ccb6', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797717754786, 'hr', 'syncUsers', '01a29054-03a1-777e-8911-3ea0a9e87473', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797717754855, 'hr', 'getUser', '01a29054-03e6-7b10-81de-0a25a8a0836e', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797717754506, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797717754511, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797717754512, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797717754676, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797717754676, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797717754677, 'command', 'test', 'app registered', 'Giving (01a29054-0335-7ef4-98e0-ade76949c656)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797717754679, 'command', 'test', 'app activated', 'Giving (01a29054-0335-7ef4-98e0-ade76949c656)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797717754783, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a29054-0335-7ef4-98e0-ade76949c656', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '13ecfdb59880565e55d5f1428d8b4b033fc101bdc832dbe127fd7e803906f73f', '6d2f62cfa894d6592d34f58c966411c1a353d4b6a1c3f69202bd667f4ad15e74', '02fe999b3525cd64c78d9893408b1fad9424fefda470d3ba3d122be6b8b40d52', 1797717754677, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29054-0337-76fb-b003-8a3caed6c375', '01a29054-0335-7ef4-98e0-ade76949c656', 1, 'user-read user-write constituent-read constituent-write', '01a29054-0337-76f8-8dab-65679745b213', 1797717754679);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29054-0334-75d7-b360-ce4056efaa09', '01a29054-0337-76fb-b003-8a3caed6c375', 'user-read user-write constituent-read constituent-write', 1797717754777);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29054-0399-7bb6-9144-934d8d8db4f2', '01a29054-0337-76fb-b003-8a3caed6c375', '01a29054-0334-75d7-b360-ce4056efaa09', true, 'user-read user-write constituent-read constituent-write', 1797717754772, 1802901754779);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('450d851714019c8ef43c6455f53f7935ad10482f8d41b68cf96edae37143b437', '01a29054-0399-7bb6-9144-934d8d8db4f2', 'https://app.example/callback', true, '', '', 1797718054777, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('d13ddd02026a6a329e0735e2e77d3d3c818a1b9fe807fba08a9438891639cd9c', '01a29054-0399-7bb6-9144-934d8d8db4f2', 'gor0LPOKHqGSvo8FA9Qtqgl22wfpAH1DreLuauwJfSE', 1802901754779, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29054-039e-7209-bf2f-e26fe17914af', 1797724954000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('bbebcf0f2994b0b9b643d8cef53fd85e15e205888dcb6cdb18e9b39cadf04c5e', '01a29054-0334-75d7-b360-ce4056efaa09', NULL, 1797717754772, 1797717754772, 1797760954772);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29054-039c-77a7-b127-843142757095', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgndq2qJUFvp4dcz8UbxJ+Ji/o+Pt+RutJ6j0GcyJvBMuhRANCAAQ4g5arOKeMmHWMibZ7zE6FDjGVTbqJzx0X7w56BrXAmNysHfnHlUf8rQJiTTYzp1V1zUVDwUqx/ZJcioHYqohb', 1797717754780, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29054-02d7-7a8c-8f2e-6b6ca36f1f75', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29054-0335-7ef4-98e0-ade76949c656', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29054-0335-7ef4-98e0-ade76949c656', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29054-03dd-724f-9aad-315da9f602c5', 1, 'relationships', 2, false, true, 1, 1797717754844, 1797717754844, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29054-02dd-7760-81d2-30af21b60c5b"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29054-03dd-724f-9aad-315da9f602c5', 2, 'relationships', 1, false, true, 1, 1797717754844, 1797717754844, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29054-02d7-7a8c-8f2e-6b6ca36f1f75"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29054-02da-7952-8681-361f5f5aeaeb', 2, 1, 'hr', '', 1797717754588, 1797717754588, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797717754592, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29054-03a1-777e-8911-3ea0a9e87473', 5, 1, 'hr', '', 1797717754786, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797717754838, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$KZ4pqfNyHaFCeUE6m+DFcw$sCxQDPf0HEyLJZ4tNcNcLIkTnSwxgTNku3Zj8aADcyE"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797717754840, false);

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
