-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28b1f-2aa1-7006-9d61-7cdaa884e89a', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$QL8nekDbNEX7MYDtMLuvkQ$/G+MZhMG4f2crBR29OKNoIKPczXjYniNlxz12MmJWUU', false, 1797630405280);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created)
    VALUES (1, '01a28b1f-2a0e-74c1-a07f-7b4adf8c1b99', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797630405134);

INSERT INTO admins (account, tenant)
    VALUES ('01a28b1f-2aa1-7006-9d61-7cdaa884e89a', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', '5c151a7fb23d615a05d97bc9f4aff929b6d4a2a851916ba2d34a4279d762c058', 1797630405136);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (1, '01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$bt5juEc0Lxc3J0EF6myyyQ$Jkt1/uINu1Fyc1q7eC+aQtT9hYHI1DrI6eOXBEBcnHw', 2, 1797630405206, 1797630405212, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (2, '01a28b1f-2a5b-70e4-a691-4b6c13cdfc27', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797630405210, 1797630405210, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (3, '01a28b1f-2a5b-71b5-acec-8bbbe492e050', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 2, 1797630405210, 1797630405214, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (4, '01a28b1f-2ac4-75c5-9a14-e538d0b79d78', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797630405315, 1797630405315, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}');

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
    VALUES (1, 1, '01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b1f-2a14-7481-aafa-abfceb0a383d', 1797630405206);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28b1f-2a5b-70e4-a691-4b6c13cdfc27', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b1f-2a59-76dd-ac41-8be00bd91e6f', 1797630405210);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28b1f-2a5b-71b5-acec-8bbbe492e050', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a28b1f-2a59-76dd-ac41-8be00bd91e6f', 1797630405210);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28b1f-2a5c-7ad1-948d-79a5b21168fc', 1797630405212);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28b1f-2a5b-71b5-acec-8bbbe492e050', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28b1f-2a5d-7e77-af46-4bab62432d1c', 1797630405214);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28b1f-2ac4-75c5-9a14-e538d0b79d78', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a28b1f-2aa1-7006-9d61-7cdaa884e89a', '01a28b1f-2ac2-797e-bbd2-7e4256563faa', 1797630405315);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', '01a28b1f-2a5b-70e4-a691-4b6c13cdfc27', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28b1f-2aa1-7006-9d61-7cdaa884e89a', '01a28b1f-2ac5-7705-adb4-d375855d0695', 1797630405317);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28b1f-2a5b-70e4-a691-4b6c13cdfc27', '01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28b1f-2aa1-7006-9d61-7cdaa884e89a', '01a28b1f-2ac5-7705-adb4-d375855d0695', 1797630405317);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797630405206, 'hr', 'createUser', '01a28b1f-2a14-7481-aafa-abfceb0a383d', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797630405210, 'hr', 'syncUsers', '01a28b1f-2a59-76dd-ac41-8be00bd91e6f', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797630405212, 'hr', 'updateUser', '01a28b1f-2a5c-7ad1-948d-79a5b21168fc', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797630405214, 'hr', 'deactivateUser', '01a28b1f-2a5d-7e77-af46-4bab62432d1c', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797630405322, 'hr', 'getUser', '01a28b1f-2aca-7884-96ca-4db41f75a463', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797630405134, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797630405135, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797630405136, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797630405280, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797630405280, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797630405282, 'command', 'test', 'app registered', 'Giving (01a28b1f-2aa2-7171-bcf9-5e8531aa9f41)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797630405282, 'command', 'test', 'app activated', 'Giving (01a28b1f-2aa2-7171-bcf9-5e8531aa9f41)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797630405313, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28b1f-2aa2-7171-bcf9-5e8531aa9f41', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'e8c749cde3643dc12526b359981a0ff5f0622eb505c2b79daf9d5fd91ca729d5', 'a154f71a84c6f9b60ed832b9b336d7bd5f698c0e6da46f01fa71343dec0b2c43', '96b852257f9d40ffb433a375f018ede080028a40545a5ce9637b5d4ed3fa0148', 1797630405282);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28b1f-2aa2-7c96-b974-1cb9f6405909', '01a28b1f-2aa2-7171-bcf9-5e8531aa9f41', 1, 'user-read user-write constituent-read constituent-write', '01a28b1f-2aa2-7c95-a138-ac3aeda97897', 1797630405282);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28b1f-2aa1-7006-9d61-7cdaa884e89a', '01a28b1f-2aa2-7c96-b974-1cb9f6405909', 'user-read user-write constituent-read constituent-write', 1797630405308);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28b1f-2abd-74ae-8fe4-4beaa0305236', '01a28b1f-2aa2-7c96-b974-1cb9f6405909', '01a28b1f-2aa1-7006-9d61-7cdaa884e89a', true, 'user-read user-write constituent-read constituent-write', 1797630405304, 1802814405310);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('44580544866cb764d9f5136dddfc0926dabc956462cb5113def428f1c2b61f2c', '01a28b1f-2abd-74ae-8fe4-4beaa0305236', 'https://app.example/callback', true, '', '', 1797630705308, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('51e7e10a996ee002b6c1d24c799e4801243052b703e57588270630969b7c947d', '01a28b1f-2abd-74ae-8fe4-4beaa0305236', 'QH3q8DlrBiFcQIGDVURsHihibI6SVcukARF8qMVtFW6', 1802814405310, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28b1f-2ac0-78b4-944f-3613182f04da', 1797637605000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('c67cb35f8bb40fa6fd43e554971041ab1f46d104ff1a44ba0260676fe97f8152', '01a28b1f-2aa1-7006-9d61-7cdaa884e89a', NULL, 1797630405304, 1797630405304, 1797673605304);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28b1f-2abf-76de-94e9-d7793793ac99', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQggtTWAxSxm5SsW/asYg2GQ3XB9RFCxEqakE+PX8PS7WahRANCAASCG+Uwk0reN4dzJMZegXIj4HbcFWQYCRBuLRvJWm5uXR+WXHZ7EGRN/aMjauo/sIkUeT+7mwCE+jxb7DxlXQmf', 1797630405311, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28b1f-2aa2-7171-bcf9-5e8531aa9f41', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28b1f-2aa2-7171-bcf9-5e8531aa9f41', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28b1f-2ac5-7c93-b2be-e8d0baf61e58', 1, 'relationships', 2, false, true, 1, 1797630405317, 1797630405317, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28b1f-2a5b-70e4-a691-4b6c13cdfc27"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28b1f-2ac5-7c93-b2be-e8d0baf61e58', 2, 'relationships', 1, false, true, 1, 1797630405317, 1797630405317, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28b1f-2a57-71a7-b7c7-8db0ffc4ec07"]}');
