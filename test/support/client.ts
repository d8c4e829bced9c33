import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { apiSchema } from './api-schema.js';

/** Talks to a server as a client program would: over HTTP and graphql-ws. */
export class Client {
  constructor(
    public server,
    public token = undefined,
    public headers = {},
  ) {}

  fetch(path, { headers, ...options } = {}) {
    const authorization = this.token ? { authorization: `Bearer ${this.token}` } : {};
    return fetch(new URL(path, this.server.url), {
      ...options,
      headers: { ...authorization, ...this.headers, ...headers },
    });
  }

  /** Gives `data`, `errors` and `status`, whatever they are. */
  async request(query, variables) {
    const response = await this.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, ...(await response.json()) };
  }

  /** Gives the data, and throws on any error. */
  async query(query, variables) {
    return dataOf(await this.request(query, variables));
  }

  /** Runs a mutation, and gives the whole result. */
  attempt(name, input, selection = '') {
    const { type } = apiSchema.getMutationType().getFields()[name].args[0];
    const payload = `{ ${selection} userErrors { code field message } }`;
    return this.request(`mutation ($input: ${type}) { ${name}(input: $input) ${payload} }`, {
      input,
    });
  }

  /** Gives the payload, `userErrors` included, and throws on a top-level error. */
  async mutate(name, input, selection) {
    return dataOf(await this.attempt(name, input, selection))[name];
  }

  /** Gives the payload, and throws unless the mutation succeeded. */
  async succeed(name, input, selection) {
    const payload = await this.mutate(name, input, selection);
    if (payload.userErrors.length === 0) return payload;
    throw new Error(`${name} failed: ${JSON.stringify(payload.userErrors)}`);
  }

  /** Gives the code of a mutation's refusal or first user error, or undefined if it succeeded. */
  async failureOf(name, input) {
    const { data, errors } = await this.attempt(name, input);
    return errors?.[0].extensions.code ?? data[name].userErrors[0]?.code;
  }

  async upload(
    bytes,
    { name = 'photo.jpg', type = 'image/jpeg', field = 'image', path = '/api/images/upload' } = {},
  ) {
    const body = new FormData();
    body.append(field, new Blob([bytes], { type }), name);
    const response = await this.fetch(path, { method: 'POST', body });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  /**
   * Subscribes on a socket of its own. `results` grows as they arrive. `ended` gives `{}` on
   * completion, `{ errors }` on a refusal, or `{ closeCode }` if the socket closed.
   */
  subscribe(query, variables) {
    const { origin } = this.headers;
    const socket = createClient({
      url: `${this.server.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: class extends WebSocket {
        constructor(url, protocol) {
          super(url, protocol, { origin });
        }
      },
      connectionParams: { authorization: this.token && `Bearer ${this.token}`, ...this.headers },
      retryAttempts: 0,
    });
    const results = [];
    let stop;
    const ended = new Promise((resolve) => {
      stop = socket.subscribe(
        { query, variables },
        {
          next: (result) => results.push(result),
          complete: () => resolve({}),
          error: (cause) =>
            resolve(Array.isArray(cause) ? { errors: cause } : { closeCode: cause.code }),
        },
      );
    });
    return { results, ended, stop };
  }
}

function dataOf({ data, errors }) {
  if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
  return data;
}
