-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29040-7926-7a33-bfdc-3b8afbf11356', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$uOLMvJQOX8nYLOanxvuhLQ$oqsTZR512oCj51SPxwDSCH1x9Ntj4eCJifTwjqbZvXE', false, 1797716474150);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone)
    VALUES (1, '01a29040-7844-7ba4-b531-296fad23f18e', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797716473924, false, 0, '');

INSERT INTO admins (account, tenant)
    VALUES ('01a29040-7926-7a33-bfdc-3b8afbf11356', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping)
    VALUES (1, 1, 'hr', 'acme.hr', '548b82d9c03edba82ddd568dc050cf68ba445ec60d7e7e5fbb0c6275125e8580', 1797716473929, 'never', 0, 1797716474340, 1797716474340, 'refused', 0, '');

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29040-78a1-7789-93bc-fb757bccab3d', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$eo5kyEIBPBkUKU+wMq7gYw$LCApTSkvaNvvitolsjCUhsoFjC2jgyusO9lgZDEEz1E', 1797716474031, 1797716474017, 1797716474031, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29040-78ab-7466-ad2b-d6234b5f95ec', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797716474024, 1797716474024, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29040-78ab-746c-8a3f-cbcb082c8955', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797716474032, 1797716474024, 1797716474032, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29040-79cd-79c8-ae19-52540b6d3b76', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797716474317, 1797716474317, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (1, 1, '01a29040-78a1-7789-93bc-fb757bccab3d', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29040-7850-700e-8672-52fee7335fde', 1797716474017);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29040-78ab-7466-ad2b-d6234b5f95ec', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29040-78a6-73a5-9985-a59907c7b7b9', 1797716474024);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29040-78ab-746c-8a3f-cbcb082c8955', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29040-78a6-73a5-9985-a59907c7b7b9', 1797716474024);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29040-78a1-7789-93bc-fb757bccab3d', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29040-78af-70ef-8467-7031d598c8ed', 1797716474031);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29040-78ab-746c-8a3f-cbcb082c8955', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29040-78b0-7a0d-9307-f7d06b507fc6', 1797716474032);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29040-79cd-79c8-ae19-52540b6d3b76', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29040-7926-7a33-bfdc-3b8afbf11356', '01a29040-79cc-7bd4-a1a6-96abb4177866', 1797716474317);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29040-78a1-7789-93bc-fb757bccab3d', '01a29040-78ab-7466-ad2b-d6234b5f95ec', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29040-7926-7a33-bfdc-3b8afbf11356', '01a29040-79d4-723d-a696-1246689af58e', 1797716474324);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29040-78ab-7466-ad2b-d6234b5f95ec', '01a29040-78a1-7789-93bc-fb757bccab3d', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29040-7926-7a33-bfdc-3b8afbf11356', '01a29040-79d4-723d-a696-1246689af58e', 1797716474324);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797716474017, 'hr', 'createUser', '01a29040-7850-700e-8672-52fee7335fde', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797716474023, 'hr', 'syncUsers', '01a29040-78a6-73a5-9985-a59907c7b7b9', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797716474031, 'hr', 'updateUser', '01a29040-78af-70ef-8467-7031d598c8ed', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797716474032, 'hr', 'deactivateUser', '01a29040-78b0-7a0d-9307-f7d06b507fc6', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797716474275, 'hr', 'syncUsers', '01a29040-79a3-70ae-b737-38b81a647f57', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797716474340, 'hr', 'getUser', '01a29040-79e4-702b-8852-8ed0e5d5f99e', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797716473924, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797716473925, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797716473929, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797716474150, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797716474150, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797716474154, 'command', 'test', 'app registered', 'Giving (01a29040-792a-71cb-ba58-ebc34e9c5b14)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797716474155, 'command', 'test', 'app activated', 'Giving (01a29040-792a-71cb-ba58-ebc34e9c5b14)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797716474269, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a29040-792a-71cb-ba58-ebc34e9c5b14', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'd20cd58282eac20a956c99488a773877b696dc18e1d5fab397b3fbc1fc9d08a8', '3faf140b77b4c5b7d3cdbef77802c69e79bd853f4d1181cbc40db6adc026a668', '4547f2e96fafca0f5d53e41baa58f82139eebedcf69ef5f3928d7fb735a6035d', 1797716474154);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29040-792b-752d-9146-b85cfa6ba34f', '01a29040-792a-71cb-ba58-ebc34e9c5b14', 1, 'user-read user-write constituent-read constituent-write', '01a29040-792b-752b-a864-6aedb11afc85', 1797716474155);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29040-7926-7a33-bfdc-3b8afbf11356', '01a29040-792b-752d-9146-b85cfa6ba34f', 'user-read user-write constituent-read constituent-write', 1797716474259);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29040-7994-7040-9afd-d1cc67856006', '01a29040-792b-752d-9146-b85cfa6ba34f', '01a29040-7926-7a33-bfdc-3b8afbf11356', true, 'user-read user-write constituent-read constituent-write', 1797716474251, 1802900474261);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('9d343bcf7a3c681f60226ab976f2d747fbb0d44d102034ca229cdbf26f295764', '01a29040-7994-7040-9afd-d1cc67856006', 'https://app.example/callback', true, '', '', 1797716774259, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('c57cac75a0e308abb100877dafe5b64cc7909698bfb82836841a131491b86d45', '01a29040-7994-7040-9afd-d1cc67856006', '2A0oGO2VDjiNKODDM2ErwmWtoF7B9C5hyDX0N0HKwFm', 1802900474261, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29040-799a-7ce8-a949-09ed3dcfca3b', 1797723674000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('48bb553b8e3744ad5b88a25894ae2556636025f0838b7cebc67ddc9b91b2d966', '01a29040-7926-7a33-bfdc-3b8afbf11356', NULL, 1797716474251, 1797716474251, 1797759674251);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29040-7998-7503-b837-c65fca070977', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgvEbUkzrpHUymprQoq723JRDhLmggnz/hKFxGIlu8RaShRANCAASlnWii4cLKziMrlS6tvkRn4q1qXShAlv10YCuHYTYEr1ITUyiF76JxlcIG2srB7PeqMcYyrzGfEa1gc81hAri9', 1797716474264, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29040-78a1-7789-93bc-fb757bccab3d', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29040-792a-71cb-ba58-ebc34e9c5b14', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29040-792a-71cb-ba58-ebc34e9c5b14', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29040-79d4-7e73-9e4b-d7ad58273c76', 1, 'relationships', 2, false, true, 1, 1797716474324, 1797716474324, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29040-78ab-7466-ad2b-d6234b5f95ec"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29040-79d4-7e73-9e4b-d7ad58273c76', 2, 'relationships', 1, false, true, 1, 1797716474324, 1797716474324, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29040-78a1-7789-93bc-fb757bccab3d"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29040-78a6-73a5-9985-a59907c7b7b9', 2, 1, 'hr', '', 1797716474023, 1797716474023, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797716474029, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29040-79a3-70ae-b737-38b81a647f57', 5, 1, 'hr', '', 1797716474275, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797716474312, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$J+YBetZ7PgS2HiL9Li4QOA$kgp1bB6KV7WiBKcmfFqwYLEmJfdj4bUjpA3DrCub+w0"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797716474315, false);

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
