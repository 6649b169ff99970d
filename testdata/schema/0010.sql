-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a290bb-88c6-779a-b6b0-42b743a16ada', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$Xu4aKZPh5cz2lcXTdBxroQ$4lBUeLizLP1eBbcShdl7Rl9n0d2y7kNQHStW5h62Ijo', false, 1797724539078, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only, worded)
    VALUES (1, '01a290bb-8796-7911-aaf1-3db44eb17369', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797724538774, false, 0, '', false, 5);

INSERT INTO admins (account, tenant)
    VALUES ('01a290bb-88c6-779a-b6b0-42b743a16ada', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', 'e52ff999b0015873139e64e18378c2781078c7d1046c95849b1b13328cef194a', 1797724538780, 'never', 0, 1797724539558, 1797724539558, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a290bb-8805-787c-9b20-6dcf62715426', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$0eo3VvQt2Ww7qubBvpI63g$iRmhzM/Sg5AoITBYDl8gT+UMbfgyExBvB2+6rx/yyDg', 1797724538989, 1797724538884, 1797724538989, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a290bb-8863-773c-99f3-386e66204d10', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$pHZAk/vMgQTdTrLqi9SegA$Ftsuik2WcsH772Z05DJAp3f7Ee7jYGZiMpSIh/3hoYo', 1, 1797724538970, 1797724538970, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a290bb-8863-7744-b1e4-0206ac367d05', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797724538996, 1797724538970, 1797724538996, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a290bb-896c-79d4-b72b-290a8aedcb00', 1, true, true, false, '01a290bb-896c-79d4-b72b-290a8aedcb00', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797724539267, 1797724539244, 1797724539267, '{"externalID":"01a290bb-896c-79d4-b72b-290a8aedcb00","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a290bb-8983-787b-a820-b62e791a94aa","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a290bb 290a8aedcb00 79d4 896c ada b72b okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a290bb-8a9a-74ac-b51f-7839cdec5d19', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797724539546, 1797724539546, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a290bb-8983-787b-a820-b62e791a94aa', 'Group', 'All', true, NULL, NULL, ' 01a290bb 787b 8983 a820 all b62e791a94aa group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a290bb-8805-787c-9b20-6dcf62715426', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a290bb-879e-7a9f-b2f4-0bcb001529cd', 1797724538884);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a290bb-8863-773c-99f3-386e66204d10', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a290bb-880a-7665-9b02-3b5b2f1be17c', 1797724538970);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a290bb-8863-7744-b1e4-0206ac367d05', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a290bb-880a-7665-9b02-3b5b2f1be17c', 1797724538970);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a290bb-8805-787c-9b20-6dcf62715426', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a290bb-886d-7448-af2a-11def4f5d404', 1797724538989);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a290bb-8863-7744-b1e4-0206ac367d05', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a290bb-8873-7cf0-ad88-1441392df808', 1797724538996);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a290bb-896c-79d4-b72b-290a8aedcb00', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a290bb-896c-7352-8025-9edcffed6352', 1797724539244);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a290bb-896c-79d4-b72b-290a8aedcb00', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a290bb-8983-787b-a820-b62e791a94aa)"}]', 'any', 'feed', 'hr', '', '01a290bb-8983-7465-8391-6a40850ff364', 1797724539267);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a290bb-8a9a-74ac-b51f-7839cdec5d19', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a290bb-88c6-779a-b6b0-42b743a16ada', '01a290bb-8a96-7ca6-af78-8c29745b6aff', 1797724539546);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a290bb-8805-787c-9b20-6dcf62715426', '01a290bb-8863-773c-99f3-386e66204d10', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a290bb-88c6-779a-b6b0-42b743a16ada', '01a290bb-8a9b-7af6-b9da-99575314f4fc', 1797724539547);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a290bb-8863-773c-99f3-386e66204d10', '01a290bb-8805-787c-9b20-6dcf62715426', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a290bb-88c6-779a-b6b0-42b743a16ada', '01a290bb-8a9b-7af6-b9da-99575314f4fc', 1797724539547);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797724538884, 'hr', 'createUser', '01a290bb-879e-7a9f-b2f4-0bcb001529cd', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797724538891, 'hr', 'syncUsers', '01a290bb-880a-7665-9b02-3b5b2f1be17c', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797724538989, 'hr', 'updateUser', '01a290bb-886d-7448-af2a-11def4f5d404', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797724538996, 'hr', 'deactivateUser', '01a290bb-8873-7cf0-ad88-1441392df808', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797724539244, 'hr', 'scimCreateUser', '01a290bb-896c-7352-8025-9edcffed6352', '01a290bb-896c-79d4-b72b-290a8aedcb00', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797724539267, 'hr', 'scimCreateGroup', '01a290bb-8983-7465-8391-6a40850ff364', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797724539273, 'hr', 'syncUsers', '01a290bb-8988-72e5-a574-7fc310096bc5', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797724539558, 'hr', 'getUser', '01a290bb-8aa6-76b1-8d23-55e3dbd8e690', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797724538774, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797724538779, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797724538780, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797724539078, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797724539078, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797724539082, 'command', 'test', 'app registered', 'Giving (01a290bb-88ca-712e-b388-cf7d35dfbbdb)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797724539082, 'command', 'test', 'app activated', 'Giving (01a290bb-88ca-712e-b388-cf7d35dfbbdb)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797724539239, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797724539339, 'command', 'test', 'user invited', '01a290bb-8805-787c-9b20-6dcf62715426', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a290bb-88ca-712e-b388-cf7d35dfbbdb', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'dfb68dc822510859f0b602f8408f70ee64e969935d9e12b016d117a7cc56c1ca', '161d08c41151c2b8c9fc50e3d408aff1efdd824da61d68501089823c931d3d31', 'dad61cc5cf2bd776dc3f73e251c2c47bcf311e8f9e95698ca22ae57fb92024fe', 1797724539082, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a290bb-88cc-7557-a366-df3ac4427508', '01a290bb-88ca-712e-b388-cf7d35dfbbdb', 1, 'user-read user-write constituent-read constituent-write', '01a290bb-88cc-7555-9fa8-9edfb5197f54', 1797724539082);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a290bb-88c6-779a-b6b0-42b743a16ada', '01a290bb-88cc-7557-a366-df3ac4427508', 'user-read user-write constituent-read constituent-write', 1797724539233);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a290bb-8961-7b58-9150-c5657c5efcbb', '01a290bb-88cc-7557-a366-df3ac4427508', '01a290bb-88c6-779a-b6b0-42b743a16ada', true, 'user-read user-write constituent-read constituent-write', 1797724539221, 1802908539234, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('0f7486d930c2a17f48e0c2458f049de1e53435933570efc6697149bd33943e46', '01a290bb-8961-7b58-9150-c5657c5efcbb', 'https://app.example/callback', true, '', '', 1797724839233, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('cdc9b5e0612c26bdcf4357bed5fa4b4b716b153c7ede8b30de2294c6ff73a561', '01a290bb-8961-7b58-9150-c5657c5efcbb', '7dSwuY79apS32SqgzGe6aRjCMJsjI2xZ0SRSLpsSfWm', 1802908539234, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a290bb-8965-7557-8e5f-3e4325db9621', 1797731739000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('ff74ca1510fe10931d7a1267e2a428d2d28dbc336586ebd07d8fb53dacbd2e10', '01a290bb-88c6-779a-b6b0-42b743a16ada', NULL, 1797724539221, 1797724539221, 1797767739221, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a290bb-8964-7085-8d4f-b3a37e71a99d', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgpt9r7fuQz1HCLrG2w51zfL9RpEy28pTrYRqQFDBXu22hRANCAAQ1U6YVCH1D6wE0AnskizxsDhZtMaOrDCvyS7qfoRshnDHDxl3CXRzqVMk4eaDja4MD6JV3UqEoN8K9Cbpe0opY', 1797724539236, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a290bb-8805-787c-9b20-6dcf62715426', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a290bb-88ca-712e-b388-cf7d35dfbbdb', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a290bb-88ca-712e-b388-cf7d35dfbbdb', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a290bb-8a9c-72fa-a0be-6c51e0f9bb4a', 1, 'relationships', 2, false, true, 1, 1797724539547, 1797724539547, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a290bb-8863-773c-99f3-386e66204d10"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a290bb-8a9c-72fa-a0be-6c51e0f9bb4a', 2, 'relationships', 1, false, true, 1, 1797724539547, 1797724539547, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a290bb-8805-787c-9b20-6dcf62715426"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a290bb-880a-7665-9b02-3b5b2f1be17c', 2, 1, 'hr', '', 1797724538891, 1797724538891, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797724538988, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a290bb-8988-72e5-a574-7fc310096bc5', 7, 1, 'hr', '', 1797724539273, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797724539328, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$7H5g9P9oIsrVyhV+iKHxtg$kAFXIJdEyHrfO7Md7fYMa0+ZCh6LfHwEm1suf/mMQ6A"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797724539334, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a290bb', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('290a8aedcb00', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('79d4', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('896c', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('b72b', 1, 4);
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
    VALUES ('6baad1ecdb41b8942c6028cf904452d25f977990c035572136c471deb2d6204b', '01a290bb-8805-787c-9b20-6dcf62715426', 1, 1798329339000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '6baad1ecdb41b8942c6028cf904452d25f977990c035572136c471deb2d6204b', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/ANCGWKR6854APKQLKcG3muN5O8WukaUWkzXxIrC3YW1

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797724539339, 1798329339000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a290bb-8863-773c-99f3-386e66204d10', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a290bb-8863-773c-99f3-386e66204d10', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('376eddc68a6cb15d7ac79bbe8d0b2f46ae0d295b7bbef982f311dc295b7b8f4b', '01a290bb-8863-773c-99f3-386e66204d10', 1, 1797725139412);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797724599537);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797724549537);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797724539221, '01a290bb-88c6-779a-b6b0-42b743a16ada', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797724539412, '01a290bb-8863-773c-99f3-386e66204d10', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797724539537, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,2493787801,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797724539244);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797724539267, 1797724539267);

INSERT INTO moves (term, person, step, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a290bb-8ab7-760f-922d-9f44783a4a02', '01a290bb-88cc-7557-a366-df3ac4427508', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797724539570);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797724539570);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797724539570, 500, 'It answered 500.', 0, NULL);
