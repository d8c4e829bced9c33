import { createHash, randomUUID } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { useHttpServer, withStatus } from '../support/http-server.js';

/** An outside OpenID provider that signs in whoever `person` describes, without asking. */
export function useOpenidProvider() {
  const keys = generateKeyPair('RS256');
  const authorizations = new Map();
  const provider = useHttpServer(async ({ path, query, body }, response) => {
    const { url: issuer } = provider;
    if (path === '/jwks') return { keys: [await exportJWK((await keys).publicKey)] };
    if (path === '/authorize') {
      const code = randomUUID();
      authorizations.set(code, query);
      return response
        .writeHead(303, {
          location: `${query.get('redirect_uri')}?code=${code}&state=${query.get('state')}`,
        })
        .end();
    }
    if (path !== '/token')
      return {
        issuer,
        authorization_endpoint: `${issuer}/authorize`,
        token_endpoint: `${issuer}/token`,
        jwks_uri: `${issuer}/jwks`,
      };

    const form = new URLSearchParams(body.toString());
    const asked = authorizations.get(form.get('code'));
    const challenge = createHash('sha256').update(form.get('code_verifier')).digest('base64url');
    if (asked?.get('code_challenge') !== challenge)
      return withStatus(response, 400, { error: 'invalid_grant' });
    const token = new SignJWT({
      ...provider.person,
      iss: issuer,
      aud: asked.get('client_id'),
      nonce: asked.get('nonce'),
    });
    const id_token = await token
      .setProtectedHeader({ alg: 'RS256' })
      .setIssuedAt()
      .setExpirationTime('5m')
      .sign((await keys).privateKey);
    return { id_token, access_token: 'unused', token_type: 'Bearer' };
  });
  return Object.assign(provider, { person: {} });
}
