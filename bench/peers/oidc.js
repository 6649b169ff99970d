// oidc-provider issuing ES256 JWTs for client credentials. Argument: HOST:PORT.
import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';

const { default: Provider } = await import(createRequire(new URL('../../e2e/', import.meta.url)).resolve('oidc-provider'));
const [host, port] = process.argv[2].split(':');
const issuer = `http://${host}:${port}`;

new Provider(issuer, {
  clients: [{ client_id: 'bench', client_secret: 'bench', grant_types: ['client_credentials'], response_types: [], id_token_signed_response_alg: 'ES256' }],
  jwks: { keys: [generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'jwk' })] },
  routes: { token: '/oauth/token' },
  ttl: { ClientCredentials: 3600 },
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    resourceIndicators: {
      defaultResource: () => issuer,
      getResourceServerInfo: () => ({ scope: 'user-read', accessTokenFormat: 'jwt', jwt: { sign: { alg: 'ES256' } } }),
    },
  },
}).listen(port, host);
