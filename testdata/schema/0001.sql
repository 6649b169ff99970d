-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28b04-40f4-7b1a-809e-9150535d8e46', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$CudIPbyoWxr0o/wAjggFcA$mQaQlFhfu/P43dHxNTCXuQldme8a5wR2qQo26UO4RK4', false, 1797628641524);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created)
    VALUES (1, '01a28b04-4053-768e-acb6-697dde105fec', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797628641363);

INSERT INTO admins (account, tenant)
    VALUES ('01a28b04-40f4-7b1a-809e-9150535d8e46', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', 'a8f43bd2b993ce986fa24e9f206f3501df6c7034260d72cb3a32efd4c4862fb7', 1797628641364);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (1, '01a28b04-40a4-727d-aafc-f7b33fafc172', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$d9mMKPfabmxOw0980ZwvjQ$A1X2vNtSIZAwB8KEeeRINSwgjOuDScvsSSPRjzAISDE', 2, 1797628641443, 1797628641451, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (2, '01a28b04-40a9-7201-bf6d-b6236ce72f47', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797628641448, 1797628641448, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (3, '01a28b04-40a9-736d-adaa-e88365d29c0c', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 2, 1797628641448, 1797628641452, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (4, '01a28b04-411c-79b0-a5a1-ad792a1f49ef', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797628641564, 1797628641564, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}');

INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, false, true, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, false, 1);
INSERT INTO headcounts (tenant, is_user, active, people)
    VALUES (1, true, true, 2);

INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed)
    VALUES (1, 1, 'cause', 'arts', '', 'Arts', true);
INSERT INTO catalog (seq, tenant, kind, term_key, category, name, listed)
    VALUES (2, 1, 'group', '10', 'Department', 'R&D', true);

INSERT INTO tags (term, person)
    VALUES (1, 1);
INSERT INTO tags (term, person)
    VALUES (2, 2);

INSERT INTO managers (person, term)
    VALUES (1, 2);

INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a28b04-40a4-727d-aafc-f7b33fafc172', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b04-4055-7a21-b930-e06ed1e7c136', 1797628641443);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28b04-40a9-7201-bf6d-b6236ce72f47', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b04-40a6-7e90-9108-4d8dec46b041', 1797628641448);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28b04-40a9-736d-adaa-e88365d29c0c', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b04-40a6-7e90-9108-4d8dec46b041', 1797628641448);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28b04-40a4-727d-aafc-f7b33fafc172', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28b04-40aa-7e8a-b1c9-55faa3f5428c', 1797628641451);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28b04-40a9-736d-adaa-e88365d29c0c', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28b04-40ac-7369-8d4e-6944f75f6759', 1797628641452);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28b04-411c-79b0-a5a1-ad792a1f49ef', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a28b04-40f4-7b1a-809e-9150535d8e46', '01a28b04-411b-7a36-bd24-bc1059f3ddc1', 1797628641564);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28b04-40a4-727d-aafc-f7b33fafc172', '01a28b04-40a9-7201-bf6d-b6236ce72f47', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28b04-40f4-7b1a-809e-9150535d8e46', '01a28b04-411d-7ab2-82f3-2df5300fe555', 1797628641565);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28b04-40a9-7201-bf6d-b6236ce72f47', '01a28b04-40a4-727d-aafc-f7b33fafc172', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28b04-40f4-7b1a-809e-9150535d8e46', '01a28b04-411d-7ab2-82f3-2df5300fe555', 1797628641565);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797628641443, 'hr', 'createUser', '01a28b04-4055-7a21-b930-e06ed1e7c136', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797628641448, 'hr', 'syncUsers', '01a28b04-40a6-7e90-9108-4d8dec46b041', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797628641451, 'hr', 'updateUser', '01a28b04-40aa-7e8a-b1c9-55faa3f5428c', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797628641452, 'hr', 'deactivateUser', '01a28b04-40ac-7369-8d4e-6944f75f6759', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797628641571, 'hr', 'getUser', '01a28b04-4123-77be-95d2-a9e56357afd2', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797628641363, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797628641364, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797628641364, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797628641524, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797628641524, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797628641525, 'command', 'test', 'app registered', 'Giving (01a28b04-40f5-7d66-94f7-0e4d46aca5f1)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797628641526, 'command', 'test', 'app activated', 'Giving (01a28b04-40f5-7d66-94f7-0e4d46aca5f1)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797628641561, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28b04-40f5-7d66-94f7-0e4d46aca5f1', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '34a51e4f0e6bb919f60f7c7f6398604cb3de4ed4b4542dbcfd7eeb6808aeb9b1', '4a790129a23cae63d016dd32c81cbd1c5e15c8ed3d799342b7cc1b445e23cc8a', 'ffb8ccbc4dc7244b18d632901d05ea263e8f6ad64e525407a3111ad55aad7e24', 1797628641525);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28b04-40f6-79ad-aee5-034946e1339e', '01a28b04-40f5-7d66-94f7-0e4d46aca5f1', 1, 'user-read user-write constituent-read constituent-write', '01a28b04-40f6-79ab-bb17-0698c119b5b7', 1797628641526);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28b04-40f4-7b1a-809e-9150535d8e46', '01a28b04-40f6-79ad-aee5-034946e1339e', 'user-read user-write constituent-read constituent-write', 1797628641556);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28b04-4115-7613-be51-005acc01ce1c', '01a28b04-40f6-79ad-aee5-034946e1339e', '01a28b04-40f4-7b1a-809e-9150535d8e46', true, 'user-read user-write constituent-read constituent-write', 1797628641551, 1802812641558);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('3a17580f7b6475c808c65464c73cee4ef7b03cc9d62c6d88b94135c697a0e938', '01a28b04-4115-7613-be51-005acc01ce1c', 'https://app.example/callback', true, '', '', 1797628941556, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('095bab5cfa31620757ab4d6aff7865add4947a723e5a9053b6695f0666e0d038', '01a28b04-4115-7613-be51-005acc01ce1c', 'ksxV0FMqcSM3f7M0wWCinfGOptpYwIfFd7Ib0qKCgiX', 1802812641558, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28b04-4118-7b53-b334-b8edb4be92d2', 1797635841000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('7fc3e729d19da0ccfe70921ca2ad897869956ea243727d0dfc4c170cbb458ed8', '01a28b04-40f4-7b1a-809e-9150535d8e46', NULL, 1797628641551, 1797628641551, 1797671841551);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28b04-4117-791c-a851-8f94ed61e513', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgqT/9cBJGTWKZ1QBxh4xJbKY7rBf+llU2NNi/JPpwFYShRANCAAR3tlX+Hm3Mnnq2MjNsQsM6zmZ8xi1pcX2NE7Za6LWtuzHd2scgKSQ3aw52BAd7cDfkIqa79DWDGm4HlmKKG1gl', 1797628641559, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28b04-40a4-727d-aafc-f7b33fafc172', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28b04-40f5-7d66-94f7-0e4d46aca5f1', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28b04-40f5-7d66-94f7-0e4d46aca5f1', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28b04-411e-7227-9a92-1789db4c05fb', 1, 'relationships', 2, false, true, 1, 1797628641565, 1797628641565, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28b04-40a9-7201-bf6d-b6236ce72f47"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28b04-411e-7227-9a92-1789db4c05fb', 2, 'relationships', 1, false, true, 1, 1797628641565, 1797628641565, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28b04-40a4-727d-aafc-f7b33fafc172"]}');
