import * as oauth from 'oauth4webapi';
import { AtelierError, networkError } from './errors.js';
import { readStored, type KeyValueStorage, type Session } from './session.js';

export interface OauthApp {
  clientId: string;
  redirectUri: string;
}

interface Pending extends OauthApp {
  verifier: string;
  state: string;
}

const KEY = 'atelier.authorization';

/** The authorization code flow with PKCE, against Atelier's own OAuth server. */
export function createPkce(url: string, storage: KeyValueStorage) {
  const server = {
    issuer: url,
    token_endpoint: `${url}/oauth/token`,
    revocation_endpoint: `${url}/oauth/revoke`,
  };
  // Whether to use TLS was decided by whoever gave us the URL.
  const options = { [oauth.allowInsecureRequests]: true };
  const asSession = (clientId: string, tokens: oauth.TokenEndpointResponse): Session => ({
    clientId,
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token,
  });

  return {
    async begin(app: OauthApp): Promise<string> {
      const [verifier, state] = [oauth.generateRandomCodeVerifier(), oauth.generateRandomState()];
      await storage.setItem(KEY, JSON.stringify({ ...app, verifier, state }));
      const query = new URLSearchParams({
        client_id: app.clientId,
        redirect_uri: app.redirectUri,
        response_type: 'code',
        scope: 'tenant:read tenant:write',
        code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        state,
      });
      return `${url}/oauth/authorize?${query}`;
    },

    async finish(returnedTo: string): Promise<Session> {
      const pending = await readStored<Pending>(storage, KEY);
      if (!pending) throw new AtelierError('OAUTH_FAILED', 'No sign-in was begun on this device.');
      const { clientId, redirectUri, verifier, state } = pending;
      const client = { client_id: clientId };
      try {
        const answer = oauth.validateAuthResponse(server, client, new URL(returnedTo), state);
        await storage.removeItem(KEY);
        const response = await oauth.authorizationCodeGrantRequest(
          server,
          client,
          oauth.None(),
          answer,
          redirectUri,
          verifier,
          options,
        );
        return asSession(
          clientId,
          await oauth.processAuthorizationCodeResponse(server, client, response),
        );
      } catch (cause) {
        throw new AtelierError('OAUTH_FAILED', `Signing in failed: ${(cause as Error).message}.`, {
          cause,
        });
      }
    },

    async renew(clientId: string, refreshToken: string): Promise<Session | null> {
      const client = { client_id: clientId };
      try {
        const response = await oauth.refreshTokenGrantRequest(
          server,
          client,
          oauth.None(),
          refreshToken,
          options,
        );
        return asSession(
          clientId,
          await oauth.processRefreshTokenResponse(server, client, response),
        );
      } catch (error) {
        if (error instanceof oauth.ResponseBodyError && error.error.startsWith('invalid_'))
          return null;
        throw networkError(error);
      }
    },

    async revoke(clientId: string, token: string): Promise<void> {
      await oauth.revocationRequest(server, { client_id: clientId }, oauth.None(), token, options);
    },
  };
}
