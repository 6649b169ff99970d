// An OpenID Connect provider on loopback. Argument: rosterd's redirect URI.
// Any account name signs in, as NAME@example.com; only "unverified" is not verified.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [{ client_id: 'rosterd', client_secret: 'upstream-secret', redirect_uris: [process.argv[2]] }],
  claims: { email: ['email', 'email_verified'] },
  // The built-in pages load a font from another host.
  features: { devInteractions: { enabled: false } },
  findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, email: `${id}@example.com`, email_verified: id !== 'unverified' }) }),
});

const endpoints = provider.callback();
server.on('request', async (req, res) => {
  const url = new URL(req.url, issuer);
  if (!url.pathname.startsWith('/interaction/')) return endpoints(req, res);
  const accountId = url.searchParams.get('account');
  if (!accountId) {
    res.setHeader('Content-Type', 'text/html');
    return res.end('<main><form><input id="account" name="account"><button>Continue</button></form></main>');
  }
  const grant = new provider.Grant({ accountId, clientId: 'rosterd' });
  grant.addOIDCScope('openid email');
  // Forget the last visitor, so that the provider doesn't stop to sign them out.
  const interaction = await provider.interactionDetails(req, res);
  if (interaction.session) {
    await (await provider.Session.findByUid(interaction.session.uid)).destroy();
    delete interaction.session;
    await interaction.persist();
  }
  return provider.interactionFinished(req, res, { login: { accountId }, consent: { grantId: await grant.save() } });
});
console.log('>', issuer);
