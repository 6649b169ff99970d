-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created, self_made)
    VALUES ('01a297cc-e91d-7525-a4e0-b8dde18b6094', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=64,t=1,p=1$yUL5XD0K6Tq5OJCpsaaiUA$uCK0oXkiJuy8Udj7F1tqwReMiysHh/v4rC9MRfkpECs', false, 1797843118365, false);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, catalog_closed, sandbox_of, history_floor, created, one_name, unstamped_head, timezone, upstream_only, indexed_to, owners)
    VALUES (1, '01a297cc-e907-714b-85a6-592365e8d605', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797843118343, false, 0, '', false, 5, '');

INSERT INTO admins (account, tenant)
    VALUES ('01a297cc-e91d-7525-a4e0-b8dde18b6094', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets, mapping, old_secret_digest, old_secret_until, lists_everyone, old_review, old_files)
    VALUES (1, 1, 'hr', 'acme.hr', 'fba2e896e70460c3b930d6ae176552f6874efb1d33d59fed96b16e77c50548ac', 1797843118347, 'never', 0, 1797843118415, 1797843118415, 'refused', 0, '', '', NULL, true, false, false);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words, state, ends, due, provenance, manager_key)
    VALUES (1, '01a297cc-e90f-7bb3-a590-a0defa65591d', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=64,t=1,p=1$kxnMBovDLqjavmsSVH51ZQ$wt6x7xnWpWtvErsnxM8x9aYMBGoI4tu39WUQLaJHDbA', 1797843118361, 1797843118351, 1797843118361, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe', 'active', NULL, NULL, '', NULL);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words, state, ends, due, provenance, manager_key)
    VALUES (2, '01a297cc-e916-73fd-a958-b90416aee3df', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, false, '$argon2id$v=19$m=64,t=1,p=1$C2P3Wp4Jhga6Nk3xobPK4w$S3WBjANow6iE4ZxCA2LvLy9rFYvEzwBeezyBESiYq/A', 1, 1797843118358, 1797843118358, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李', 'active', NULL, NULL, '', NULL);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words, state, ends, due, provenance, manager_key)
    VALUES (3, '01a297cc-e916-7406-ba95-4e9686142e6e', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, false, '', 1797843118362, 1797843118358, 1797843118362, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor', 'left', NULL, NULL, '{"stops":[{"role":"hr","feed":1,"name":"hr","at":"2026-12-21T08:51:58.362Z"}]}', NULL);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words, state, ends, due, provenance, manager_key)
    VALUES (4, '01a297cc-e92e-72a2-895a-2adbb7bb613e', 1, true, true, false, '01a297cc-e92e-72a2-895a-2adbb7bb613e', NULL, 'sol', NULL, NULL, 'sol okaforada okaforokafor', false, 1, false, '', 1797843118392, 1797843118381, 1797843118392, '{"externalID":"01a297cc-e92e-72a2-895a-2adbb7bb613e","loginName":"sol","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","memberships":[{"group":"01a297cc-e937-7f1e-b6e0-5baf89337466","category":"Group","title":"All"}],"preferredName":"Sol","type":"individual"}', 0, ' 01a297cc 2adbb7bb613e 72a2 895a ada e92e okafor sol', 'active', NULL, NULL, '', NULL);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_vouched, password_hash, version, created, modified, record, verbatim, words, state, ends, due, provenance, manager_key)
    VALUES (5, '01a297cc-e948-7ca5-b048-f9167e6710e0', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797843118408, 1797843118408, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust', 'active', NULL, NULL, '', NULL);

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
    VALUES (3, 1, 'group', '01a297cc-e937-7f1e-b6e0-5baf89337466', 'Group', 'All', true, NULL, NULL, ' 01a297cc 5baf89337466 7f1e all b6e0 e937 group', 1, 'all');

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);
INSERT INTO tags (term, person)
    VALUES (3, 4);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a297cc-e90f-7bb3-a590-a0defa65591d', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a297cc-e90d-7f00-8feb-61feee8de759', 1797843118351);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a297cc-e916-73fd-a958-b90416aee3df', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a297cc-e912-7a2f-9130-8439d53d4a1d', 1797843118358);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a297cc-e916-7406-ba95-4e9686142e6e', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a297cc-e912-7a2f-9130-8439d53d4a1d', 1797843118358);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a297cc-e90f-7bb3-a590-a0defa65591d', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a297cc-e919-772c-b094-6e0dbaac2ea0', 1797843118361);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a297cc-e916-7406-ba95-4e9686142e6e', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a297cc-e91a-7c2b-86b8-d1e11e81a6fb', 1797843118362);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a297cc-e92e-72a2-895a-2adbb7bb613e', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a297cc-e92d-7613-96bd-7daac4bae0e3', 1797843118381);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a297cc-e92e-72a2-895a-2adbb7bb613e', NULL, 'updated', '[{"field":"memberships","to":"All (Group 01a297cc-e937-7f1e-b6e0-5baf89337466)"}]', 'any', 'feed', 'hr', '', '01a297cc-e937-7c20-a586-68a53eaa9827', 1797843118392);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a297cc-e948-7ca5-b048-f9167e6710e0', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a297cc-e91d-7525-a4e0-b8dde18b6094', '01a297cc-e947-7efa-9219-d297f1d802b2', 1797843118408);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (9, 1, '01a297cc-e90f-7bb3-a590-a0defa65591d', '01a297cc-e916-73fd-a958-b90416aee3df', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a297cc-e91d-7525-a4e0-b8dde18b6094', '01a297cc-e949-7b68-9428-90fe86915a16', 1797843118409);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (10, 1, '01a297cc-e916-73fd-a958-b90416aee3df', '01a297cc-e90f-7bb3-a590-a0defa65591d', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a297cc-e91d-7525-a4e0-b8dde18b6094', '01a297cc-e949-7b68-9428-90fe86915a16', 1797843118409);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797843118351, 'hr', 'createUser', '01a297cc-e90d-7f00-8feb-61feee8de759', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797843118356, 'hr', 'syncUsers', '01a297cc-e912-7a2f-9130-8439d53d4a1d', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797843118361, 'hr', 'updateUser', '01a297cc-e919-772c-b094-6e0dbaac2ea0', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797843118362, 'hr', 'deactivateUser', '01a297cc-e91a-7c2b-86b8-d1e11e81a6fb', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797843118381, 'hr', 'scimCreateUser', '01a297cc-e92d-7613-96bd-7daac4bae0e3', '01a297cc-e92e-72a2-895a-2adbb7bb613e', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797843118392, 'hr', 'scimCreateGroup', '01a297cc-e937-7c20-a586-68a53eaa9827', NULL, false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (7, 1, 1797843118396, 'hr', 'syncUsers', '01a297cc-e93a-7c08-89f4-3c1ec19296d4', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 3 users (0 named and 3 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 3.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (8, 1, 1797843118415, 'hr', 'getUser', '01a297cc-e94e-7c24-8fe8-dac683f440d6', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name, row_number)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor', 0);

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797843118343, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797843118346, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both signin=any timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797843118347, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797843118365, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797843118365, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797843118365, 'command', 'test', 'app registered', 'Giving (01a297cc-e91d-7ebf-8141-6de3bfb399d3)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], post-logout URIs [], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797843118366, 'command', 'test', 'app activated', 'Giving (01a297cc-e91d-7ebf-8141-6de3bfb399d3)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797843118380, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd, email trusted false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (9, 1, 1797843118401, 'command', 'test', 'user invited', '01a297cc-e90f-7bb3-a590-a0defa65591d', '');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created, old_secret_digest, old_secret_until, post_logout_uris, implicit_pending, short_form_pending)
    VALUES ('01a297cc-e91d-7ebf-8141-6de3bfb399d3', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '45812ac014283b18ab0219dec4ce81dfceae0fef0a69e9b78f4e0adf718c113a', 'c2c4231f6b17640d4aa6df936aac5517c5d5a5270a170c8093d8b24956ae02c5', '338023bec8fbe80bf44141c5974d1cc6707024a8ca8da17d499f670797372efd', 1797843118365, '', NULL, '', false, false);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a297cc-e91e-793f-b6bd-e61f4c3a839b', '01a297cc-e91d-7ebf-8141-6de3bfb399d3', 1, 'user-read user-write constituent-read constituent-write', '01a297cc-e91e-793c-a511-d1b97df8244f', 1797843118366);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a297cc-e91d-7525-a4e0-b8dde18b6094', '01a297cc-e91e-793f-b6bd-e61f4c3a839b', 'user-read user-write constituent-read constituent-write', 1797843118375);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires, method)
    VALUES ('01a297cc-e927-7d88-9c47-d2130225d80d', '01a297cc-e91e-793f-b6bd-e61f4c3a839b', '01a297cc-e91d-7525-a4e0-b8dde18b6094', true, 'user-read user-write constituent-read constituent-write', 1797843118370, 1803027118377, 'password');

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('5b43f79143185486b1ffc73b50bddde90fd876902d776f30c71f40050f4272f8', '01a297cc-e927-7d88-9c47-d2130225d80d', 'https://app.example/callback', true, '', '', 1797843418375, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('5a2904b0c47a62e35dc72bcd4db122a7728ead2d0f3b7dc240ed1771161b5af2', '01a297cc-e927-7d88-9c47-d2130225d80d', 'Ss0LhHdHwEKrweTPDAOuUJQ0zf8yVCMejrdY92pKtWF', 1803027118377, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a297cc-e92b-7126-a4b4-03c72b29df31', 1797850318000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires, method)
    VALUES ('35d5c6491983d198f9c3c10303235bcd7f1bc8b0a2fd5e7f30040d35d0a63a86', '01a297cc-e91d-7525-a4e0-b8dde18b6094', NULL, 1797843118370, 1797843118370, 1797886318370, 'password');

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a297cc-e92a-70c5-a1ee-a0aa36c497df', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgyMSDHIECjmeRhEsUTP4CBlQ0pkzdeiZ49PqroW9DRK+hRANCAAS+9xcHEWeI+XZnIlMB9XzlUiyIsGsJSDoF6zUjNT7cJkpRbTpslCwnefvzYBw7SH08ODPwdbVM/sW94R9O3h0f', 1797843118378, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret, trust_email)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused', false);

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a297cc-e90f-7bb3-a590-a0defa65591d', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (5, '01a297cc-e91d-7ebf-8141-6de3bfb399d3', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (5, '01a297cc-e91d-7ebf-8141-6de3bfb399d3', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a297cc-e94a-7260-9123-e83cbf23f6ce', 1, 'relationships', 2, false, true, 1, 1797843118409, 1797843118409, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a297cc-e916-73fd-a958-b90416aee3df"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a297cc-e94a-7260-9123-e83cbf23f6ce', 2, 'relationships', 1, false, true, 1, 1797843118409, 1797843118409, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a297cc-e90f-7bb3-a590-a0defa65591d"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a297cc-e912-7a2f-9130-8439d53d4a1d', 2, 1, 'hr', '', 1797843118356, 1797843118356, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797843118360, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a297cc-e93a-7c08-89f4-3c1ec19296d4', 7, 1, 'hr', '', 1797843118396, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":3,"rejected":0},"risks":[{"code":"deactivations","count":3}],"feedUsers":3,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797843118398, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false, '');
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false, '');
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=64,t=1,p=1$/6OqMULApk3KZYo36BJSSw$kJlbqynpAxK4vts3DuhayerLFBcbDUpBJY+E6cbN4fs"}', false, '');
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false, '');
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false, '');
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone, dropped)
    VALUES (2, 1, 3, 4, NULL, 'Ada Okafor', 'deactivated', '[]', '', false, '');

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed, mailed)
    VALUES (1, 1, 1, 'held', '', 0, 1797843118399, false, false);

INSERT INTO words (word, tenant, person)
    VALUES ('01a297cc', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('2adbb7bb613e', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('72a2', 1, 4);
INSERT INTO words (word, tenant, person)
    VALUES ('895a', 1, 4);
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
    VALUES ('e92e', 1, 4);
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
    VALUES ('620382bab76ed7e68b11d56134a1aa25da31ce87d10fe3693e306dd5bff87c56', '01a297cc-e90f-7bb3-a590-a0defa65591d', 1, 1798447918000);

INSERT INTO mail (seq, link, account, name, address, title, body, expires)
    VALUES (1, '620382bab76ed7e68b11d56134a1aa25da31ce87d10fe3693e306dd5bff87c56', NULL, 'Zoë Okafor', 'zoe@example.com', 'Choose your password for Acme', 'Hello Zoë Okafor,

You are invited to sign in at Acme. Choose your password here:

http://rosterd.example/oauth/password/DpMRd6NapSATFrmFn1JauygyUhA4n4huretRzwFv7Lt

Your login name is login.E1, and your organization is acme.

The link works once, and for 7 days.
', 1798447918000);

INSERT INTO factors (subject, tenant, secret, last_step)
    VALUES ('01a297cc-e916-73fd-a958-b90416aee3df', 1, 'JBSWY3DPEHPK3PXP', 1);

INSERT INTO recovery_codes (subject, digest)
    VALUES ('01a297cc-e916-73fd-a958-b90416aee3df', '8c585378513f5f7a2e1456ee54042605fdb890392becefadd2ab180fd02fb341');

INSERT INTO challenges (digest, subject, tenant, expires)
    VALUES ('55e31cccb0c7bd80c6fd748a234030513f1060745bbc71850407375926519d06', '01a297cc-e916-73fd-a958-b90416aee3df', 1, 1797843718404);

INSERT INTO throttles (bucket, rested_at)
    VALUES ('password c54fa15f', 1797843178406);
INSERT INTO throttles (bucket, rested_at)
    VALUES ('address 127.0.0.1', 1797843128406);

INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (1, NULL, 1797843118370, '01a297cc-e91d-7525-a4e0-b8dde18b6094', 'password', 'Giving', '127.0.0.1', '');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (2, 1, 1797843118404, '01a297cc-e916-73fd-a958-b90416aee3df', 'password', '', '127.0.0.1', 'no_code');
INSERT INTO signins (seq, tenant, at, subject, method, app, address, reason)
    VALUES (3, 1, 1797843118406, NULL, 'password', '', '127.0.0.1', 'unknown_login');

INSERT INTO scim_users (person, feed, sent, manager, modified)
    VALUES (4, 1, '{"a":{"externalId":[["x"]],"name":[["","Okafor","Ada","","",""]],"nickName":[["Sol"]],"userName":[["sol"]]},"f":[1614341401,1256941195,0,2331897165,0,0,2492767749,0,3270500121,0,0,0,0,0,0,0,0,0,2328274469,0,0]}', '', 1797843118381);

INSERT INTO scim_keys (person, feed, digest)
    VALUES (4, 1, 5454552447533805377);

INSERT INTO scim_groups (term, external_id, revision, created, modified)
    VALUES (3, '', 1, 1797843118392, 1797843118392);

INSERT INTO moves (term, person, kind, feed_name, request_id)
    VALUES (3, 4, 'follow', '', '');

INSERT INTO webhooks (seq, id, activation, url, actions, secret, old_secret, old_until, off_reason, alerting, missed, last_error, reached, epoch, created)
    VALUES (1, '01a297cc-e957-7ec6-9ee0-88e304e67c8d', '01a297cc-e91e-793f-b6bd-e61f4c3a839b', 'https://app.example/hooks', '[]', 'whsec_dW51c2Vk', '', NULL, 'app', false, false, 'It answered 500.', 10, 0, 1797843118423);

INSERT INTO lags (webhook, person_id, event, attempts, due)
    VALUES (1, 'someone', 1, 1, 1797843118423);

INSERT INTO deliveries (seq, webhook, message_id, type, at, status, error, millis, next_try)
    VALUES (1, 1, 'msg_1', 'person.created', 1797843118423, 500, 'It answered 500.', 0, NULL);

INSERT INTO jobs (seq, kind, tenant, subject, due, deadline, claims, claimed_until, due_again, tries)
    VALUES (3, 'mail', 0, 1, 1797843118401, 1798447918000, 0, 0, NULL, 0);
INSERT INTO jobs (seq, kind, tenant, subject, due, deadline, claims, claimed_until, due_again, tries)
    VALUES (4, 'moves', 1, 3, 1797843118423, 1797843118423, 0, 0, NULL, 0);
