-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28ff3-a29e-7b82-9766-6f273464c24d', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$hFS4MGoCLwNHeGZtKlGgnQ$ssPqk5dBlWIFJizOfZ7FD23KRg7J/aXm3it2HfVgIpY', false, 1797711438494);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head)
    VALUES (1, '01a28ff3-a21b-7ac3-ad69-878304e20c3c', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797711438363, false, 0);

INSERT INTO admins (account, tenant)
    VALUES ('01a28ff3-a29e-7b82-9766-6f273464c24d', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', '672e5651ecb056af9c0ca247765a0e613fe20032fb58329a6d90813cd8f4ea90', 1797711438366);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (1, '01a28ff3-a25e-77c1-a447-e8c790b15229', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$yT3ztMYoz4hVfCkPr7DmXg$u7gC60AvCyiR6JgA24PNlUbPZPzz0nEQ0gAdwVojfNE', 1797711438437, 1797711438429, 1797711438437, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (2, '01a28ff3-a263-7549-bdba-efe687d9792b', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797711438435, 1797711438435, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (3, '01a28ff3-a263-7705-a061-a837d0f6dc98', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797711438438, 1797711438435, 1797711438438, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', false);
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim)
    VALUES (4, '01a28ff3-a2dc-7639-934f-10f93d83fb43', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797711438556, 1797711438556, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', false);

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
    VALUES (1, 1, '01a28ff3-a25e-77c1-a447-e8c790b15229', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff3-a21f-7b9b-af20-876a4472584e', 1797711438429);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28ff3-a263-7549-bdba-efe687d9792b', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff3-a261-739b-b9e1-58146683d0f6', 1797711438435);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28ff3-a263-7705-a061-a837d0f6dc98', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28ff3-a261-739b-b9e1-58146683d0f6', 1797711438435);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28ff3-a25e-77c1-a447-e8c790b15229', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28ff3-a265-713e-880c-f3a10a201a25', 1797711438437);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28ff3-a263-7705-a061-a837d0f6dc98', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28ff3-a266-7757-8cad-de9f6f95aece', 1797711438438);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28ff3-a2dc-7639-934f-10f93d83fb43', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a28ff3-a29e-7b82-9766-6f273464c24d', '01a28ff3-a2db-75bd-9d9b-326cc48ad9e4', 1797711438556);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28ff3-a25e-77c1-a447-e8c790b15229', '01a28ff3-a263-7549-bdba-efe687d9792b', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ff3-a29e-7b82-9766-6f273464c24d', '01a28ff3-a2dd-7a6e-876e-82dc7aa8a606', 1797711438557);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28ff3-a263-7549-bdba-efe687d9792b', '01a28ff3-a25e-77c1-a447-e8c790b15229', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28ff3-a29e-7b82-9766-6f273464c24d', '01a28ff3-a2dd-7a6e-876e-82dc7aa8a606', 1797711438557);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797711438429, 'hr', 'createUser', '01a28ff3-a21f-7b9b-af20-876a4472584e', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797711438434, 'hr', 'syncUsers', '01a28ff3-a261-739b-b9e1-58146683d0f6', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797711438437, 'hr', 'updateUser', '01a28ff3-a265-713e-880c-f3a10a201a25', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797711438438, 'hr', 'deactivateUser', '01a28ff3-a266-7757-8cad-de9f6f95aece', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797711438565, 'hr', 'getUser', '01a28ff3-a2e5-7665-b896-b61397c41b20', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797711438363, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797711438364, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797711438366, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797711438494, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797711438494, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797711438496, 'command', 'test', 'app registered', 'Giving (01a28ff3-a2a0-733e-8bda-2acd5d1d7abc)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797711438497, 'command', 'test', 'app activated', 'Giving (01a28ff3-a2a0-733e-8bda-2acd5d1d7abc)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797711438553, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28ff3-a2a0-733e-8bda-2acd5d1d7abc', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '31f39c2d3419b3db9c45c534c30243412db31d8d9762219244fb3d86bbd0d8f1', '647670512a7f6ed370f5f4f504d1b8e24a6f0433d2206df0984a24c53ab18dec', '28aba5a3651c96396a961bca5068c253238a22cf18f6ea0f7d3043e466db286f', 1797711438496);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28ff3-a2a1-7528-bd23-39f19720af3f', '01a28ff3-a2a0-733e-8bda-2acd5d1d7abc', 1, 'user-read user-write constituent-read constituent-write', '01a28ff3-a2a1-7524-8107-fd92db2b88f1', 1797711438497);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28ff3-a29e-7b82-9766-6f273464c24d', '01a28ff3-a2a1-7528-bd23-39f19720af3f', 'user-read user-write constituent-read constituent-write', 1797711438545);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28ff3-a2d2-7559-afb7-ab46ab431f65', '01a28ff3-a2a1-7528-bd23-39f19720af3f', '01a28ff3-a29e-7b82-9766-6f273464c24d', true, 'user-read user-write constituent-read constituent-write', 1797711438541, 1802895438547);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('7f725175eb0d7c7fa9fab6a6ef8af055662851f6e83d85c4c406fc3f81838af2', '01a28ff3-a2d2-7559-afb7-ab46ab431f65', 'https://app.example/callback', true, '', '', 1797711738545, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('1bd3dbcaeda43e18dcbca1e8c136adc66c14e96fd1bfa7c1d1478147934870e5', '01a28ff3-a2d2-7559-afb7-ab46ab431f65', '2kL3uLMwUCsEc852un8uN9s4b3dBONCIZNUB0prK10U', 1802895438547, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28ff3-a2d7-767d-9244-70bd053fabc9', 1797718638000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('c57e8055dc0e34758ca4d2c280020f955514b4d2b72dee532800d8a8c62ac715', '01a28ff3-a29e-7b82-9766-6f273464c24d', NULL, 1797711438541, 1797711438541, 1797754638541);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28ff3-a2d4-7cce-b7a5-b20ef21566d3', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg6rwB9r2N5696YaHE3cBbxkNQ54Un70lurOccpVet3v6hRANCAARc4OiDIVjUrWKpnVxVYrkYkWF6Rm7LjIwikwJL+xhRPGjtxKCB3y9pymvEo2KJW8vG0aFdW7Zg3qmf5zu2tu1U', 1797711438548, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28ff3-a25e-77c1-a447-e8c790b15229', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28ff3-a2a0-733e-8bda-2acd5d1d7abc', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28ff3-a2a0-733e-8bda-2acd5d1d7abc', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28ff3-a2de-7348-b9eb-2a423397f343', 1, 'relationships', 2, false, true, 1, 1797711438557, 1797711438557, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ff3-a263-7549-bdba-efe687d9792b"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28ff3-a2de-7348-b9eb-2a423397f343', 2, 'relationships', 1, false, true, 1, 1797711438557, 1797711438557, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28ff3-a25e-77c1-a447-e8c790b15229"]}');
