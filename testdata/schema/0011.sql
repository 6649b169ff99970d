-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a296f2-02a9-7bff-9f83-b3388d977fd6', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$CwHIu7HuFYpBROK4bG71OA$G/WPnTkuz2bsOxymDOPMK876N5TNUt3adX4hSOUDQ+M', false, 1797828772521, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, catalog_closed, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only, indexed_to)
    VALUES (1, '01a296f2-01e9-75fb-a923-39e223946d49', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797828772329, false, 0, '', false, 5);

INSERT INTO admins (account, tenant)
    VALUES ('01a296f2-02a9-7bff-9f83-b3388d977fd6', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '0de3cdd5d82c8ec08b8cbd0b3f4c8c179dd95c44333078d9d0927b755867c9b4', 1797828772339, 'never', 0, 1797828772734, 1797828772734, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a296f2-022d-7b5d-aa4a-54d313d14972', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$3SzpEjmlEMqzZdGpdXFICw$PYwkb09rAfUwnE5KUb3GxK4bTTDlQwoIszJxOy3ozkk', 1797828772461, 1797828772397, 1797828772461, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$hObG4/3DBnHNIJF0NI9fRA$oEyhv2y3QDmK8UfVsEY5252IzF513KpxCtlwpNjg/EM', 1, 1797828772457, 1797828772457, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a296f2-0269-7701-bbe0-46ee2171c828', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797828772462, 1797828772457, 1797828772462, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a296f2-02e9-7487-b3b2-dcfa404f31ed', 1, true, true, false, '01a296f2-02e9-7487-b3b2-dcfa404f31ed', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797828772593, 1797828772585, 1797828772593, '{"externalID":"01a296f2-02e9-7487-b3b2-dcfa404f31ed","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a296f2-02f1-74a0-bb6a-108e52ffa073","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a296f2 02e9 7487 ada b3b2 dcfa404f31ed okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a296f2-0376-7900-9244-c0818539e9e5', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797828772726, 1797828772726, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a296f2-02f1-74a0-bb6a-108e52ffa073', 'Group', 'All', true, NULL, NULL, ' 01a296f2 02f1 108e52ffa073 74a0 all bb6a group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a296f2-022d-7b5d-aa4a-54d313d14972', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f2-01f7-7ef8-912e-bbe37e394fa3', 1797828772397);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f2-0230-70b7-bebd-6b437e82c7ec', 1797828772457);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a296f2-0269-7701-bbe0-46ee2171c828', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f2-0230-70b7-bebd-6b437e82c7ec', 1797828772457);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a296f2-022d-7b5d-aa4a-54d313d14972', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a296f2-026c-7bb4-9a1d-d0f70aa9da04', 1797828772461);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a296f2-0269-7701-bbe0-46ee2171c828', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a296f2-026e-79e4-a618-9dd2f9da4df0', 1797828772462);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a296f2-02e9-7487-b3b2-dcfa404f31ed', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a296f2-02e8-7da9-a909-3f87893f8c41', 1797828772585);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a296f2-02e9-7487-b3b2-dcfa404f31ed', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a296f2-02f1-74a0-bb6a-108e52ffa073)"}]', 'any', 'feed', 'hr', '', '01a296f2-02f1-7237-a0a4-7ad2537329b5', 1797828772593);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a296f2-0376-7900-9244-c0818539e9e5', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a296f2-02a9-7bff-9f83-b3388d977fd6', '01a296f2-0375-7a7f-b103-c628c3364e8f', 1797828772726);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a296f2-022d-7b5d-aa4a-54d313d14972', '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a296f2-02a9-7bff-9f83-b3388d977fd6', '01a296f2-0377-7934-b8a7-5a5176ce17c5', 1797828772727);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', '01a296f2-022d-7b5d-aa4a-54d313d14972', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a296f2-02a9-7bff-9f83-b3388d977fd6', '01a296f2-0377-7934-b8a7-5a5176ce17c5', 1797828772727);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797828772397, 'hr', 'createUser', '01a296f2-01f7-7ef8-912e-bbe37e394fa3', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797828772401, 'hr', 'syncUsers', '01a296f2-0230-70b7-bebd-6b437e82c7ec', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797828772461, 'hr', 'updateUser', '01a296f2-026c-7bb4-9a1d-d0f70aa9da04', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797828772462, 'hr', 'deactivateUser', '01a296f2-026e-79e4-a618-9dd2f9da4df0', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797828772585, 'hr', 'scimCreateUser', '01a296f2-02e8-7da9-a909-3f87893f8c41', '01a296f2-02e9-7487-b3b2-dcfa404f31ed', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797828772593, 'hr', 'scimCreateGroup', '01a296f2-02f1-7237-a0a4-7ad2537329b5', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797828772596, 'hr', 'syncUsers', '01a296f2-02f3-78e4-a909-ccc197f5c1fa', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797828772734, 'hr', 'getUser', '01a296f2-037e-72f1-95e8-dfb17f144b53', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797828772329, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797828772330, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797828772339, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797828772521, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797828772521, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797828772522, 'command', 'test', 'app registered', 'Giving (01a296f2-02aa-7c0d-a1f7-b00315a8f12a)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797828772523, 'command', 'test', 'app activated', 'Giving (01a296f2-02aa-7c0d-a1f7-b00315a8f12a)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797828772583, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797828772628, 'command', 'test', 'user invited', '01a296f2-022d-7b5d-aa4a-54d313d14972', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a296f2-02aa-7c0d-a1f7-b00315a8f12a', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '6af0f533378f55ec21fdb2411168237433d2407897e59ee61552ef380dc2b47b', '6be64d5d07785e8d010043a3d2de9add2b8acbf2b6da28fc491783f93b37bfa7', '4d3dd1bc5683a78d89ddcbd4b9555f6de7b9736b88d0b5271f1dc1150f847dad', 1797828772522, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a296f2-02ab-7b43-9c6c-35ef79b7ccdf', '01a296f2-02aa-7c0d-a1f7-b00315a8f12a', 1, 'user-read user-write constituent-read constituent-write', '01a296f2-02ab-7b41-aa4d-ddea900d36bd', 1797828772523);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a296f2-02a9-7bff-9f83-b3388d977fd6', '01a296f2-02ab-7b43-9c6c-35ef79b7ccdf', 'user-read user-write constituent-read constituent-write', 1797828772577);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a296f2-02e2-7347-9e90-1d29a6331f0d', '01a296f2-02ab-7b43-9c6c-35ef79b7ccdf', '01a296f2-02a9-7bff-9f83-b3388d977fd6', true, 'user-read user-write constituent-read constituent-write', 1797828772575, 1803012772579, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('5f9f3967fec9df1121cd0a1ff07c210d3698b5127a68018119c57c5285310d79', '01a296f2-02e2-7347-9e90-1d29a6331f0d', 'https://app.example/callback', true, '', '', 1797829072577, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('a5dc69ff3871371237c16805991d87fc5cb49cb0f1165716ec855d4b19bae51f', '01a296f2-02e2-7347-9e90-1d29a6331f0d', '2TechKAXPjUPfwUvXZxzeiAceNamZZ0fFlnJtYgM4t9', 1803012772579, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a296f2-02e7-7054-ae76-b2b4f5676b0f', 1797835972000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('4108f0c04ae797870cf7bf37af7e41caa0f27b255c902df4f5bf1c6afa6117ee', '01a296f2-02a9-7bff-9f83-b3388d977fd6', NULL, 1797828772575, 1797828772575, 1797871972575, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a296f2-02e5-7b48-9d00-e823cec9d526', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg0TGOTvoHHS+9GogWBsQP5tHCtBVuEywduAHfjnu22ZChRANCAARyXH+1SIf+l2N7X+T1hMRMpGcQakZP5DxaAOabDKWWAoXzmkK6O6ghVWhvqLg+eWXKxIaTKDneq+ySpqOoS199', 1797828772581, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a296f2-022d-7b5d-aa4a-54d313d14972', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a296f2-02aa-7c0d-a1f7-b00315a8f12a', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a296f2-02aa-7c0d-a1f7-b00315a8f12a', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a296f2-0378-7273-a4bb-6f9d449070ab', 1, 'relationships', 2, false, true, 1, 1797828772727, 1797828772727, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a296f2-0269-76f0-b4d4-80d5ae2b90dc"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a296f2-0378-7273-a4bb-6f9d449070ab', 2, 'relationships', 1, false, true, 1, 1797828772727, 1797828772727, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a296f2-022d-7b5d-aa4a-54d313d14972"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a296f2-0230-70b7-bebd-6b437e82c7ec', 2, 1, 'hr', '', 1797828772401, 1797828772401, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797828772459, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a296f2-02f3-78e4-a909-ccc197f5c1fa', 7, 1, 'hr', '', 1797828772596, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797828772625, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$S86F2UEdPKFtQwbySLNvzw$oPllt3tg4oict90y6mtON33/NAueaOAdfVjb6PuybAc"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797828772626, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a296f2', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('02e9', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('7487', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 2);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 3);
INSERT INTO words (word, tenant, person)
    VALUES ('ada', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('b3b2', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('c1', 1, 5);
INSERT INTO words (word, tenant, person)
    VALUES ('com', 1, 1);
INSERT INTO words (word, tenant, person)
    VALUES ('dcfa404f31ed', 1, 4);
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
    VALUES ('289b7e6ad61c87bc1da10d5202a8c3ea22fa34a5ad6e3c51e0f42851d0233938', '01a296f2-022d-7b5d-aa4a-54d313d14972', 1, 1798433572000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '289b7e6ad61c87bc1da10d5202a8c3ea22fa34a5ad6e3c51e0f42851d0233938', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/cNOPqZOfcC8paVZgylhiXcRUvY9XHmeW4m4fEItj28u

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797828772628, 1798433572000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a296f2-0269-76f0-b4d4-80d5ae2b90dc', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a296f2-0269-76f0-b4d4-80d5ae2b90dc', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('6df3a86ad30dcf58c353ea8d2234d9c3e07bc1a80acffebc3a1ab9de43d39301', '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', 1, 1797829372660);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797828832720);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797828782720);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797828772575, '01a296f2-02a9-7bff-9f83-b3388d977fd6', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797828772660, '01a296f2-0269-76f0-b4d4-80d5ae2b90dc', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797828772720, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,708436305,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797828772585);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797828772593, 1797828772593);

INSERT INTO moves (term, person, kind, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off_reason, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a296f2-0387-7095-9265-06692769ae2e', '01a296f2-02ab-7b43-9c6c-35ef79b7ccdf', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797828772742);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797828772742);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797828772742, 500, 'It answered 500.', 0, NULL);
