// A web app that asks openid-client for response_mode=form_post, as ASP.NET Core does.
// It says its URL, reads its credentials, and says what each sign-in gave it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline/promises';
import { text } from 'node:stream/consumers';
import * as client from 'openid-client';

const say = (...words) => console.log('>', words.join(' '));
const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const site = `http://localhost:${server.address().port}`;
say(site);

const [line] = await once(createInterface({ input: process.stdin }), 'line');
const [issuer, clientId, secret] = line.split(' ');
const config = await client.discovery(new URL(issuer), clientId, secret, undefined, { execute: [client.allowInsecureRequests] });
const [state, nonce] = [client.randomState(), client.randomNonce()];

server.on('request', async (req, res) => {
  if (req.url === '/') {
    const scope = 'openid phone groups user-read';
    return res.writeHead(302, { location: client.buildAuthorizationUrl(config, { redirect_uri: `${site}/callback`, response_mode: 'form_post', scope, state, nonce }).href }).end();
  }
  if (req.url !== '/callback') return res.writeHead(404).end();
  const posted = new Request(site + req.url, { method: req.method, headers: { 'content-type': req.headers['content-type'] }, body: await text(req) });
  const tokens = await client.authorizationCodeGrant(config, posted, { expectedState: state, expectedNonce: nonce });
  say(req.method, tokens.claims().sub, tokens.claims().employee_number, ...['openid', 'phone', 'groups', 'user-read'].filter((name) => tokens.scope.split(' ').includes(name)));
  res.writeHead(200, { 'content-type': 'text/html' }).end('<h1 id="welcome">Welcome</h1>');
});
say('ready');
