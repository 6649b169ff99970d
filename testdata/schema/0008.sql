-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a29076-0af2-76e5-9c37-02540ef01f00', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$s1KJ0GGWkcl9y2lsCC+BkQ$bbV1VzX7NpA6rdh7tRO4r1uX/0OSJgpLLC5rd4JBbHc', false, 1797719984882, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only)
    VALUES (1, '01a29076-0a5d-75b5-b1a3-93daab8f2e17', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797719984733, false, 0, '', false);

INSERT INTO admins (account, tenant)
    VALUES ('01a29076-0af2-76e5-9c37-02540ef01f00', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', 'fee8b59282f742fa44870c121d88a6761a029b7b3fbe973c941fc49285f77037', 1797719984735, 'never', 0, 1797719985132, 1797719985132, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29076-0a8e-741e-ab72-cb909bc2ee7b', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$bDeY5Jbki17cb/M9s6cWug$f+CljZrVB993y4hQFqhKuI9g0m/t8GnGdp9DKxKEzpw', 1797719984833, 1797719984781, 1797719984833, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29076-0abe-791f-801b-004d52e87543', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$S7ofXdKww+RdaMjTrYHUtw$uosOZ5gJr1an6EYrZa+tyfAE3Ht0ux/4oQHk1Eb28PY', 1, 1797719984830, 1797719984830, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29076-0abe-7925-9110-6c9ed7adc06b', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797719984835, 1797719984830, 1797719984835, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29076-0b36-74ab-95bd-a8bdc204d247', 1, true, true, false, '01a29076-0b36-74ab-95bd-a8bdc204d247', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797719984969, 1797719984950, 1797719984969, '{"externalID":"01a29076-0b36-74ab-95bd-a8bdc204d247","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a29076-0b49-7da4-b51f-8f4b887cb629","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a29076 0b36 74ab 95bd a8bdc204d247 ada okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a29076-0be2-7593-89b7-4246faf8136b', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797719985121, 1797719985121, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a29076-0b49-7da4-b51f-8f4b887cb629', 'Group', 'All', true, NULL, NULL, ' 01a29076 0b49 7da4 8f4b887cb629 all b51f group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a29076-0a8e-741e-ab72-cb909bc2ee7b', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29076-0a60-7287-bd55-8fcab93d7d1d', 1797719984781);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29076-0abe-791f-801b-004d52e87543', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29076-0a90-76e1-8bbe-6141c313f998', 1797719984830);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29076-0abe-7925-9110-6c9ed7adc06b', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29076-0a90-76e1-8bbe-6141c313f998', 1797719984830);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29076-0a8e-741e-ab72-cb909bc2ee7b', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29076-0ac1-7943-8c4a-0cc6ed3dca0a', 1797719984833);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29076-0abe-7925-9110-6c9ed7adc06b', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29076-0ac2-7e14-ad33-2c9280f3d1db', 1797719984835);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29076-0b36-74ab-95bd-a8bdc204d247', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29076-0b35-7e59-a151-b3c6cf747f47', 1797719984950);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29076-0b36-74ab-95bd-a8bdc204d247', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a29076-0b49-7da4-b51f-8f4b887cb629)"}]', 'any', 'feed', 'hr', '', '01a29076-0b49-7a7e-b929-dd7f1ad54118', 1797719984969);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29076-0be2-7593-89b7-4246faf8136b', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29076-0af2-76e5-9c37-02540ef01f00', '01a29076-0be1-72b7-b57b-a6678587c1f6', 1797719985121);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a29076-0a8e-741e-ab72-cb909bc2ee7b', '01a29076-0abe-791f-801b-004d52e87543', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29076-0af2-76e5-9c37-02540ef01f00', '01a29076-0be4-7037-8122-8d3d6a67d9c8', 1797719985124);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a29076-0abe-791f-801b-004d52e87543', '01a29076-0a8e-741e-ab72-cb909bc2ee7b', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29076-0af2-76e5-9c37-02540ef01f00', '01a29076-0be4-7037-8122-8d3d6a67d9c8', 1797719985124);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797719984781, 'hr', 'createUser', '01a29076-0a60-7287-bd55-8fcab93d7d1d', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797719984786, 'hr', 'syncUsers', '01a29076-0a90-76e1-8bbe-6141c313f998', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797719984833, 'hr', 'updateUser', '01a29076-0ac1-7943-8c4a-0cc6ed3dca0a', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797719984835, 'hr', 'deactivateUser', '01a29076-0ac2-7e14-ad33-2c9280f3d1db', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797719984950, 'hr', 'scimCreateUser', '01a29076-0b35-7e59-a151-b3c6cf747f47', '01a29076-0b36-74ab-95bd-a8bdc204d247', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797719984969, 'hr', 'scimCreateGroup', '01a29076-0b49-7a7e-b929-dd7f1ad54118', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797719984974, 'hr', 'syncUsers', '01a29076-0b4d-73f8-86a1-991d6684cca4', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797719985132, 'hr', 'getUser', '01a29076-0bec-7571-9fc7-e6195b4622bf', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797719984733, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797719984734, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797719984735, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797719984882, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797719984882, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797719984883, 'command', 'test', 'app registered', 'Giving (01a29076-0af3-760d-ab1a-7d91b5b7342c)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797719984884, 'command', 'test', 'app activated', 'Giving (01a29076-0af3-760d-ab1a-7d91b5b7342c)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797719984948, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797719985015, 'command', 'test', 'user invited', '01a29076-0a8e-741e-ab72-cb909bc2ee7b', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a29076-0af3-760d-ab1a-7d91b5b7342c', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'd4d614948540b37345c80d3812051bc4970169c4d951a7f4cf7dc54546372fd0', '4ee1c8fe626217560de51c749339dbed7e59e384be392ca483e01e097af624da', '73bc89ddb6484ce83665f6cb2dce5303ea82a2dab76dc45777ef78bf9870fa3b', 1797719984883, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29076-0af4-735f-8e3a-4a9749da35fa', '01a29076-0af3-760d-ab1a-7d91b5b7342c', 1, 'user-read user-write constituent-read constituent-write', '01a29076-0af4-735d-aafc-5c0732f1e7b7', 1797719984884);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29076-0af2-76e5-9c37-02540ef01f00', '01a29076-0af4-735f-8e3a-4a9749da35fa', 'user-read user-write constituent-read constituent-write', 1797719984942);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a29076-0b2f-751a-a338-f5f28d01c16a', '01a29076-0af4-735f-8e3a-4a9749da35fa', '01a29076-0af2-76e5-9c37-02540ef01f00', true, 'user-read user-write constituent-read constituent-write', 1797719984939, 1802903984944, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('05c76ee72ba99d2011f9fd9d16a8a04995b29f3f1d07e676bb9b4b86c7a3595e', '01a29076-0b2f-751a-a338-f5f28d01c16a', 'https://app.example/callback', true, '', '', 1797720284942, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('6a6edf79da0fa24267f4b6e71ca01967760a8269e6daca0926038562e3b76fde', '01a29076-0b2f-751a-a338-f5f28d01c16a', 'FNE982V1IWCVhEPqZLt7ra06RHxLIu1uz4wEgnRBbGV', 1802903984944, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29076-0b33-71b0-80ee-4595198b3749', 1797727184000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('2f21966fc7362f244ea2b9be02889613931a407c2cf81adcb2296862b4ae14cb', '01a29076-0af2-76e5-9c37-02540ef01f00', NULL, 1797719984939, 1797719984939, 1797763184939, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29076-0b31-7cf6-a44d-dc640e79518a', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQggji8nrkzgni3qsgVLOxEre1bNqW3PuXVEVUJdPsGLKChRANCAAQV2mJfxqoOvgQ+1weQGkCTfl8tCKM0MlDkTUMW2jkKqn8rQSUPoYofVewX5f/Hode4cK/n99HCvrunLyzjSjQN', 1797719984945, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29076-0a8e-741e-ab72-cb909bc2ee7b', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a29076-0af3-760d-ab1a-7d91b5b7342c', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a29076-0af3-760d-ab1a-7d91b5b7342c', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29076-0be4-799a-9330-b82e9bb2a70f', 1, 'relationships', 2, false, true, 1, 1797719985124, 1797719985124, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29076-0abe-791f-801b-004d52e87543"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29076-0be4-799a-9330-b82e9bb2a70f', 2, 'relationships', 1, false, true, 1, 1797719985124, 1797719985124, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29076-0a8e-741e-ab72-cb909bc2ee7b"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29076-0a90-76e1-8bbe-6141c313f998', 2, 1, 'hr', '', 1797719984786, 1797719984786, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797719984832, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29076-0b4d-73f8-86a1-991d6684cca4', 7, 1, 'hr', '', 1797719984974, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797719985012, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$t8+dbUljV1pczkhkP2e82A$pE0LrnL6pQzRQ277iuk08Fn21fpA3DEMDQtF7M66WkE"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797719985013, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a29076', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('0b36', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('74ab', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('95bd', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('a8bdc204d247', 1, 4);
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
    VALUES ('5cf4ffe85a244104e05ce600d89b9c07ce2a7f111be9304d930f782131b92cc2', '01a29076-0a8e-741e-ab72-cb909bc2ee7b', 1, 1798324785000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '5cf4ffe85a244104e05ce600d89b9c07ce2a7f111be9304d930f782131b92cc2', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/wkS0dA69sA1ORoCZoDftJI1yJxwyTedlPG3keziL7Dr

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797719985015, 1798324785000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a29076-0abe-791f-801b-004d52e87543', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a29076-0abe-791f-801b-004d52e87543', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('ebf51cd01af86ecd6e2880cf587847ef0a17e87448dda5784783c69c26b16bcd', '01a29076-0abe-791f-801b-004d52e87543', 1, 1797720585057);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797720045119);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797719995119);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797719984939, '01a29076-0af2-76e5-9c37-02540ef01f00', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797719985057, '01a29076-0abe-791f-801b-004d52e87543', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797719985119, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,501956847,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797719984950);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 959825574963345212);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797719984969, 1797719984969);

INSERT INTO moves (term, person, step, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');
