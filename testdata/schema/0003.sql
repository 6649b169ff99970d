-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29003-3327-7213-b51a-4742f4b9f05e', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$8AUKwedW1PqwczTrPRr7YA$LXd4mKlK3r3Eaofy0iYco9HNchpsZCwYnNC0vdY7FAY', false, 1797712458535);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a29003-3293-7a06-ab5a-5f38576726c4', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797712458387, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a29003-3327-7213-b51a-4742f4b9f05e', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets)
    VALUES (1, 1, 'hr', 'acme.hr', '680d3ec58206f0cb01a17fb8a172c55e5a2afd5fb2644d35298b531567bb1888', 1797712458391, 'never', 0, 1797712458661, 1797712458661, 'refused', 0);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a29003-32dc-74a3-bef8-49037c553494', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$LzrHpTmvL7VHJ+rjjc1SmA$tjrN3WCKTRESgzCoe1bR/RsztlLVk4g2qV+RVXL/mEE', 1797712458469, 1797712458459, 1797712458469, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a29003-32e2-769f-8dbd-60f4ea73917f', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797712458466, 1797712458466, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a29003-32e2-76a5-b6a1-ac15e278acb4', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797712458470, 1797712458466, 1797712458470, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a29003-339b-7288-8672-966daf752ba9', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797712458650, 1797712458650, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', false);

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
    VALUES (1, 1, '01a29003-32dc-74a3-bef8-49037c553494', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29003-3299-7cc4-b22f-743575af3ce7', 1797712458459);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29003-32e2-769f-8dbd-60f4ea73917f', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29003-32df-71cf-bc33-577149d1f80a', 1797712458466);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29003-32e2-76a5-b6a1-ac15e278acb4', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29003-32df-71cf-bc33-577149d1f80a', 1797712458466);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29003-32dc-74a3-bef8-49037c553494', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29003-32e4-7e6f-a8ee-7e2b38406d14', 1797712458469);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29003-32e2-76a5-b6a1-ac15e278acb4', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29003-32e6-7639-8b11-5bae6de5ecf9', 1797712458470);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29003-339b-7288-8672-966daf752ba9', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29003-3327-7213-b51a-4742f4b9f05e', '01a29003-3399-7316-b2e1-2b3329820269', 1797712458650);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29003-32dc-74a3-bef8-49037c553494', '01a29003-32e2-769f-8dbd-60f4ea73917f', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29003-3327-7213-b51a-4742f4b9f05e', '01a29003-339d-7329-a868-3366ed0fdd49', 1797712458653);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29003-32e2-769f-8dbd-60f4ea73917f', '01a29003-32dc-74a3-bef8-49037c553494', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29003-3327-7213-b51a-4742f4b9f05e', '01a29003-339d-7329-a868-3366ed0fdd49', 1797712458653);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797712458459, 'hr', 'createUser', '01a29003-3299-7cc4-b22f-743575af3ce7', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797712458465, 'hr', 'syncUsers', '01a29003-32df-71cf-bc33-577149d1f80a', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797712458469, 'hr', 'updateUser', '01a29003-32e4-7e6f-a8ee-7e2b38406d14', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797712458470, 'hr', 'deactivateUser', '01a29003-32e6-7639-8b11-5bae6de5ecf9', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797712458603, 'hr', 'syncUsers', '01a29003-336a-742c-95c4-0623aea93d74', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (6, 1, 1797712458661, 'hr', 'getUser', '01a29003-33a4-7d75-ac61-3922730ff23e', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797712458387, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797712458389, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797712458391, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797712458535, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797712458535, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797712458536, 'command', 'test', 'app registered', 'Giving (01a29003-3328-72b8-9d05-bc377d486074)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797712458542, 'command', 'test', 'app activated', 'Giving (01a29003-3328-72b8-9d05-bc377d486074)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797712458600, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a29003-3328-72b8-9d05-bc377d486074', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '3cb7246f08a66e5d18829dc83749e36f09bb60fed690833eac8bbaefd45398b4', '385a80cad937c71578954c87e58bb8a4bdd1415dd44408a3d4d051ef2aaf15c9', '1cf1286d8d3ab0e23a9a09491335220bed52b6d23e5f0434948cace2f2ac1b8f', 1797712458536);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29003-332f-725a-9d3b-1c1e9fd5ffdc', '01a29003-3328-72b8-9d05-bc377d486074', 1, 'user-read user-write constituent-read constituent-write', '01a29003-332f-7256-bc00-3b2e3afd707d', 1797712458542);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29003-3327-7213-b51a-4742f4b9f05e', '01a29003-332f-725a-9d3b-1c1e9fd5ffdc', 'user-read user-write constituent-read constituent-write', 1797712458592);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29003-3360-7ba7-ae20-eedb089cdf5b', '01a29003-332f-725a-9d3b-1c1e9fd5ffdc', '01a29003-3327-7213-b51a-4742f4b9f05e', true, 'user-read user-write constituent-read constituent-write', 1797712458587, 1802896458594);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('54e624e2e03bd285966d56ee30e9f19b7791f683cc65abfd5820b78fde2afee2', '01a29003-3360-7ba7-ae20-eedb089cdf5b', 'https://app.example/callback', true, '', '', 1797712758592, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('c0e1d38a8899a0ffea0c680a3223ea4c5f0f5f0b16f7bee0d64119af70f23657', '01a29003-3360-7ba7-ae20-eedb089cdf5b', 'yYcsOl6OcAAifkOCml83qY5HYqc8ak1aBi4g7r47UXE', 1802896458594, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29003-3366-7951-8762-2b7658ddf3e0', 1797719658000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('c48babe98ae85c9bff83610161bd8935efe72eaeed7b619c54c65930c1887549', '01a29003-3327-7213-b51a-4742f4b9f05e', NULL, 1797712458587, 1797712458587, 1797755658587);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29003-3363-79bc-b327-04b23cafe140', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgY4q2N+RlzReFsVPjA+JLQv48js96hkPHtC/9h22w49yhRANCAASIo0WZkyByQLAdaTtQn0a2BsjYk+jmqa2SIV6Z/g2P1fh/jdghOSBWQ6qvGUzEjDw1c4FQp+LCjc2CbALE2Zxb', 1797712458595, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29003-32dc-74a3-bef8-49037c553494', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29003-3328-72b8-9d05-bc377d486074', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29003-3328-72b8-9d05-bc377d486074', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29003-339e-7145-bda5-18d84dece900', 1, 'relationships', 2, false, true, 1, 1797712458653, 1797712458653, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29003-32e2-769f-8dbd-60f4ea73917f"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29003-339e-7145-bda5-18d84dece900', 2, 'relationships', 1, false, true, 1, 1797712458653, 1797712458653, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29003-32dc-74a3-bef8-49037c553494"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29003-32df-71cf-bc33-577149d1f80a', 2, 1, 'hr', '', 1797712458465, 1797712458465, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797712458468, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29003-336a-742c-95c4-0623aea93d74', 5, 1, 'hr', '', 1797712458603, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797712458645, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"password":"$argon2id$v=19$m=19456,t=2,p=1$MARDSuMOdcKbXFk6Q+8WqA$P2m4zB6YDaFlkP4zOg/d1AEQ71gPTh8RkYH4nBV8gmA"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797712458647, false);
