-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a29047-1b1e-75ed-ba19-4c3fecc32384', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$FasXbE88pJjHH9mtIC8egA$lCtJo6F3g7V4PxBS3GbCKUi8OTUc0nDNEH8H0vHu5AA', false, 1797716908830);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone)
    VALUES (1, '01a29047-1a7b-7251-9177-b5d428c0a0da', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797716908667, false, 0, '');

INSERT INTO admins (account, tenant)
    VALUES ('01a29047-1b1e-75ed-ba19-4c3fecc32384', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping)
    VALUES (1, 1, 'hr', 'acme.hr', '30eae7557a15c514646546e6c72670e077d45f40f212c29cef77a99af6c0e404', 1797716908668, 'never', 0, 1797716909053, 1797716909053, 'refused', 0, '');

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a29047-1add-7d01-911f-7d4906b01fd7', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$xJ/LrgaCL1ekRRPQClUofQ$A4xqfklDXFOnfsXDwKKf+T0Dx5EXGa1S7581uofaxbQ', 1797716908785, 1797716908765, 1797716908785, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a29047-1ae6-7167-b1bf-c1595f0f1fd2', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797716908773, 1797716908773, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a29047-1ae6-716b-a7ef-0c3e5be516bb', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797716908787, 1797716908773, 1797716908787, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a29047-1bf3-796b-9e1c-3c60a04e183a', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797716909043, 1797716909043, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (1, 1, '01a29047-1add-7d01-911f-7d4906b01fd7', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29047-1a7c-7d4f-83d4-0c33598b3b26', 1797716908765);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a29047-1ae6-7167-b1bf-c1595f0f1fd2', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29047-1ae3-7c8f-9309-97cb041cd3ea', 1797716908773);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a29047-1ae6-716b-a7ef-0c3e5be516bb', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a29047-1ae3-7c8f-9309-97cb041cd3ea', 1797716908773);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a29047-1add-7d01-911f-7d4906b01fd7', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a29047-1af0-7d32-8403-f36aa8adaab7', 1797716908785);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a29047-1ae6-716b-a7ef-0c3e5be516bb', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a29047-1af3-76a0-adeb-658ba8e80b9c', 1797716908787);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a29047-1bf3-796b-9e1c-3c60a04e183a', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a29047-1b1e-75ed-ba19-4c3fecc32384', '01a29047-1bef-7501-848b-1e789d46833f', 1797716909043);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a29047-1add-7d01-911f-7d4906b01fd7', '01a29047-1ae6-7167-b1bf-c1595f0f1fd2', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29047-1b1e-75ed-ba19-4c3fecc32384', '01a29047-1bf4-7b00-acdc-f8272fef96b1', 1797716909044);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a29047-1ae6-7167-b1bf-c1595f0f1fd2', '01a29047-1add-7d01-911f-7d4906b01fd7', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a29047-1b1e-75ed-ba19-4c3fecc32384', '01a29047-1bf4-7b00-acdc-f8272fef96b1', 1797716909044);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797716908765, 'hr', 'createUser', '01a29047-1a7c-7d4f-83d4-0c33598b3b26', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797716908773, 'hr', 'syncUsers', '01a29047-1ae3-7c8f-9309-97cb041cd3ea', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797716908785, 'hr', 'updateUser', '01a29047-1af0-7d32-8403-f36aa8adaab7', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797716908787, 'hr', 'deactivateUser', '01a29047-1af3-76a0-adeb-658ba8e80b9c', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797716908972, 'hr', 'syncUsers', '01a29047-1baa-77d1-9af1-8cc9254b25ec', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797716909053, 'hr', 'getUser', '01a29047-1bfd-785f-b762-af6815d3f1ab', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797716908667, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797716908667, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797716908668, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797716908830, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797716908830, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797716908835, 'command', 'test', 'app registered', 'Giving (01a29047-1b23-73e2-900e-5c8553c273d6)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797716908835, 'command', 'test', 'app activated', 'Giving (01a29047-1b23-73e2-900e-5c8553c273d6)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797716908969, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a29047-1b23-73e2-900e-5c8553c273d6', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '006e7dd0ac3d31c1cf4855474e15fa475397ed237a661331e45e04851d3161a0', '4e3843655ae9f3142783016abfe6fd92a8649dd078433eb476f9e3dcd0141b0f', '190a4413cf64f17db37a588e62908bc0338f27f3c482f797f90e641171790c00', 1797716908835);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a29047-1b23-7d71-984f-819b823fd71c', '01a29047-1b23-73e2-900e-5c8553c273d6', 1, 'user-read user-write constituent-read constituent-write', '01a29047-1b23-7d6f-b438-c7f035fa3944', 1797716908835);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a29047-1b1e-75ed-ba19-4c3fecc32384', '01a29047-1b23-7d71-984f-819b823fd71c', 'user-read user-write constituent-read constituent-write', 1797716908964);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a29047-1ba5-74e8-a883-bba97af5eb18', '01a29047-1b23-7d71-984f-819b823fd71c', '01a29047-1b1e-75ed-ba19-4c3fecc32384', true, 'user-read user-write constituent-read constituent-write', 1797716908953, 1802900908966);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('8c75da029cc3a92356c4738b0bccb06926c1fc00f61df09ab868e9e1a2137a2e', '01a29047-1ba5-74e8-a883-bba97af5eb18', 'https://app.example/callback', true, '', '', 1797717208964, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('8d3ca546f00b7de12f09adf015565ef76aec686b0de020b9ffe2183608bbf4e2', '01a29047-1ba5-74e8-a883-bba97af5eb18', 'v3Oet8ScAPWbcexlNXkpbKHQLDve4D57lVGuoc7EPQf', 1802900908966, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a29047-1ba8-72d5-95c5-44a94cdaba39', 1797724108000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('76d2566a241964aaca94700e2f595ec3cfd6ae585799916a83204da82ae6f7b0', '01a29047-1b1e-75ed-ba19-4c3fecc32384', NULL, 1797716908953, 1797716908953, 1797760108953);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a29047-1ba7-7148-9b95-b6a850c98867', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgBiBskqVPe6yYncocXkmZ+eiAm4GEE25bBwgQO5nMT3mhRANCAASKU0qTLUW8N77Iz0zk79cJus9k484Owxyx+bMAhLEk8VXWWecGeqaOooG4kRVuSj8/78JO/K8Me7GZ2W008nJB', 1797716908967, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a29047-1add-7d01-911f-7d4906b01fd7', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a29047-1b23-73e2-900e-5c8553c273d6', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a29047-1b23-73e2-900e-5c8553c273d6', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a29047-1bf5-710b-a86e-2f52b31e772a', 1, 'relationships', 2, false, true, 1, 1797716909044, 1797716909044, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29047-1ae6-7167-b1bf-c1595f0f1fd2"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a29047-1bf5-710b-a86e-2f52b31e772a', 2, 'relationships', 1, false, true, 1, 1797716909044, 1797716909044, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a29047-1add-7d01-911f-7d4906b01fd7"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a29047-1ae3-7c8f-9309-97cb041cd3ea', 2, 1, 'hr', '', 1797716908773, 1797716908773, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797716908784, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a29047-1baa-77d1-9af1-8cc9254b25ec', 5, 1, 'hr', '', 1797716908972, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797716909033, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$CgLFVQBjXZFHd9LmyCe+tQ$eY2AUUW7+sV+2EwkPlp4EPmcmUiovwJd8UHtLej3yck"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797716909035, false);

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
