import parseRange from 'range-parser';
import { notFound, UserError } from '../errors.js';
import { pathParameter, searchParameters, type Route } from '../http/route.js';
import { verifyFileUrl } from './file-urls.js';
import { contentTypeOf } from './media-types.js';

/** Serves the URLs that `signFileUrl` makes. */
export const downloadRoute: Route = {
  method: 'GET',
  path: '/files/*',
  access: 'own',
  async handle(ctx, request, reply) {
    const key = pathParameter(request, '*');
    const secondsLeft = verifyFileUrl(ctx, key, searchParameters(request));
    const size = await ctx.storage.size(key);
    if (size === null) throw notFound('file');

    // A malformed Range, or one of several parts, may be answered with the whole file.
    const ranges = parseRange(size, request.headers.range ?? '', { combine: true });
    if (ranges === -1) {
      reply.header('content-range', `bytes */${size}`);
      throw new UserError('RANGE_NOT_SATISFIABLE', `The file has ${size} bytes.`, { status: 416 });
    }
    const isOneRange = ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1;
    const range = isOneRange ? ranges[0] : undefined;
    const content = await ctx.storage.read(key, range);

    if (range) reply.code(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
    return reply
      .type(contentTypeOf(key))
      .header('content-length', range ? range.end - range.start + 1 : size)
      .header('accept-ranges', 'bytes')
      .header('cache-control', `private, max-age=${secondsLeft}, immutable`)
      .header('content-security-policy', 'sandbox')
      .send(content);
  },
};
