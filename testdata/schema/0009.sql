-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a29086-20c7-759f-9d25-f5abc18022a1', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$aQZZinYAUQuT/2dflYtCmQ$EgajN7vgXDaEo3UbLCQzN9MxN8K88aGXmzl3DZpxSn4', false, 1797721039047, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only)
    VALUES (1, '01a29086-1fc4-70bf-a5ef-1bc91d7255da', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797721038787, false, 0, '', false);

INSERT INTO admins (account, tenant)
    VALUES ('01a29086-20c7-759f-9d25-f5abc18022a1', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '05657dcbcdc94a6f5427fee9a31c43668d726c5256e0bd20fa0590ac4f934076', 1797721038792, 'never', 0, 1797721039410, 1797721039410, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29086-201a-72d9-90d8-45522c18c1ec', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$/ss1j/Wrg0aXu2SAlMugYQ$395DKoo80kwFv3SXyABtsAmlfq/75RXYBQEiny1Tx8E', 1797721038963, 1797721038873, 1797721038963, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29086-206d-7764-80ea-d9d3ce1f234c', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$+hHfMMSN00U0HibhWDsZPw$1qD/XtOobyE2u1gZ6oCLIms2EJvE84sopgOsnyHvugk', 1, 1797721038956, 1797721038956, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29086-206d-776e-a7de-02cfe786bcf1', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797721038965, 1797721038956, 1797721038965, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29086-2143-72a4-98a3-4a641f8ed7c0', 1, true, true, false, '01a29086-2143-72a4-98a3-4a641f8ed7c0', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797721039194, 1797721039171, 1797721039194, '{"externalID":"01a29086-2143-72a4-98a3-4a641f8ed7c0","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a29086-215a-7dfe-bae9-0082da0b8515","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a29086 2143 4a641f8ed7c0 72a4 98a3 ada okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a29086-2224-7a2c-965b-8b4dae224e63', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797721039396, 1797721039396, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, false, true, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, false, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, true, 3);

INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, members, name_key)
    VALUES (1, 1, 'cause', 'arts', '', 'Arts', true, NULL, NULL, ' arts', 0, 'arts');
INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, members, name_key)
    VALUES (2, 1, 'group', '10', 'Department', 'R&D', true, NULL, NULL, ' 10 d department r', 1, 'r&d');
INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed, plain_key, plain_category, words, members, name_key)
    VALUES (3, 1, 'group', '01a29086-215a-7dfe-bae9-0082da0b8515', 'Group', 'All', true, NULL, NULL, ' 0082da0b8515 01a29086 215a 7dfe all bae9 group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a29086-201a-72d9-90d8-45522c18c1ec', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29086-1fca-7823-9928-ef32544d48d5', 1797721038873);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29086-206d-7764-80ea-d9d3ce1f234c', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29086-2022-7566-ad1a-e47e4823fd00', 1797721038956);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29086-206d-776e-a7de-02cfe786bcf1', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29086-2022-7566-ad1a-e47e4823fd00', 1797721038956);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29086-201a-72d9-90d8-45522c18c1ec', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29086-2072-7e4d-89a8-1f2110f79f20', 1797721038963);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29086-206d-776e-a7de-02cfe786bcf1', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29086-2075-74bb-8efe-4b2829359101', 1797721038965);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29086-2143-72a4-98a3-4a641f8ed7c0', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29086-2142-76fe-805b-1a807b38e7d1', 1797721039171);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29086-2143-72a4-98a3-4a641f8ed7c0', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a29086-215a-7dfe-bae9-0082da0b8515)"}]', 'any', 'feed', 'hr', '', '01a29086-215a-7a2e-9f61-bc2af872cc5c', 1797721039194);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29086-2224-7a2c-965b-8b4dae224e63', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29086-20c7-759f-9d25-f5abc18022a1', '01a29086-2223-74ff-b4f9-c1e667732b69', 1797721039396);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a29086-201a-72d9-90d8-45522c18c1ec', '01a29086-206d-7764-80ea-d9d3ce1f234c', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29086-20c7-759f-9d25-f5abc18022a1', '01a29086-2227-7988-b0b9-1a9004ca0ce1', 1797721039400);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a29086-206d-7764-80ea-d9d3ce1f234c', '01a29086-201a-72d9-90d8-45522c18c1ec', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29086-20c7-759f-9d25-f5abc18022a1', '01a29086-2227-7988-b0b9-1a9004ca0ce1', 1797721039400);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797721038873, 'hr', 'createUser', '01a29086-1fca-7823-9928-ef32544d48d5', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797721038884, 'hr', 'syncUsers', '01a29086-2022-7566-ad1a-e47e4823fd00', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797721038963, 'hr', 'updateUser', '01a29086-2072-7e4d-89a8-1f2110f79f20', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797721038965, 'hr', 'deactivateUser', '01a29086-2075-74bb-8efe-4b2829359101', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797721039171, 'hr', 'scimCreateUser', '01a29086-2142-76fe-805b-1a807b38e7d1', '01a29086-2143-72a4-98a3-4a641f8ed7c0', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797721039194, 'hr', 'scimCreateGroup', '01a29086-215a-7a2e-9f61-bc2af872cc5c', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797721039201, 'hr', 'syncUsers', '01a29086-2160-73bf-a0e9-e3e2a6add57d', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797721039410, 'hr', 'getUser', '01a29086-2232-7613-ac52-49ef75e11bbd', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797721038787, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797721038790, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797721038792, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797721039047, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797721039047, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797721039049, 'command', 'test', 'app registered', 'Giving (01a29086-20c9-7490-9135-88ef1b6acdd8)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797721039051, 'command', 'test', 'app activated', 'Giving (01a29086-20c9-7490-9135-88ef1b6acdd8)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797721039168, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797721039255, 'command', 'test', 'user invited', '01a29086-201a-72d9-90d8-45522c18c1ec', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a29086-20c9-7490-9135-88ef1b6acdd8', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'bc6f43c4fcddaa4ca335412a891d01537b70a331269c22abf6c07f72b8e2819c', 'ea500001a5fcc469d730cecf78f1997e02ddcca45d73caae03497fe0b8195c32', '313965b3a66901cb945be9b8463e4b41a281a591d9206c9ba06e1fb0100a027c', 1797721039049, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29086-20cb-7a79-95d3-3d9807871b03', '01a29086-20c9-7490-9135-88ef1b6acdd8', 1, 'user-read user-write constituent-read constituent-write', '01a29086-20cb-7a74-85f2-31df8b289528', 1797721039051);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29086-20c7-759f-9d25-f5abc18022a1', '01a29086-20cb-7a79-95d3-3d9807871b03', 'user-read user-write constituent-read constituent-write', 1797721039157);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a29086-2136-7083-b283-ce959989e795', '01a29086-20cb-7a79-95d3-3d9807871b03', '01a29086-20c7-759f-9d25-f5abc18022a1', true, 'user-read user-write constituent-read constituent-write', 1797721039148, 1802905039160, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('9cd0580d8788e43481ef510d6547dd189e590114a572cea7cad4fb8bbef58436', '01a29086-2136-7083-b283-ce959989e795', 'https://app.example/callback', true, '', '', 1797721339157, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('8c31ebae75c2b40d1e7a7df5e36878c8334cfd7e8211af162f6df90600f7ef81', '01a29086-2136-7083-b283-ce959989e795', 'KVSZ3Awcq6VRa9b7jn6WDRAIPSGsRiJPqjazdz0JbKK', 1802905039160, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29086-213d-740f-ba2e-15320d74a621', 1797728239000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('76d4a27d5b9b43c8a02108447197885277f89daa8e77ac14444f0f0a4553be91', '01a29086-20c7-759f-9d25-f5abc18022a1', NULL, 1797721039148, 1797721039148, 1797764239148, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29086-213a-7103-b61c-34dcdac4705b', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg51yMyjjamXISXn/2dQK2AU48Xjf7M9qYA/muDJ/oJ0ahRANCAARKeoyYd+IspEuiWtAJGb4trj2TEPKr/HtnKWCDTKEpmmZwxDwWg7bAkcpGHEFaJcRHFcchpCNvYDqDOslqRBsy', 1797721039162, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29086-201a-72d9-90d8-45522c18c1ec', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a29086-20c9-7490-9135-88ef1b6acdd8', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a29086-20c9-7490-9135-88ef1b6acdd8', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29086-2228-772c-aa0d-4d3f277e44a0', 1, 'relationships', 2, false, true, 1, 1797721039400, 1797721039400, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29086-206d-7764-80ea-d9d3ce1f234c"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29086-2228-772c-aa0d-4d3f277e44a0', 2, 'relationships', 1, false, true, 1, 1797721039400, 1797721039400, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29086-201a-72d9-90d8-45522c18c1ec"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29086-2022-7566-ad1a-e47e4823fd00', 2, 1, 'hr', '', 1797721038884, 1797721038884, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797721038961, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29086-2160-73bf-a0e9-e3e2a6add57d', 7, 1, 'hr', '', 1797721039201, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797721039251, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$FJShI4lZRQ9pDPRczhnf4A$E5QH1hDORwkoQhdPUQeWLdoxbXBdh4BUiqDt1e7YBGM"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797721039253, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a29086', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('2143', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('4a641f8ed7c0', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('72a4', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('98a3', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('c1', 1, 5);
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
    VALUES ('oak', 1, 5);
INSERT INTO words (word, tenant, person)
    VALUES ('okafor', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('okafor', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('okafor', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('sol', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('trust', 1, 5);
INSERT INTO words (word, tenant, person)
    VALUES ('zoe', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('李', 1, 2);

INSERT INTO rejected_people (who, tenant, request, position, login_key, email_key, words)
    VALUES ('E4', 1, 2, 2, 'login.e4', 'bad', ' ada bad e4 login okafor');

INSERT INTO installation (one, public_url, sends_mail)
    VALUES (1, 'http://rosterd.example', true);

INSERT INTO links (digest, subject, tenant, expires)
    VALUES ('012d0b4ef5eb89b385c4dddede8464eabb6774784d8d00c0d7a468b831596815', '01a29086-201a-72d9-90d8-45522c18c1ec', 1, 1798325839000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '012d0b4ef5eb89b385c4dddede8464eabb6774784d8d00c0d7a468b831596815', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/AmyoGnLsPiFylJD3dee824fIsvHgkC2GBlvha6ju9jW

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797721039255, 1798325839000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a29086-206d-7764-80ea-d9d3ce1f234c', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a29086-206d-7764-80ea-d9d3ce1f234c', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('9bbd088d5fd8230eb0f7c49d4463827c1f2b3a1f9901ce72fc1135ae226e423d', '01a29086-206d-7764-80ea-d9d3ce1f234c', 1, 1797721639307);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797721099392);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797721049392);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797721039148, '01a29086-20c7-759f-9d25-f5abc18022a1', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797721039307, '01a29086-206d-7764-80ea-d9d3ce1f234c', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797721039392, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,123122103,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797721039171);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797721039194, 1797721039194);

INSERT INTO moves (term, person, step, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a29086-223f-7667-a348-911b5a324d82', '01a29086-20cb-7a79-95d3-3d9807871b03', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797721039423);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797721039423);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797721039423, 500, 'It answered 500.', 0, NULL);
