-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28ffc-5204-7eb9-8770-8deb581b1bc0', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$A9L0UOdTlJye8HmkJpMaGA$B70mOanHv9lOvm0hX8uujHIaczgdB3JC0d65Q3xPSR8', false, 1797712007684);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a28ffc-512c-79db-a1dc-4f96e6f11d30', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797712007468, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a28ffc-5204-7eb9-8770-8deb581b1bc0', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', '6c3b871848bcbac04477e588b598e959beff30a99a9e5aa96ffd67c9498c927c', 1797712007470);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a28ffc-51b1-79b2-a057-fe6197a8e7f7', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$HNqLieDzLnIaMH28takA1Q$b1sbXA4hjZ3mpjPQPfHDyNq97PSD/1s3IiFgB2cGtoY', 1797712007609, 1797712007600, 1797712007609, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a28ffc-51b7-7672-97e9-02e8706d35a0', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797712007607, 1797712007607, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a28ffc-51b7-7678-b6e2-d3c181d8254f', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797712007611, 1797712007607, 1797712007611, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a28ffc-523e-7b0f-aec9-1e54392493df', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797712007742, 1797712007742, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0);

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
    VALUES (1, 1, '01a28ffc-51b1-79b2-a057-fe6197a8e7f7', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ffc-5130-7dc9-95fd-5d9381ac6b6b', 1797712007600);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28ffc-51b7-7672-97e9-02e8706d35a0', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ffc-51b4-75cc-9900-e31da1ab4613', 1797712007607);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28ffc-51b7-7678-b6e2-d3c181d8254f', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ffc-51b4-75cc-9900-e31da1ab4613', 1797712007607);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28ffc-51b1-79b2-a057-fe6197a8e7f7', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28ffc-51b9-75b3-89a2-62b823a6fd73', 1797712007609);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28ffc-51b7-7678-b6e2-d3c181d8254f', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28ffc-51bb-7764-84e7-1f4c47f15a80', 1797712007611);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28ffc-523e-7b0f-aec9-1e54392493df', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a28ffc-5204-7eb9-8770-8deb581b1bc0', '01a28ffc-523d-7c0e-8be4-c15798af248d', 1797712007742);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28ffc-51b1-79b2-a057-fe6197a8e7f7', '01a28ffc-51b7-7672-97e9-02e8706d35a0', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ffc-5204-7eb9-8770-8deb581b1bc0', '01a28ffc-5240-71fd-a3f4-7cf3bbc8df9f', 1797712007744);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28ffc-51b7-7672-97e9-02e8706d35a0', '01a28ffc-51b1-79b2-a057-fe6197a8e7f7', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ffc-5204-7eb9-8770-8deb581b1bc0', '01a28ffc-5240-71fd-a3f4-7cf3bbc8df9f', 1797712007744);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797712007600, 'hr', 'createUser', '01a28ffc-5130-7dc9-95fd-5d9381ac6b6b', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797712007606, 'hr', 'syncUsers', '01a28ffc-51b4-75cc-9900-e31da1ab4613', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797712007609, 'hr', 'updateUser', '01a28ffc-51b9-75b3-89a2-62b823a6fd73', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797712007611, 'hr', 'deactivateUser', '01a28ffc-51bb-7764-84e7-1f4c47f15a80', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797712007753, 'hr', 'getUser', '01a28ffc-5248-7b3f-ac2d-4177b365d307', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797712007468, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797712007470, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797712007470, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797712007684, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797712007684, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797712007687, 'command', 'test', 'app registered', 'Giving (01a28ffc-5207-73be-af81-6833ae0d6b42)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797712007688, 'command', 'test', 'app activated', 'Giving (01a28ffc-5207-73be-af81-6833ae0d6b42)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797712007740, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28ffc-5207-73be-af81-6833ae0d6b42', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'be69b95e1aa020d9030e12ff1e54e371b0e3a448d4f488cea14b69ea4d4b420c', 'aaeeb4df1bfb3c18242c5a122184493c1b007d8c5bd989770208c99d22801ca2', '0f55e79875ec79177bcbacbbabc0e4f0c202dce57dd989088093597aa4417438', 1797712007687);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28ffc-5209-78de-936d-7dbe07696cf7', '01a28ffc-5207-73be-af81-6833ae0d6b42', 1, 'user-read user-write constituent-read constituent-write', '01a28ffc-5209-78d8-b5a4-947e02b72652', 1797712007688);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28ffc-5204-7eb9-8770-8deb581b1bc0', '01a28ffc-5209-78de-936d-7dbe07696cf7', 'user-read user-write constituent-read constituent-write', 1797712007734);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28ffc-5237-70f0-ab13-d0ea3afcda68', '01a28ffc-5209-78de-936d-7dbe07696cf7', '01a28ffc-5204-7eb9-8770-8deb581b1bc0', true, 'user-read user-write constituent-read constituent-write', 1797712007730, 1802896007736);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('9866a4f2b13f69432ada18ac61733a369a19681c0385ddc76c65582591fa7c14', '01a28ffc-5237-70f0-ab13-d0ea3afcda68', 'https://app.example/callback', true, '', '', 1797712307734, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('e9441616fd9e99c51d7484041f762e9aac6a4653b7ff4a8c0e8cebf4f0561f0d', '01a28ffc-5237-70f0-ab13-d0ea3afcda68', 'Osn054plDOPSGtOf11b0dfIX3f2QKKagfOp7UgD23gi', 1802896007736, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28ffc-523a-7e9f-b990-cfcfd22765b3', 1797719207000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('8841b35f715914b94960f344e00f7fcb297ec7a32632f6f39cf4033221a0780e', '01a28ffc-5204-7eb9-8770-8deb581b1bc0', NULL, 1797712007730, 1797712007730, 1797755207730);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28ffc-5239-7599-8405-a523ee6501ce', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgxZ/r5f+Ks3DPjxcC9YI2gkOTOimCLxBE2S0Dzn//IPWhRANCAAREkXClH4ymWUz/m00pMZHeO/gpHYWNtvb4mpfJG+8N+P7SkpaeZedlWBVSXi+yjE7ZzoXQsVV5lIS6o7kRP7rj', 1797712007737, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28ffc-51b1-79b2-a057-fe6197a8e7f7', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28ffc-5207-73be-af81-6833ae0d6b42', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28ffc-5207-73be-af81-6833ae0d6b42', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28ffc-5240-7966-98e2-7c305ff9dd97', 1, 'relationships', 2, false, true, 1, 1797712007744, 1797712007744, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ffc-51b7-7672-97e9-02e8706d35a0"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28ffc-5240-7966-98e2-7c305ff9dd97', 2, 'relationships', 1, false, true, 1, 1797712007744, 1797712007744, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ffc-51b1-79b2-a057-fe6197a8e7f7"]}');
