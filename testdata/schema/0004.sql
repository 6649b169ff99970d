-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a2901a-1295-7683-bb7c-29e8f7a64f2f', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$dTpy/QECtwkZtasjWsdnkA$fdofZDASJKQYrGgsRJAaihtLOWljHns6CwylhxnWIi4', false, 1797713957525);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created, one_name, unstamped_head, timezone)
    VALUES (1, '01a2901a-11c9-759d-87cb-ff6d5c4b911c', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797713957321, false, 0, '');

INSERT INTO admins (account, tenant)
    VALUES ('01a2901a-1295-7683-bb7c-29e8f7a64f2f', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created, review, expect_every, last_call, last_success, last_run, wrong_secrets)
    VALUES (1, 1, 'hr', 'acme.hr', 'e7853b5935c316d2b06dff534309a9f2d92a2530da7399d3ed031395a829df29', 1797713957322, 'never', 0, 1797713957669, 1797713957669, 'refused', 0);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (1, '01a2901a-1233-7a06-84d7-5b404aa30c86', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoe okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$uROCxCKZFsQmR7uFR8FUqA$eYPSDtZVS4TMARmdOuZM7lY6Zl7PcN3dzqDsks2GRsk', 1797713957441, 1797713957426, 1797713957441, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}', 0, ' com e1 example login okafor zoe');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (2, '01a2901a-123a-710e-9621-eb8287dd77cf', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797713957433, 1797713957433, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}', 0, ' ada e2 login 李');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (3, '01a2901a-123a-7114-a683-824d785ecf20', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 1797713957445, 1797713957433, 1797713957445, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}', 0, ' ada e3 login okafor');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record, verbatim, words)
    VALUES (4, '01a2901a-130f-7bc6-8e7b-c36e20456cd2', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797713957647, 1797713957647, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}', 0, ' c1 oak trust');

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
    VALUES (1, 1, '01a2901a-1233-7a06-84d7-5b404aa30c86', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2901a-11cd-7691-af98-26d807b517f5', 1797713957426);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a2901a-123a-710e-9621-eb8287dd77cf', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2901a-1237-70fc-a8f0-cd30abd776f0', 1797713957433);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a2901a-123a-7114-a683-824d785ecf20', NULL, 'created', '[]', 'any', 'feed', 'hr', '', '01a2901a-1237-70fc-a8f0-cd30abd776f0', 1797713957433);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a2901a-1233-7a06-84d7-5b404aa30c86', NULL, 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a2901a-1241-76ae-9e51-25eb77ac19f5', 1797713957441);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a2901a-123a-7114-a683-824d785ecf20', NULL, 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a2901a-1245-7612-af34-9eb98e247a72', 1797713957445);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a2901a-130f-7bc6-8e7b-c36e20456cd2', NULL, 'created', '[]', 'constituent', 'app', 'Giving', '01a2901a-1295-7683-bb7c-29e8f7a64f2f', '01a2901a-130e-7842-8c00-dd5ea14e0e85', 1797713957647);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a2901a-1233-7a06-84d7-5b404aa30c86', '01a2901a-123a-710e-9621-eb8287dd77cf', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2901a-1295-7683-bb7c-29e8f7a64f2f', '01a2901a-1315-7224-a9c7-9f7023bec473', 1797713957653);
INSERT INTO history (seq, tenant, person_id, other_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a2901a-123a-710e-9621-eb8287dd77cf', '01a2901a-1233-7a06-84d7-5b404aa30c86', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a2901a-1295-7683-bb7c-29e8f7a64f2f', '01a2901a-1315-7224-a9c7-9f7023bec473', 1797713957653);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (1, 1, 1797713957426, 'hr', 'createUser', '01a2901a-11cd-7691-af98-26d807b517f5', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (2, 1, 1797713957432, 'hr', 'syncUsers', '01a2901a-1237-70fc-a8f0-cd30abd776f0', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1, '[{"field":"email","code":"format","records":1}]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (3, 1, 1797713957441, 'hr', 'updateUser', '01a2901a-1241-76ae-9e51-25eb77ac19f5', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (4, 1, 1797713957445, 'hr', 'deactivateUser', '01a2901a-1245-7612-af34-9eb98e247a72', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (5, 1, 1797713957585, 'hr', 'syncUsers', '01a2901a-12d1-71c2-9028-edc43f427d3f', NULL, false, 'too_many_deactivations', true, 'The call would deactivate 2 users (0 named and 2 missing), which is every active user of the feed. Nothing was changed. Check that the export is complete; if it is, send it again with maxDeactivations set to 2.', 0, 0, 0, 0, 0, 0, '[]');
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected, problem_kinds)
    VALUES (6, 1, 1797713957669, 'hr', 'getUser', '01a2901a-1324-7da6-8e18-7de01132f89f', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0, '[]');

INSERT INTO rejections (request, position, external_id, problems, name)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]', 'Ada Okafor');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797713957321, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797713957322, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open names=both timezone=UTC');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797713957322, 'command', 'test', 'feed added', 'hr', 'review=never expect-every=0');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797713957525, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797713957525, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797713957527, 'command', 'test', 'app registered', 'Giving (01a2901a-1297-76e1-a0b3-c033155efc2d)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797713957528, 'command', 'test', 'app activated', 'Giving (01a2901a-1297-76e1-a0b3-c033155efc2d)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797713957583, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a2901a-1297-76e1-a0b3-c033155efc2d', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, '84b9e91c329a6821a752f9b0a933d5b6a797579bc7c80420f214e3b1aa1fbf95', 'e566255c00e3428264e30690db5ad7311c629d729e66503a4b8336ebbb7bace0', '9254e66e4436eaa9dc05fef360d49ebab0043c2d8121cd5911cb040e3091829a', 1797713957527);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a2901a-1298-7c08-b0c6-06a84d35cdfc', '01a2901a-1297-76e1-a0b3-c033155efc2d', 1, 'user-read user-write constituent-read constituent-write', '01a2901a-1298-7c04-ab14-6067ed90d738', 1797713957528);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a2901a-1295-7683-bb7c-29e8f7a64f2f', '01a2901a-1298-7c08-b0c6-06a84d35cdfc', 'user-read user-write constituent-read constituent-write', 1797713957572);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a2901a-12c5-7987-9e59-3ab621a773b1', '01a2901a-1298-7c08-b0c6-06a84d35cdfc', '01a2901a-1295-7683-bb7c-29e8f7a64f2f', true, 'user-read user-write constituent-read constituent-write', 1797713957565, 1802897957579);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('78af330dc46f2ce30fffc0b78886eb18e433f20a0f33388adf6af481dee7f720', '01a2901a-12c5-7987-9e59-3ab621a773b1', 'https://app.example/callback', true, '', '', 1797714257572, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('8fafafd0bae054276699e9b2bef70ac690d7ff37e0ac6174af2092efaf0c0f65', '01a2901a-12c5-7987-9e59-3ab621a773b1', 'MbW7LFkypzb2FOh9AASFbVAFo5Pz6IE3pR9emUmaGJs', 1802897957579, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a2901a-12ce-7149-859a-10f5552a9308', 1797721157000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('32ae16ac84e25dd848d55a2387a450b27a495d45ca73d6005e287799dd742d6c', '01a2901a-1295-7683-bb7c-29e8f7a64f2f', NULL, 1797713957565, 1797713957565, 1797757157565);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a2901a-12cc-7694-94da-73ea8a762811', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgNMnRgq+TVEw6N+yOo7jKjufwL1kJ9j7G/kgSJvjdeQahRANCAAQxJMdDYkb2FWarCaq2WjTH5BvHKro3k9a7+gWUqxBpF21DqUmnDYVNzlK1otklwSGSSXxXsfKPyFLh02IGsL7n', 1797713957580, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a2901a-1233-7a06-84d7-5b404aa30c86', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a2901a-1297-76e1-a0b3-c033155efc2d', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a2901a-1297-76e1-a0b3-c033155efc2d', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a2901a-1316-7020-a3df-e5bcc5b05941', 1, 'relationships', 2, false, true, 1, 1797713957653, 1797713957653, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2901a-123a-710e-9621-eb8287dd77cf"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a2901a-1316-7020-a3df-e5bcc5b05941', 2, 'relationships', 1, false, true, 1, 1797713957653, 1797713957653, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a2901a-1233-7a06-84d7-5b404aa30c86"]}');

INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (1, 1, '01a2901a-1237-70fc-a8f0-cd30abd776f0', 2, 1, 'hr', '', 1797713957432, 1797713957432, 'applied', 0, '{"counts":{"created":2,"updated":0,"unchanged":0,"reactivated":0,"deactivated":0,"rejected":1},"risks":null,"feedUsers":0,"fields":null,"deactivateMissing":false,"maxDeactivations":null}', '', 0, 0, 1797713957438, '');
INSERT INTO runs (seq, tenant, request_id, request, feed, feed_name, undoes, at, applied, state, round, summary, task, done, total, beat, failure)
    VALUES (2, 1, '01a2901a-12d1-71c2-9028-edc43f427d3f', 5, 1, 'hr', '', 1797713957585, NULL, 'held', 1, '{"counts":{"created":1,"updated":0,"unchanged":0,"reactivated":0,"deactivated":2,"rejected":0},"risks":[{"code":"deactivations","count":2}],"feedUsers":2,"fields":null,"deactivateMissing":true,"maxDeactivations":null}', '', 0, 0, 1797713957642, '');

INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 0, 2, NULL, 'Ada 李', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (1, 0, 1, 3, NULL, 'Ada Okafor', 'created', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 0, NULL, 'E5', 'Ada Okafor', 'created', '[]', '{"fields":[{"field":"externalID","cells":["E5"]},{"field":"loginName","cells":["login.E5"]},{"field":"firstName","cells":["Ada"]},{"field":"lastName","cells":["Okafor"]}],"hash":"$argon2id$v=19$m=19456,t=2,p=1$d0hyI4OfpFRpNUxGpTFf9g$Qq0prXTMS2ASDNkynX5gd+KsSkN1JBZM33VJx9OIZOk"}', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 1, 1, NULL, 'Zoë Okafor', 'deactivated', '[]', '', false);
INSERT INTO run_rows (run, round, position, person, external_id, name, status, deltas, data, undone)
    VALUES (2, 1, 2, 2, NULL, 'Ada 李', 'deactivated', '[]', '', false);

INSERT INTO alerts (seq, tenant, feed, kind, request_id, users, raised, dismissed)
    VALUES (1, 1, 1, 'held', '', 0, 1797713957644, false);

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
