-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a296f6-5972-7294-9cd2-788b9e28ea96', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$SfVRLFNVmAEQbMrHJ9er7w$Z4WnZqT7hHTPpgv1e3Xnu0DUdtIYj6aCJGQ6mecf0oA', false, 1797829056882, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, catalog_closed, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only, indexed_to)
    VALUES (1, '01a296f6-5898-720c-ac15-825e50f2029a', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797829056664, false, 0, '', false, 5);

INSERT INTO admins (account, tenant)
    VALUES ('01a296f6-5972-7294-9cd2-788b9e28ea96', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '1989f8722f68ced93e5d325e41e029ada72ffaeadcb5547e4e48dcd2059843e1', 1797829056667, 'never', 0, 1797829057268, 1797829057268, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$WycjdkN0u3Q7i3Wda7hPFw$y68zHE+PEwKrsej99vH5kTpc8ol0tiPYUyn7osaJ7PQ', 1797829056800, 1797829056729, 1797829056800, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a296f6-5917-7217-914b-1dba01f13b35', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$wXCYGTl4ZpDK57lOLMd7mw$UO9JRZcu73jyKcYtZmuODtnedCo4uu1EcVRiz826xeo', 1, 1797829056790, 1797829056790, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a296f6-5917-721f-a997-dcef977e912c', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797829056824, 1797829056790, 1797829056824, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a296f6-59c8-790b-86df-6f78314f0522', 1, true, true, false, '01a296f6-59c8-790b-86df-6f78314f0522', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797829056978, 1797829056968, 1797829056978, '{"externalID":"01a296f6-59c8-790b-86df-6f78314f0522","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a296f6-59d2-7cca-a73e-15a97373917f","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a296f6 59c8 6f78314f0522 790b 86df ada okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a296f6-5ae5-7717-adf0-7dc9654c874d', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797829057252, 1797829057252, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a296f6-59d2-7cca-a73e-15a97373917f', 'Group', 'All', true, NULL, NULL, ' 01a296f6 15a97373917f 59d2 7cca a73e all group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f6-589c-76cb-a586-442b8b0f3e49', 1797829056729);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a296f6-5917-7217-914b-1dba01f13b35', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f6-58db-7da6-94b2-e977818b1592', 1797829056790);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a296f6-5917-721f-a997-dcef977e912c', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f6-58db-7da6-94b2-e977818b1592', 1797829056790);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a296f6-5920-7955-a49d-8e2901e074fb', 1797829056800);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a296f6-5917-721f-a997-dcef977e912c', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a296f6-592e-797d-b743-0c36c48b5824', 1797829056824);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a296f6-59c8-790b-86df-6f78314f0522', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f6-59c7-7f21-a21e-4bd092568162', 1797829056968);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a296f6-59c8-790b-86df-6f78314f0522', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a296f6-59d2-7cca-a73e-15a97373917f)"}]', 'any', 'feed', 'hr', '', '01a296f6-59d2-7951-8f39-5b8ac844c070', 1797829056978);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a296f6-5ae5-7717-adf0-7dc9654c874d', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a296f6-5972-7294-9cd2-788b9e28ea96', '01a296f6-5ae1-7cd9-b5ae-40ed8b20b46b', 1797829057252);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', '01a296f6-5917-7217-914b-1dba01f13b35', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a296f6-5972-7294-9cd2-788b9e28ea96', '01a296f6-5ae7-7e54-a505-76d20e85df10', 1797829057256);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a296f6-5917-7217-914b-1dba01f13b35', '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a296f6-5972-7294-9cd2-788b9e28ea96', '01a296f6-5ae7-7e54-a505-76d20e85df10', 1797829057256);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797829056729, 'hr', 'createUser', '01a296f6-589c-76cb-a586-442b8b0f3e49', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797829056734, 'hr', 'syncUsers', '01a296f6-58db-7da6-94b2-e977818b1592', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797829056800, 'hr', 'updateUser', '01a296f6-5920-7955-a49d-8e2901e074fb', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797829056824, 'hr', 'deactivateUser', '01a296f6-592e-797d-b743-0c36c48b5824', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797829056968, 'hr', 'scimCreateUser', '01a296f6-59c7-7f21-a21e-4bd092568162', '01a296f6-59c8-790b-86df-6f78314f0522', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797829056978, 'hr', 'scimCreateGroup', '01a296f6-59d2-7951-8f39-5b8ac844c070', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797829056984, 'hr', 'syncUsers', '01a296f6-59d6-70de-afb0-e8d06f98bc36', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797829057268, 'hr', 'getUser', '01a296f6-5af3-74ef-9ae2-fcd8f255258f', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797829056664, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797829056665, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797829056667, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797829056882, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797829056882, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797829056883, 'command', 'test', 'app registered', 'Giving (01a296f6-5973-759f-96b7-efcddd946456)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797829056884, 'command', 'test', 'app activated', 'Giving (01a296f6-5973-759f-96b7-efcddd946456)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797829056966, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797829057028, 'command', 'test', 'user invited', '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a296f6-5973-759f-96b7-efcddd946456', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'f3c67b4cc4f3df7bb8ad35ad3a9a5dbbd2607d81003e808bf0d211a47d265080', 'abfcee3ab6967e76e5235904f47ee7ae043c49d89398ed45bc707b4ae3f0497f', '2a55f20d6b1dbf11610d2164262e03f5afab5c7308e6810fe92b8990bb27d857', 1797829056883, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a296f6-5974-7242-8e72-7a273809ba79', '01a296f6-5973-759f-96b7-efcddd946456', 1, 'user-read user-write constituent-read constituent-write', '01a296f6-5974-7240-8f38-749833000aa8', 1797829056884);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a296f6-5972-7294-9cd2-788b9e28ea96', '01a296f6-5974-7242-8e72-7a273809ba79', 'user-read user-write constituent-read constituent-write', 1797829056960);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a296f6-59c0-799b-a060-94477020ffca', '01a296f6-5974-7242-8e72-7a273809ba79', '01a296f6-5972-7294-9cd2-788b9e28ea96', true, 'user-read user-write constituent-read constituent-write', 1797829056956, 1803013056962, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('7c8d3dab9ab6d55e2d01a4ad39f5f1cd68167463f98d383a22bd0a402a497be6', '01a296f6-59c0-799b-a060-94477020ffca', 'https://app.example/callback', true, '', '', 1797829356960, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('840fd6748e4465d36f9d6fd1b79a1a3f933ac7ecc756180353247a0a559c3141', '01a296f6-59c0-799b-a060-94477020ffca', 'F1y2vFOUDzVaych8VyK8rSj06tXhheA1BlJQ2WFK6i6', 1803013056962, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a296f6-59c4-7451-985b-8e871db7c8c6', 1797836256000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('39c4c5b62478d083f0ed82c6ac3de404b1637423b5d6a77ed0a8ddc00a6a0ba2', '01a296f6-5972-7294-9cd2-788b9e28ea96', NULL, 1797829056956, 1797829056956, 1797872256956, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a296f6-59c2-7e3d-a292-2cd34e8ef6fb', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg1MFXOun7bMNDxK7lxKIKg3tlraa7z206RxoPsT2RZ3qhRANCAASct2krp5YXXjcF8RBiwpVga90kX17BytIslt4huCpa+S5/XONfXic0Z72nq5FN3NPkdm0Z01sr6suNVaWt/D+b', 1797829056962, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a296f6-58d9-7b94-bff7-7f36b7aa55b9', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a296f6-5973-759f-96b7-efcddd946456', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a296f6-5973-759f-96b7-efcddd946456', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a296f6-5ae8-7b3d-bb08-888dfa14576f', 1, 'relationships', 2, false, true, 1, 1797829057256, 1797829057256, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a296f6-5917-7217-914b-1dba01f13b35"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a296f6-5ae8-7b3d-bb08-888dfa14576f', 2, 'relationships', 1, false, true, 1, 1797829057256, 1797829057256, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a296f6-58d9-7b94-bff7-7f36b7aa55b9"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a296f6-58db-7da6-94b2-e977818b1592', 2, 1, 'hr', '', 1797829056734, 1797829056734, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797829056796, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a296f6-59d6-70de-afb0-e8d06f98bc36', 7, 1, 'hr', '', 1797829056984, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797829057025, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$HXfOu1Ba6Zb/Kxzoyv+SNQ$VY5xfNncJ2Ur3v82q4y2+sVrqToMIdtQOHjznwyrI8Q"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797829057026, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a296f6', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('59c8', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('6f78314f0522', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('790b', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('86df', 1, 4);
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
    VALUES ('fdcf668008d32d04aa10fa08f93cec09c0442856f9c13529a45aac683b061ac0', '01a296f6-58d9-7b94-bff7-7f36b7aa55b9', 1, 1798433857000);

INSERT INTO mail (seq, link, account, name, address, title, body, expires)
    VALUES (1, 'fdcf668008d32d04aa10fa08f93cec09c0442856f9c13529a45aac683b061ac0', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/nPQSvtjGs08EiorT9WtDM3JELZhetcFaNol0AMeP9tV

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 1798433857000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a296f6-5917-7217-914b-1dba01f13b35', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a296f6-5917-7217-914b-1dba01f13b35', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('57d45b4b2935a20143ad01af7c80be8fceb60931d8fda1a194ad39a2ecda5423', '01a296f6-5917-7217-914b-1dba01f13b35', 1, 1797829657071);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797829117218);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797829067218);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797829056956, '01a296f6-5972-7294-9cd2-788b9e28ea96', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797829057071, '01a296f6-5917-7217-914b-1dba01f13b35', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797829057218, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,1961066845,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797829056968);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797829056978, 1797829056978);

INSERT INTO moves (term, person, kind, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off_reason, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a296f6-5b2a-79c5-8b5f-56821fbdefe2', '01a296f6-5974-7242-8e72-7a273809ba79', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797829057322);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797829057322);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797829057322, 500, 'It answered 500.', 0, NULL);

INSERT INTO jobs (seq, kind, tenant, subject, due, deadline, claims, claimed_until, due_again, tries)
    VALUES (3, 'mail', 0, 1, 1797829057028, 1798433857000, 0, 0, NULL, 0);
INSERT INTO jobs (seq, kind, tenant, subject, due, deadline, claims, claimed_until, due_again, tries)
    VALUES (4, 'moves', 1, 3, 1797829057322, 1797829057322, 0, 0, NULL, 0);
