-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a2909a-effd-7bf7-9ce3-87736b720d0d', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$pSWn42jdZAeXyCidDM7cwA$u2751USHHANFuDekidBKPCtBhzFBTsUZIePYMDJ0OZE', false, 1797722402813, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only, worded)
    VALUES (1, '01a2909a-ef18-7d86-a0a7-712ffc4dc53d', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797722402584, false, 0, '', false, 5);

INSERT INTO admins (account, tenant)
    VALUES ('01a2909a-effd-7bf7-9ce3-87736b720d0d', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until)
    VALUES (1, 1, 'hr', 'acme.hr', '09c159b178a1362bc05f1d972cc4b8d688c2a9cc3650e8bc70a5edfaff08f253', 1797722402587, 'never', 0, 1797722403067, 1797722403067, 'refused', 0, '', '', NULL);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a2909a-ef66-7c88-9e1f-5a54422fb797', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$usm0mnYyAMRJtVK6Cmwq9g$QwLMnVrrlPPPWhgwcJrPqAr0/sp1vP04368rsixduU0', 1797722402740, 1797722402661, 1797722402740, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a2909a-efb0-703b-92fc-b697ab0b7cf4', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=19456,t=2,p=1$DKp2jWAcEyvECIjYAKQPOg$ek0v8yW6XOqv6zy83PYtwpUqse2oNcfc+68oFSctQTY', 1, 1797722402735, 1797722402735, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a2909a-efb0-7045-81ca-3ee456b5dc9a', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797722402742, 1797722402735, 1797722402742, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a2909a-f05f-714d-8e27-4c680f3f2929', 1, true, true, false, '01a2909a-f05f-714d-8e27-4c680f3f2929', NULL, 'sol', NULL, NULL, 'ada okaforokafor', false, 1, false, '', 1797722402920, 1797722402911, 1797722402920, '{"externalID":"01a2909a-f05f-714d-8e27-4c680f3f2929","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a2909a-f068-7a06-aec7-c8be4b769fa9","category":"Group","title":"All"}],"type":"individual"}', 0, ' 01a2909a 4c680f3f2929 714d 8e27 ada f05f okafor sol');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (5, '01a2909a-f0f3-79eb-9bd2-3764740f9636', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797722403059, 1797722403059, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (3, 1, 'group', '01a2909a-f068-7a06-aec7-c8be4b769fa9', 'Group', 'All', true, NULL, NULL, ' 01a2909a 7a06 aec7 all c8be4b769fa9 f068 group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a2909a-ef66-7c88-9e1f-5a54422fb797', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2909a-ef1c-7bf2-b626-67e8e0585b7a', 1797722402661);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a2909a-efb0-703b-92fc-b697ab0b7cf4', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2909a-ef69-7cd6-ab25-a6094493bbde', 1797722402735);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a2909a-efb0-7045-81ca-3ee456b5dc9a', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2909a-ef69-7cd6-ab25-a6094493bbde', 1797722402735);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a2909a-ef66-7c88-9e1f-5a54422fb797', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a2909a-efb3-7f25-91b2-cac570f548e9', 1797722402740);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a2909a-efb0-7045-81ca-3ee456b5dc9a', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a2909a-efb5-7e0e-9c2c-72d7f1352c9e', 1797722402742);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a2909a-f05f-714d-8e27-4c680f3f2929', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2909a-f05e-7875-a0cf-2889060685ff', 1797722402911);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a2909a-f05f-714d-8e27-4c680f3f2929', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a2909a-f068-7a06-aec7-c8be4b769fa9)"}]', 'any', 'feed', 'hr', '', '01a2909a-f068-75a7-9116-df21eb350155', 1797722402920);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a2909a-f0f3-79eb-9bd2-3764740f9636', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a2909a-effd-7bf7-9ce3-87736b720d0d', '01a2909a-f0f2-7bcd-b4e9-ad0e5b26f904', 1797722403059);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a2909a-ef66-7c88-9e1f-5a54422fb797', '01a2909a-efb0-703b-92fc-b697ab0b7cf4', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2909a-effd-7bf7-9ce3-87736b720d0d', '01a2909a-f0f4-7df3-8c1c-4c74d6897cf3', 1797722403061);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a2909a-efb0-703b-92fc-b697ab0b7cf4', '01a2909a-ef66-7c88-9e1f-5a54422fb797', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2909a-effd-7bf7-9ce3-87736b720d0d', '01a2909a-f0f4-7df3-8c1c-4c74d6897cf3', 1797722403061);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797722402661, 'hr', 'createUser', '01a2909a-ef1c-7bf2-b626-67e8e0585b7a', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797722402668, 'hr', 'syncUsers', '01a2909a-ef69-7cd6-ab25-a6094493bbde', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797722402740, 'hr', 'updateUser', '01a2909a-efb3-7f25-91b2-cac570f548e9', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797722402742, 'hr', 'deactivateUser', '01a2909a-efb5-7e0e-9c2c-72d7f1352c9e', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797722402911, 'hr', 'scimCreateUser', '01a2909a-f05e-7875-a0cf-2889060685ff', '01a2909a-f05f-714d-8e27-4c680f3f2929', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797722402920, 'hr', 'scimCreateGroup', '01a2909a-f068-75a7-9116-df21eb350155', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797722402924, 'hr', 'syncUsers', '01a2909a-f06b-78a8-89db-996c1ce6d73e', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797722403067, 'hr', 'getUser', '01a2909a-f0fb-7352-b3be-7c679c51170a', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797722402584, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797722402586, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797722402587, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797722402813, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797722402813, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797722402815, 'command', 'test', 'app registered', 'Giving (01a2909a-efff-7263-a5bc-4ef57841e9eb)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797722402816, 'command', 'test', 'app activated', 'Giving (01a2909a-efff-7263-a5bc-4ef57841e9eb)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797722402909, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797722402957, 'command', 'test', 'user invited', '01a2909a-ef66-7c88-9e1f-5a54422fb797', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a2909a-efff-7263-a5bc-4ef57841e9eb', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '3cd61d4d980668413078aa3fa4e6d8a86cd764dde8999f8711216377579b76d2', 'd7c48352ecf8e2d7e5fce9cf3c890431cd5854d0e8c52ca4f9713f2b4b880785', 'ad1663b8aea105cc54aacd1f8549a15569b6364c45ce14729a26c4eb96752fa1', 1797722402815, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a2909a-f000-7411-ab28-a9847fb5e271', '01a2909a-efff-7263-a5bc-4ef57841e9eb', 1, 'user-read user-write constituent-read constituent-write', '01a2909a-f000-740e-8d0a-b3e87bd8308e', 1797722402816);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a2909a-effd-7bf7-9ce3-87736b720d0d', '01a2909a-f000-7411-ab28-a9847fb5e271', 'user-read user-write constituent-read constituent-write', 1797722402903);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a2909a-f058-77fd-8116-a82e50b8d568', '01a2909a-f000-7411-ab28-a9847fb5e271', '01a2909a-effd-7bf7-9ce3-87736b720d0d', true, 'user-read user-write constituent-read constituent-write', 1797722402899, 1802906402905, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('34d87c74f21a1606a0a968bfc87ec98a9cb9cb916701c65b41bf212ff3533a6d', '01a2909a-f058-77fd-8116-a82e50b8d568', 'https://app.example/callback', true, '', '', 1797722702903, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('282546f83a042edc33ff83ae1fe6a830d26ab41baa22e77835fc49e0930775e6', '01a2909a-f058-77fd-8116-a82e50b8d568', 'dPn8SEvJfilmeHcXTsxy7h2NZadQ4mLKcsqpST8Egr6', 1802906402905, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a2909a-f05b-7d0a-be9e-5b6c7f15ee05', 1797729602000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('97a11b3917401786880b5081d0cc5a30c66ca0d2e43a44d686ce42ea0b4fa4cd', '01a2909a-effd-7bf7-9ce3-87736b720d0d', NULL, 1797722402899, 1797722402899, 1797765602899, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a2909a-f05a-7a06-8e6d-007e0a056c61', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgrUFEIRNCu1ZAtKySkZM8a/ci548DY43jRg354Smah7+hRANCAASbml/mcaydUO+sTDAfQ16dLeS35PCvdaG6xviyVZmpL+4OM7WZCRf5/5J/1yHISyIwfpmpSwOkNaznY6BEIa/l', 1797722402906, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a2909a-ef66-7c88-9e1f-5a54422fb797', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a2909a-efff-7263-a5bc-4ef57841e9eb', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a2909a-efff-7263-a5bc-4ef57841e9eb', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a2909a-f0f5-7639-bfea-3dfadf7731be', 1, 'relationships', 2, false, true, 1, 1797722403061, 1797722403061, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2909a-efb0-703b-92fc-b697ab0b7cf4"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a2909a-f0f5-7639-bfea-3dfadf7731be', 2, 'relationships', 1, false, true, 1, 1797722403061, 1797722403061, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2909a-ef66-7c88-9e1f-5a54422fb797"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a2909a-ef69-7cd6-ab25-a6094493bbde', 2, 1, 'hr', '', 1797722402668, 1797722402668, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797722402738, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a2909a-f06b-78a8-89db-996c1ce6d73e', 7, 1, 'hr', '', 1797722402924, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797722402954, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$SdiqATs+cB+bR1dexO8oIw$0lNMGM4/S4qzkCfiPMk3THaEuU3lt4yTw+PeHwflhoI"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797722402955, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a2909a', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('4c680f3f2929', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('714d', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('8e27', 1, 4);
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
    VALUES ('f05f', 1, 4);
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
    VALUES ('66cab86769304bc2de16b9d884b7ff1a2a986b770eccb1b153a93aae41c50aef', '01a2909a-ef66-7c88-9e1f-5a54422fb797', 1, 1798327202000);

INSERT INTO mail (seq, link, account, name, address, title, body, attempts, due, expires)
    VALUES (1, '66cab86769304bc2de16b9d884b7ff1a2a986b770eccb1b153a93aae41c50aef', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/7nt8bzP7Aca7kubGfjKKateOVV3MTXQQPxHgDhUQCii

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 0, 1797722402957, 1798327202000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a2909a-efb0-703b-92fc-b697ab0b7cf4', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a2909a-efb0-703b-92fc-b697ab0b7cf4', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('166af1d38e4aba6ea10c421a1ea37c826c02a911ac7a4474ba85a620c4a1d9b1', '01a2909a-efb0-703b-92fc-b697ab0b7cf4', 1, 1797723002999);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797722463056);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797722413056);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797722402899, '01a2909a-effd-7bf7-9ce3-87736b720d0d', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797722402999, '01a2909a-efb0-703b-92fc-b697ab0b7cf4', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797722403056, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,590265173,0,3270500121,0,0,0,0,0,0,0,0,0]}', '', 1797722402911);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797722402920, 1797722402920);

INSERT INTO moves (term, person, step, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a2909a-f105-702e-a56e-c8d49e0159df', '01a2909a-f000-7411-ab28-a9847fb5e271', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797722403076);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797722403076);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797722403076, 500, 'It answered 500.', 0, NULL);
