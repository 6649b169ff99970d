-- Invented people. The keys and secrets here guard nothing.

INSERT INTO accounts (id, email, email_key, password_hash, operator, created)
    VALUES ('01a28afa-9fa7-75c4-8eb2-19728af2828a', 'admin@example.com', 'admin@example.com', '$argon2id$v=19$m=19456,t=2,p=1$kQdm4J0kBDXe1cMvCZy7Kg$ARQPRCLMN62ByDHyy/W0orEC+MWr0j8ThPyG9HGY75o', false, 1797628010407);

INSERT INTO tenants (seq, id, slug, name, allow_ampersands, any_order, state_optional, closed_catalog, sandbox_of, history_floor, created)
    VALUES (1, '01a28afa-9f0a-721a-8ed1-1a49511db6f3', 'acme', 'Acme', true, false, false, false, NULL, 0, 1797628010250);

INSERT INTO admins (account, tenant)
    VALUES ('01a28afa-9fa7-75c4-8eb2-19728af2828a', 1);

INSERT INTO feeds (seq, tenant, name, username, secret_digest, created)
    VALUES (1, 1, 'hr', 'acme.hr', '439c7b665032b91301d5b3de7cf0c2156abbcbcf1200b4715441a3616cf05431', 1797628010252);

INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (1, '01a28afa-9f56-7996-a0aa-4bcf6e79fa8a', 1, true, true, false, 'E1', NULL, 'login.e1', NULL, 'zoe@example.com', 'zoë okaforokafor', false, 1, true, '$argon2id$v=19$m=19456,t=2,p=1$gIilWQ+i9KhVq8e3hIgdDw$l9T1PRL9Vljwqlkfz/SrnlPvJcasvPwwi5Yq2Np8f+Q', 2, 1797628010326, 1797628010332, '{"externalID":"E1","loginName":"login.E1","email":"zoe@example.com","firstName":"Zoë","lastName":"Okafor","homeAddress":{"country":"USA","postalCode":"02134"},"sendExternalEmail":true,"title":"Lead","gender":false,"language":"en","causes":["Arts"],"managerships":[{"group":"10","category":"Department","title":"R\u0026D"}],"metaData":[{"key":"cc","sequence":1,"value":"007"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (2, '01a28afa-9f5a-7bb2-8101-1f47e331bb07', 1, true, true, false, 'E2', NULL, 'login.e2', NULL, NULL, 'ada 李李', false, 1, true, '', 1, 1797628010330, 1797628010330, '{"externalID":"E2","loginName":"login.E2","firstName":"Ada","lastName":"李","sendExternalEmail":true,"language":"en","memberships":[{"group":"10","category":"Department","title":"R\u0026D"}],"type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (3, '01a28afa-9f5a-7d45-ad6f-09865f07a530', 1, true, false, false, 'E3', NULL, NULL, 'login.e3', NULL, 'ada okaforokafor', false, 1, true, '', 2, 1797628010330, 1797628010333, '{"externalID":"E3","loginName":"login.E3","firstName":"Ada","lastName":"Okafor","sendExternalEmail":true,"language":"en","type":"individual"}');
INSERT INTO people (seq, id, tenant, is_user, active, suspended, external_id, lookup_id, login_key, former_login_key, email_key, name_key, is_solicitor, feed, email_from_feed, password_hash, version, created, modified, record)
    VALUES (4, '01a28afa-9fcc-74c5-bd4e-57ba7ca8788f', 1, false, true, false, NULL, 'C1', NULL, NULL, NULL, 'oak trust', false, NULL, false, '', 1, 1797628010443, 1797628010443, '{"sendExternalEmail":true,"company":"Oak Trust","language":"en","type":"organization","lookupID":"C1"}');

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

INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (1, 1, '01a28afa-9f56-7996-a0aa-4bcf6e79fa8a', 'created', '[]', 'any', 'feed', 'hr', '', '01a28afa-9f0d-7503-94d9-ac5d71f09b4b', 1797628010326);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (2, 1, '01a28afa-9f5a-7bb2-8101-1f47e331bb07', 'created', '[]', 'any', 'feed', 'hr', '', '01a28afa-9f59-7453-8556-decd0c7a78dd', 1797628010330);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (3, 1, '01a28afa-9f5a-7d45-ad6f-09865f07a530', 'created', '[]', 'any', 'feed', 'hr', '', '01a28afa-9f59-7453-8556-decd0c7a78dd', 1797628010330);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (4, 1, '01a28afa-9f56-7996-a0aa-4bcf6e79fa8a', 'updated', '[{"field":"title","to":"Lead"}]', 'any', 'feed', 'hr', '', '01a28afa-9f5c-7643-b772-0ad75bd0fd3f', 1797628010332);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (5, 1, '01a28afa-9f5a-7d45-ad6f-09865f07a530', 'deactivated', '[]', 'any', 'feed', 'hr', '', '01a28afa-9f5d-79f4-821a-14b7052c7b21', 1797628010333);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (6, 1, '01a28afa-9fcc-74c5-bd4e-57ba7ca8788f', 'created', '[]', 'constituent', 'app', 'Giving', '01a28afa-9fa7-75c4-8eb2-19728af2828a', '01a28afa-9fcb-73ee-b324-b9551d357a2b', 1797628010443);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (7, 1, '01a28afa-9f56-7996-a0aa-4bcf6e79fa8a', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28afa-9fa7-75c4-8eb2-19728af2828a', '01a28afa-9fcd-7676-99e8-17e618a91d05', 1797628010445);
INSERT INTO history (seq, tenant, person_id, action, edits, audience, actor_kind, actor, actor_for, request_id, at)
    VALUES (8, 1, '01a28afa-9f5a-7bb2-8101-1f47e331bb07', 'updated', '[{"field":"relationships"}]', 'constituent', 'app', 'Giving', '01a28afa-9fa7-75c4-8eb2-19728af2828a', '01a28afa-9fcd-7676-99e8-17e618a91d05', 1797628010445);

INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (1, 1, 1797628010326, 'hr', 'createUser', '01a28afa-9f0d-7503-94d9-ac5d71f09b4b', 'E1', false, 'ok', false, '', 1, 0, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (2, 1, 1797628010330, 'hr', 'syncUsers', '01a28afa-9f59-7453-8556-decd0c7a78dd', NULL, false, 'ok', true, '', 2, 0, 0, 0, 0, 1);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (3, 1, 1797628010332, 'hr', 'updateUser', '01a28afa-9f5c-7643-b772-0ad75bd0fd3f', 'E1', false, 'ok', false, '', 0, 1, 0, 0, 0, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (4, 1, 1797628010333, 'hr', 'deactivateUser', '01a28afa-9f5d-79f4-821a-14b7052c7b21', 'E3', false, 'ok', false, '', 0, 0, 0, 0, 1, 0);
INSERT INTO requests (seq, tenant, at, feed, operation, request_id, external_id, dry_run, outcome, failed, message, created, updated, unchanged, reactivated, deactivated, rejected)
    VALUES (5, 1, 1797628010451, 'hr', 'getUser', '01a28afa-9fd3-751a-a39c-ca6e413f4134', 'E1', false, 'ok', false, '', 0, 0, 0, 0, 0, 0);

INSERT INTO rejections (request, position, external_id, problems)
    VALUES (2, 2, 'E4', '[{"field":"email","code":"format","message":"\"bad\" is not an email address: it has no @. Send one address, as name@domain.tld."}]');

INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (1, 1, 1797628010250, 'command', 'test', 'tenant added', 'acme', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (2, 1, 1797628010251, 'command', 'test', 'settings changed', 'acme', 'ampersands=allow order=strict state=required catalog=open');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (3, 1, 1797628010252, 'command', 'test', 'feed added', 'hr', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (4, NULL, 1797628010407, 'command', 'test', 'account added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (5, 1, 1797628010407, 'command', 'test', 'admin added', 'admin@example.com', '');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (6, NULL, 1797628010408, 'command', 'test', 'app registered', 'Giving (01a28afa-9fa8-77f9-a4d3-bd6ee17811e4)', 'scopes [user-read user-write constituent-read constituent-write], redirect URIs [https://app.example/callback], implicit false, short form false, key required false');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (7, 1, 1797628010409, 'command', 'test', 'app activated', 'Giving (01a28afa-9fa8-77f9-a4d3-bd6ee17811e4)', 'scopes [user-read user-write constituent-read constituent-write], also without a user');
INSERT INTO audit (seq, tenant, at, actor_kind, actor, action, target, detail)
    VALUES (8, 1, 1797628010442, 'command', 'test', 'upstream provider set', 'https://idp.example', 'client id rosterd');

INSERT INTO apps (client_id, owner, name, description, website, redirect_uris, scope, public, implicit, short_form, require_key, approved, secret_digest, primary_key_digest, secondary_key_digest, created)
    VALUES ('01a28afa-9fa8-77f9-a4d3-bd6ee17811e4', NULL, 'Giving', '', '', 'https://app.example/callback', 'user-read user-write constituent-read constituent-write', false, false, false, false, true, 'becbbaad245ffe565e04e37905cf6abe3fc32935e921a9e119c271b55df5844c', '80f8981d18d64c2db6ee201b1f2c111bcd0e6e35f12fefcb23f8349c4c6d795b', 'e8f3575379f193a7c5d8c3a3ad1187c2fa7e044662609bf691a5eff767f9f2bc', 1797628010408);

INSERT INTO activations (id, app, tenant, scope, machine_id, created)
    VALUES ('01a28afa-9fa9-7485-a0bd-3c1c3f280574', '01a28afa-9fa8-77f9-a4d3-bd6ee17811e4', 1, 'user-read user-write constituent-read constituent-write', '01a28afa-9fa9-7483-a344-86de14eca461', 1797628010409);

INSERT INTO consents (subject, activation, scope, created)
    VALUES ('01a28afa-9fa7-75c4-8eb2-19728af2828a', '01a28afa-9fa9-7485-a0bd-3c1c3f280574', 'user-read user-write constituent-read constituent-write', 1797628010436);

INSERT INTO grants (id, activation, subject, is_account, scope, auth_time, expires)
    VALUES ('01a28afa-9fc4-7f12-ac78-497987c52132', '01a28afa-9fa9-7485-a0bd-3c1c3f280574', '01a28afa-9fa7-75c4-8eb2-19728af2828a', true, 'user-read user-write constituent-read constituent-write', 1797628010431, 1802812010438);

INSERT INTO codes (digest, grant_id, redirect_uri, uri_sent, challenge, nonce, expires, used)
    VALUES ('9ea367294483c6138e39e1bc0eb08849a5c230c3b74f5bd2d22c2ec13ae94fb6', '01a28afa-9fc4-7f12-ac78-497987c52132', 'https://app.example/callback', true, '', '', 1797628310436, true);

INSERT INTO refresh_tokens (digest, grant_id, salt, expires, used_at)
    VALUES ('19488ca610faea7b12d08462a7386307bf4efdbd2d8eceba796b1ae33c780e4a', '01a28afa-9fc4-7f12-ac78-497987c52132', 'gjucx10SCpPRyGdpFIDnMB7gsOOC5W7Ek5nPPPAGzqL', 1802812010438, NULL);

INSERT INTO revoked_tokens (id, expires)
    VALUES ('01a28afa-9fc8-7f06-92c0-8328853fc55f', 1797635210000);

INSERT INTO sessions (digest, subject, tenant, auth_time, created, expires)
    VALUES ('8a65062b84e42cde7034a3bc700a87d55ce5a00a30725aeb08003b459934d70e', '01a28afa-9fa7-75c4-8eb2-19728af2828a', NULL, 1797628010431, 1797628010431, 1797671210431);

INSERT INTO signing_keys (id, algorithm, private_key, created, retired)
    VALUES ('01a28afa-9fc7-7cec-8f03-5177668c542a', 'ES256', 'MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQgo2bMxxGxG9zQbTPge4Sz5ZMT7y+Qhizis8ZEwcGyReKhRANCAARtXYVUV201UoAF8gdILDVDZsaR+vrQnr29SCBuceSREzVzZ9/Fc0OgBlCy50riwmwP3aVw3qRv0fLASNfUO+Lr', 1797628010439, NULL);

INSERT INTO upstreams (tenant, name, issuer, client_id, client_secret)
    VALUES (1, 'single sign-on', 'https://idp.example', 'rosterd', 'unused');

INSERT INTO upstream_links (person_id, tenant, issuer, subject)
    VALUES ('01a28afa-9f56-7996-a0aa-4bcf6e79fa8a', 1, 'https://idp.example', '1');

INSERT INTO metadata (person, app, version, data)
    VALUES (4, '01a28afa-9fa8-77f9-a4d3-bd6ee17811e4', 1, '{"tier":"gold"}');

INSERT INTO metadata_pairs (person, app, digest)
    VALUES (4, '01a28afa-9fa8-77f9-a4d3-bd6ee17811e4', 'a295d1a9cc4c0d2347b8cd80016029f9');

INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (1, '01a28afa-9fcd-7e3d-b459-14de1e6a266c', 1, 'relationships', 2, false, true, 1, 1797628010445, 1797628010445, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28afa-9f5a-7bb2-8101-1f47e331bb07"]}');
INSERT INTO children (seq, id, person, kind, other, is_primary, is_spouse, version, created, modified, data)
    VALUES (2, '01a28afa-9fcd-7e3d-b459-14de1e6a266c', 2, 'relationships', 1, false, true, 1, 1797628010445, 1797628010445, '{"isPrimaryBusiness":["false"],"isSpouse":["true"],"relationId":["01a28afa-9f56-7996-a0aa-4bcf6e79fa8a"]}');
