import { useHttpServer, withStatus } from '../support/http-server.js';

/**
 * What the fakes of payment providers share: routes, stored objects, webhooks that wait to be taken,
 * and answers that can be lost. A handler gets the request, then the ids in its path.
 */
export function useRestProvider(routes, { idempotencyHeader = '', send = undefined } = {}) {
  const answered = new Map();
  const server = useHttpServer((request, response) => {
    const key = request.method === 'POST' && request.headers[idempotencyHeader];
    let answer = answered.get(key);
    for (const [route, handle] of Object.entries(routes)) {
      const match = new RegExp(`^${route.replaceAll('*', '([^/]+)')}$`).exec(
        `${request.method} ${request.path}`,
      );
      if (match && !answer) answer = structuredClone(handle(request, ...match.slice(1)));
    }
    if (key) answered.set(key, answer);
    if (fake.losesAnswer?.(request)) return response.destroy();
    if (send) return send(answer, response);
    return answer
      ? withStatus(response, answer.httpStatus ?? 200, answer)
      : withStatus(response, 404, { detail: 'Not found.' });
  });

  const fake = Object.assign(server, {
    objects: new Map(),
    webhooks: [],
    losesAnswer: undefined,
    add(prefix, values) {
      const object = {
        id: `${prefix}${String(fake.objects.size + 1).padStart(6, '0')}`,
        ...values,
      };
      fake.objects.set(object.id, object);
      return object;
    },
    all: (prefix, matches = () => true) =>
      [...fake.objects.values()].filter((it) => it.id.startsWith(prefix) && matches(it)),
    takeWebhooks: () => fake.webhooks.splice(0),
  });
  return fake;
}

/** Major units, without the product's own conversion. */
export const inMajorUnits = (minor, currency) =>
  (minor / 10 ** ({ JPY: 0, KWD: 3 }[currency] ?? 2)).toFixed({ JPY: 0, KWD: 3 }[currency] ?? 2);
export const inMinorUnits = (text) => Number(text.replace('.', ''));
