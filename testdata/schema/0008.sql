-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a2907a-5994-7d03-80fb-b7225d97f361', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$2gfj3lyef7Y7EnBGTGRpjA$Tvo4Xdj9RHqIfFTkbC5Ol9SiOxuF62211Hu/38aIsXM', false, 1797720267156, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only)
    VALUES (1, '01a2907a-590b-7185-a315-d0ad8c37f02e', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797720267019, false, 0, '', false);

INSERT INTO admins (account, tenant)
    VALUES ('01a2907a-5994-7d03-80fb-b7225d97f361', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', 'a60733c1cfe69d802b69a7c46f8c39b1366fc02cc9dc3c44c83aab5b0e15da1e', 1797720267020, 'never', 0, 1797720267347, 1797720267347, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a2907a-593a-764d-8184-78638cb7817f', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$9HipqLshxZy1btO5EqPkzw$Rt/AaJtjCrtQFBUib4CBr4OALxDnSfXQM+ani5j1fvI', 1797720267113, 1797720267065, 1797720267113, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a2907a-5966-7553-8791-9b3cb9302aba', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$wdFsUcV19qnocEzv1pJszA$81Q3lfFkyEReO8aJjlkqadGpI3NXbjHGNZ11E8+OVSs', 1, 1797720267109, 1797720267109, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a2907a-5966-7557-b842-deafd4115f16', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797720267114, 1797720267109, 1797720267114, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a2907a-59d0-7a4b-93f0-211e017f4f1e', 1, true, true, false, '01a2907a-59d0-7a4b-93f0-211e017f4f1e', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797720267230, 1797720267216, 1797720267230, '{"externalID":"01a2907a-59d0-7a4b-93f0-211e017f4f1e","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a2907a-59de-72d9-8678-11428adc2c5b","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a2907a 211e017f4f1e 59d0 7a4b 93f0 ada okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a2907a-5a4c-7008-809d-73f240d99fa9', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797720267339, 1797720267339, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a2907a-59de-72d9-8678-11428adc2c5b', 'Group', 'All', true, NULL, NULL, ' 01a2907a 11428adc2c5b 59de 72d9 8678 all group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a2907a-593a-764d-8184-78638cb7817f', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2907a-590d-79a8-a092-549446832770', 1797720267065);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a2907a-5966-7553-8791-9b3cb9302aba', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2907a-593c-7746-aef6-21764d3c9170', 1797720267109);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a2907a-5966-7557-b842-deafd4115f16', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2907a-593c-7746-aef6-21764d3c9170', 1797720267109);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a2907a-593a-764d-8184-78638cb7817f', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a2907a-5969-71cc-bb08-400d005ead8b', 1797720267113);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a2907a-5966-7557-b842-deafd4115f16', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a2907a-596a-72ab-8b12-c7260f2fbf91', 1797720267114);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a2907a-59d0-7a4b-93f0-211e017f4f1e', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2907a-59d0-75cc-a108-7692f19e1b42', 1797720267216);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a2907a-59d0-7a4b-93f0-211e017f4f1e', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a2907a-59de-72d9-8678-11428adc2c5b)"}]', 'any', 'feed', 'hr', '', '01a2907a-59de-7089-a134-49124061ec8f', 1797720267230);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a2907a-5a4c-7008-809d-73f240d99fa9', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a2907a-5994-7d03-80fb-b7225d97f361', '01a2907a-5a4b-7303-a264-d37d7df958d5', 1797720267339);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a2907a-593a-764d-8184-78638cb7817f', '01a2907a-5966-7553-8791-9b3cb9302aba', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2907a-5994-7d03-80fb-b7225d97f361', '01a2907a-5a4c-7edd-876f-c7b1174c50d2', 1797720267341);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a2907a-5966-7553-8791-9b3cb9302aba', '01a2907a-593a-764d-8184-78638cb7817f', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2907a-5994-7d03-80fb-b7225d97f361', '01a2907a-5a4c-7edd-876f-c7b1174c50d2', 1797720267341);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797720267065, 'hr', 'createUser', '01a2907a-590d-79a8-a092-549446832770', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797720267069, 'hr', 'syncUsers', '01a2907a-593c-7746-aef6-21764d3c9170', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797720267113, 'hr', 'updateUser', '01a2907a-5969-71cc-bb08-400d005ead8b', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797720267114, 'hr', 'deactivateUser', '01a2907a-596a-72ab-8b12-c7260f2fbf91', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797720267216, 'hr', 'scimCreateUser', '01a2907a-59d0-75cc-a108-7692f19e1b42', '01a2907a-59d0-7a4b-93f0-211e017f4f1e', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797720267230, 'hr', 'scimCreateGroup', '01a2907a-59de-7089-a134-49124061ec8f', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797720267233, 'hr', 'syncUsers', '01a2907a-59e0-7500-aec8-864429cea19e', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797720267347, 'hr', 'getUser', '01a2907a-5a52-7b12-90a0-047b69b4174c', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797720267019, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797720267020, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797720267020, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797720267156, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797720267156, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797720267157, 'command', 'test', 'app registered', 'Giving (01a2907a-5995-7b64-80ec-16a2628ac996)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797720267158, 'command', 'test', 'app activated', 'Giving (01a2907a-5995-7b64-80ec-16a2628ac996)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797720267214, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797720267262, 'command', 'test', 'user invited', '01a2907a-593a-764d-8184-78638cb7817f', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a2907a-5995-7b64-80ec-16a2628ac996', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'c9c8c258063dfe023cc46a2ecdd4ca8971f03ed77e17302e5b88d00df687c253', '1a165ec01ed4fc02fccf9822b0de1f9ba345692606baf94e326019ad4fecd14d', 'b4c2e106d8e9d4dbabdb0318866b45826cb8c6fbde5e863936f829e43ba5dafd', 1797720267157, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a2907a-5996-7717-a130-80329837022b', '01a2907a-5995-7b64-80ec-16a2628ac996', 1, 'user-read user-write constituent-read constituent-write', '01a2907a-5996-7715-8668-c6f04c2a0a2e', 1797720267158);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a2907a-5994-7d03-80fb-b7225d97f361', '01a2907a-5996-7717-a130-80329837022b', 'user-read user-write constituent-read constituent-write', 1797720267209);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a2907a-59ca-752a-8084-ee53af7f7356', '01a2907a-5996-7717-a130-80329837022b', '01a2907a-5994-7d03-80fb-b7225d97f361', true, 'user-read user-write constituent-read constituent-write', 1797720267207, 1802904267211, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('2f438abf21c21c44d19632aca8d9ff752ab2c18c77479f03881a0b3885ce8118', '01a2907a-59ca-752a-8084-ee53af7f7356', 'https://app.example/callback', true, '', '', 1797720567209, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('acd1c759385db0d3ec8c84e204905e657ec6e572dc813e67f4087ae8b17630a5', '01a2907a-59ca-752a-8084-ee53af7f7356', 'qZ3YMqkhDFm4seb2KEpKVSXKSKdUhVvXG7Cy1EkSlhC', 1802904267211, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a2907a-59cd-79e5-a646-fb87a734607a', 1797727467000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('ec226116f317fc82a1100c32a2d772a76de9a06d14e156878cfa0ac9fb526bd6', '01a2907a-5994-7d03-80fb-b7225d97f361', NULL, 1797720267207, 1797720267207, 1797763467207, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a2907a-59cc-76b0-b5ca-2749f2a0b614', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgS3o5u5gYn07xjYrVbH3LCt7ur9BHhTfdZrm6tYlamNehRANCAAQLMA2ehtXf6j4HVi/BSLA6SbtMRARkoXQOXJ34NFaO0LhrSGlxSmgRBioWkXXW7mWA+MlleL95Vcw585JkpBiD', 1797720267212, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a2907a-593a-764d-8184-78638cb7817f', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a2907a-5995-7b64-80ec-16a2628ac996', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a2907a-5995-7b64-80ec-16a2628ac996', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a2907a-5a4d-743b-8d5e-ed016567fee1', 1, 'relationships', 2, false, true, 1, 1797720267341, 1797720267341, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2907a-5966-7553-8791-9b3cb9302aba"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a2907a-5a4d-743b-8d5e-ed016567fee1', 2, 'relationships', 1, false, true, 1, 1797720267341, 1797720267341, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2907a-593a-764d-8184-78638cb7817f"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a2907a-593c-7746-aef6-21764d3c9170', 2, 1, 'hr', '', 1797720267069, 1797720267069, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797720267112, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a2907a-59e0-7500-aec8-864429cea19e', 7, 1, 'hr', '', 1797720267233, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797720267259, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$MN7aibvRpcK0SdCsWLjS/A$TlXogM4TztMjHt6dnCw+3i1Byho5hp9G4BqzN/sGvvI"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797720267261, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a2907a', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('211e017f4f1e', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('59d0', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('7a4b', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('93f0', 1, 4);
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
    VALUES ('e9a7fe135ab09a0e324de429ce36a85d2feb404a7998d57fd3e7431eba8d21b0', '01a2907a-593a-764d-8184-78638cb7817f', 1, 1798325067000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, 'e9a7fe135ab09a0e324de429ce36a85d2feb404a7998d57fd3e7431eba8d21b0', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/0alcV62wDbzX6qt6O6jBKbHS80aA8DivVqK4rdK2RIj

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797720267262, 1798325067000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a2907a-5966-7553-8791-9b3cb9302aba', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a2907a-5966-7553-8791-9b3cb9302aba', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('3522291708335bb40491fd1e70c7a0889bdc4d11548ba3adf6c7abacd489afd1', '01a2907a-5966-7553-8791-9b3cb9302aba', 1, 1797720867291);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797720327337);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797720277337);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797720267207, '01a2907a-5994-7d03-80fb-b7225d97f361', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797720267291, '01a2907a-5966-7553-8791-9b3cb9302aba', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797720267337, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,58603887,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797720267216);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797720267230, 1797720267230);

INSERT INTO moves (term, person, step, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');
