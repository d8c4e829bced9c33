import { Refusal, UserError } from '../errors.js';
import { pathParameter, searchParameters, type Route } from '../http/route.js';
import { verifyUploadUrl } from './file-urls.js';

/** Takes the uploads that `signUploadUrl` allows. */
export const uploadRoute: Route = {
  method: 'PUT',
  path: '/files/*',
  access: 'own',
  async handle(ctx, request) {
    const key = pathParameter(request, '*');
    const bytes = verifyUploadUrl(ctx, key, searchParameters(request));
    if (Number(request.headers['content-length']) !== bytes) {
      throw new Refusal('FORBIDDEN', `This link takes a Content-Length of exactly ${bytes}.`);
    }
    await ctx.storage.write(key, request.raw).catch((error: unknown) => {
      throw request.raw.errored ? new UserError('BAD_REQUEST', 'The upload was cut short.') : error;
    });
    return { bytes };
  },
};
