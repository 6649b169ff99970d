-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28ff6-e28d-7ba6-945e-d3ca33418d91', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$+Kwr0bFxnuTsQY0cQRafDg$XHziSPDk+k88+mBH8LXhsz6OpCyBzGFP9R+19oa7KLI', false, 1797711651469);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a28ff6-e1ff-7b99-b16d-88e542438372', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797711651327, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a28ff6-e28d-7ba6-945e-d3ca33418d91', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', 'd166ea679c13769276266d8cb9c7005bd7a581540fae856608157122cc2a14ac', 1797711651330);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a28ff6-e248-7cfd-8fea-7305d81759b3', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$ciKNjGZXk5feetFeJTsl6A$hexh4s1umYBFpGauledt7rFPt1bpkXIMtb/lAzdmpA0', 1797711651407, 1797711651400, 1797711651407, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a28ff6-e24d-770a-a8ed-984a1d5a7b64', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797711651405, 1797711651405, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a28ff6-e24d-7882-8cb0-46b64e35a3c0', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797711651409, 1797711651405, 1797711651409, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a28ff6-e2cb-7ca4-8dc6-77896e59fadd', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797711651531, 1797711651531, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', false);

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
    VALUES (1, 1, '01a28ff6-e248-7cfd-8fea-7305d81759b3', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff6-e204-77a6-81f7-02f5d6dadb17', 1797711651400);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28ff6-e24d-770a-a8ed-984a1d5a7b64', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff6-e24b-7836-9166-5343b9b9aa59', 1797711651405);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28ff6-e24d-7882-8cb0-46b64e35a3c0', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff6-e24b-7836-9166-5343b9b9aa59', 1797711651405);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28ff6-e248-7cfd-8fea-7305d81759b3', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28ff6-e24f-75b8-b6c6-883953859252', 1797711651407);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28ff6-e24d-7882-8cb0-46b64e35a3c0', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28ff6-e250-7d51-8b7b-d6efc59578c7', 1797711651409);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28ff6-e2cb-7ca4-8dc6-77896e59fadd', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a28ff6-e28d-7ba6-945e-d3ca33418d91', '01a28ff6-e2ca-7cf6-869b-87e124c14d39', 1797711651531);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28ff6-e248-7cfd-8fea-7305d81759b3', '01a28ff6-e24d-770a-a8ed-984a1d5a7b64', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ff6-e28d-7ba6-945e-d3ca33418d91', '01a28ff6-e2cc-7d07-964e-3b0ba22e3ca9', 1797711651533);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28ff6-e24d-770a-a8ed-984a1d5a7b64', '01a28ff6-e248-7cfd-8fea-7305d81759b3', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ff6-e28d-7ba6-945e-d3ca33418d91', '01a28ff6-e2cc-7d07-964e-3b0ba22e3ca9', 1797711651533);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797711651400, 'hr', 'createUser', '01a28ff6-e204-77a6-81f7-02f5d6dadb17', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797711651404, 'hr', 'syncUsers', '01a28ff6-e24b-7836-9166-5343b9b9aa59', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797711651407, 'hr', 'updateUser', '01a28ff6-e24f-75b8-b6c6-883953859252', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797711651409, 'hr', 'deactivateUser', '01a28ff6-e250-7d51-8b7b-d6efc59578c7', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797711651540, 'hr', 'getUser', '01a28ff6-e2d4-7147-9dfb-62656d98b533', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797711651327, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797711651328, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797711651330, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797711651469, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797711651469, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797711651470, 'command', 'test', 'app registered', 'Giving (01a28ff6-e28e-7e76-860c-d927deada623)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797711651471, 'command', 'test', 'app activated', 'Giving (01a28ff6-e28e-7e76-860c-d927deada623)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797711651529, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28ff6-e28e-7e76-860c-d927deada623', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '15a3d4784f62cc6448a8b1376294047e74a3ecd9d783111ad3ff71c67aae5790', 'bf7112bb93aaad2467ee4029ad11962f006e063c3c46ae62eca6dbbd6620fb43', '46b4b7a9a34ba2fca19d5bb80f65afc37e39c20f9385bb1d20176d4e90dcedc9', 1797711651470);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28ff6-e290-723c-ad48-d05afe66615e', '01a28ff6-e28e-7e76-860c-d927deada623', 1, 'user-read user-write constituent-read constituent-write', '01a28ff6-e290-7238-bcf3-fba6fd74565c', 1797711651471);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28ff6-e28d-7ba6-945e-d3ca33418d91', '01a28ff6-e290-723c-ad48-d05afe66615e', 'user-read user-write constituent-read constituent-write', 1797711651523);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28ff6-e2c4-7926-b035-549961d53c17', '01a28ff6-e290-723c-ad48-d05afe66615e', '01a28ff6-e28d-7ba6-945e-d3ca33418d91', true, 'user-read user-write constituent-read constituent-write', 1797711651517, 1802895651525);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('b94bb614363ed8697d4221f9ac1895ca2fa738c375ef9c938f42633d35e0afc0', '01a28ff6-e2c4-7926-b035-549961d53c17', 'https://app.example/callback', true, '', '', 1797711951523, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('1cdbb87ac6d910f6cb27be9b3e8947c336572e83230b7e9c155ad62728fe8bed', '01a28ff6-e2c4-7926-b035-549961d53c17', 'hUMkt24G7VevpnCmaUR0Qw2qjBLHGFhjSrpms5rswDJ', 1802895651525, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28ff6-e2c8-71c3-a8d9-b18ffe8f89c9', 1797718851000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('4210a68e9a5b308c610dc7bdf53c200b708c3e58ac06f673dea5f4a88c84315f', '01a28ff6-e28d-7ba6-945e-d3ca33418d91', NULL, 1797711651517, 1797711651517, 1797754851517);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28ff6-e2c6-7ba7-92de-745e80701564', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg3WT4JUI1OnhfLLbUX4MScmXK3FtGOnvTiNElAGub+FShRANCAASwGkPfhf7lClTCo8smVhF7l6KOORD+1Qkp8IKpQvl9nZ+hK84wMajzN4Y0+Bd9fSe5el7OPzF70sV0dZvJuE4r', 1797711651526, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28ff6-e248-7cfd-8fea-7305d81759b3', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28ff6-e28e-7e76-860c-d927deada623', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28ff6-e28e-7e76-860c-d927deada623', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28ff6-e2cd-749c-840b-19b316bb3845', 1, 'relationships', 2, false, true, 1, 1797711651533, 1797711651533, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ff6-e24d-770a-a8ed-984a1d5a7b64"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28ff6-e2cd-749c-840b-19b316bb3845', 2, 'relationships', 1, false, true, 1, 1797711651533, 1797711651533, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ff6-e248-7cfd-8fea-7305d81759b3"]}');
