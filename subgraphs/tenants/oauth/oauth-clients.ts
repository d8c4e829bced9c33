import type { ClientMetadata } from 'oidc-provider';
import { z } from 'zod';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { insertRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import { invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import { valueAt } from '../../../platform/json.js';
import { randomToken } from '../../../platform/secrets.js';
import type { OauthClientCreateInput, Resolvers } from '../resolver-types.generated.js';
import { Session } from '../sessions/session.entities.js';
import { OauthClient } from './oauth-client.entity.js';
import { providerOf } from './provider.js';

const PURPOSE = 'oauth client secret';

const clientInput = z.object({
  name: requiredText(),
  redirectUris: z
    .array(
      z
        .string()
        .max(2000)
        .refine(
          (uri) => !/^http:\/\/(?!(127\.0\.0\.1|localhost|\[::1\])([:/]|$))/i.test(uri),
          'must use https, except on loopback',
        ),
    )
    .min(1, 'must not be empty')
    .max(20),
});

export function metadataOf(
  { secrets }: Context,
  { id, name, redirectUris, isNative, sealedSecret }: OauthClient,
): ClientMetadata {
  return {
    client_id: id,
    client_name: name,
    redirect_uris: redirectUris,
    application_type: isNative ? 'native' : 'web',
    grant_types: ['authorization_code', 'refresh_token'],
    token_endpoint_auth_method: sealedSecret ? 'client_secret_basic' : 'none',
    client_secret: sealedSecret ? secrets.unseal(PURPOSE, sealedSecret) : undefined,
  };
}

export async function createOauthClient(ctx: Context, input: OauthClientCreateInput) {
  const secret = input.isConfidential ? randomToken('atl_cs_') : null;
  const values = {
    ...parseInput(clientInput, input),
    isNative: input.isNative ?? false,
    sealedSecret: secret && ctx.secrets.seal(PURPOSE, secret),
  };
  const { Client } = await providerOf(ctx);
  return transaction(ctx, async (tx) => {
    const oauthClient = await insertRow(tx, OauthClient, values);
    await (Client as unknown as { validate(metadata: ClientMetadata): Promise<void> })
      .validate(metadataOf(tx, oauthClient))
      .catch((error: unknown) => {
        throw invalidInput(['redirectUris'], String(valueAt(error, ['error_description'])));
      });
    return { oauthClient, secret };
  });
}

export function deleteOauthClient(ctx: Context, id: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    if (!isId(id) || !(await tx.db.existsBy(OauthClient, { id }))) throw notFound('app', 'id');
    for (const { userId } of await tx.db.findBy(Session, { oauthClientId: id }))
      announceAccessChange(tx, userId);
    await tx.db.delete(OauthClient, id);
  });
}

export const oauthResolvers: Resolvers = {
  Query: {
    oauthClients: (_, page, { db }) => paginate(db.createQueryBuilder(OauthClient, 'row'), page),
  },
  Mutation: {
    oauthClientCreate: (_, { input }, ctx) => createOauthClient(ctx, input),
    oauthClientDelete: (_, { input: { id } }, ctx) =>
      deleteOauthClient(ctx, id).then(() => ({ deletedId: id })),
  },
};
