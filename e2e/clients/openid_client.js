// Signs in with openid-client. The test plays the browser: it reads the lines
// that start with "> ", and writes back the URL that it was redirected to.
import { createInterface } from 'node:readline/promises';
import * as client from 'openid-client';

const [issuer, clientId, secret, redirect_uri] = process.argv.slice(2);
const say = (...words) => console.log('>', words.join(' '));
const input = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

// The server is plain HTTP on loopback. The second option adds a check, of the ID token's signature.
const config = await client.discovery(new URL(issuer), clientId, secret, undefined, {
  execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
});

const [pkceCodeVerifier, state, nonce] = [client.randomPKCECodeVerifier(), client.randomState(), client.randomNonce()];
say(client.buildAuthorizationUrl(config, {
  redirect_uri, state, nonce, scope: 'openid profile user-read', max_age: '300',
  code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier), code_challenge_method: 'S256',
}));
const callback = new URL((await input.next()).value);
const first = await client.authorizationCodeGrant(config, callback, { pkceCodeVerifier, expectedState: state, expectedNonce: nonce, maxAge: 300 });
say(first.claims().sub, first.claims().name);

const second = await client.refreshTokenGrant(config, first.refresh_token);
say((await client.fetchUserInfo(config, second.access_token, first.claims().sub)).preferred_username);

const active = async () => (await client.tokenIntrospection(config, second.access_token)).active;
const before = await active();
await client.tokenRevocation(config, second.refresh_token);
say(before, await active());

const machine = await client.clientCredentialsGrant(config, { tenant: 'default' });
say((await client.fetchProtectedResource(config, machine.access_token, new URL('/v1/users', issuer), 'GET')).status);

say(client.buildEndSessionUrl(config, { id_token_hint: first.id_token, post_logout_redirect_uri: redirect_uri }));
