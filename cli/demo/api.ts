import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { OperatorError } from '../../platform/errors.js';

interface Failure {
  message: string;
}

/** As much of a client as the demo needs. It uses the public API alone. */
export class Api {
  constructor(
    private readonly url: string,
    private readonly token?: string,
  ) {}

  /** Gives the operation's one root field, or throws its error or user error. */
  async run<Field extends object>(query: string, variables = {}): Promise<Field> {
    const { data, errors } = await this.#post<{ data?: Record<string, Field>; errors?: Failure[] }>(
      '/graphql',
      JSON.stringify({ query, variables }),
      { 'content-type': 'application/json' },
    );
    const field = Object.values(data ?? {})[0];
    const failure =
      errors?.[0] ?? (field as { userErrors?: Failure[] } | undefined)?.userErrors?.[0];
    if (failure || !field) throw new OperatorError(failure?.message ?? this.#notAtelier());
    return field;
  }

  async upload(bytes: Buffer): Promise<{ id: string; width: number; height: number }> {
    const form = new FormData();
    form.append('image', new Blob([bytes]), 'photo');
    const { data, error } = await this.#post<{
      data: Awaited<ReturnType<Api['upload']>>;
      error: Failure | null;
    }>('/api/images/upload', form);
    if (error) throw new OperatorError(error.message);
    return data;
  }

  async *subscribe<Field>(query: string, variables = {}): AsyncGenerator<Field> {
    const socket = createClient({
      url: `${this.url.replace(/^http/, 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: this.#credentials(),
    });
    try {
      for await (const { data } of socket.iterate<Record<string, Field>>({ query, variables })) {
        yield* Object.values(data ?? {}).filter(Boolean);
      }
    } catch {
      throw new OperatorError(`The connection to ${this.url} was lost.`);
    }
  }

  #credentials(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : {};
  }

  #notAtelier(): string {
    return `Atelier does not answer at ${this.url}. Start it with "atelier start", or name its address with --url.`;
  }

  async #post<Answer>(path: string, body: string | FormData, headers = {}): Promise<Answer> {
    try {
      const request = { method: 'POST', body, headers: { ...headers, ...this.#credentials() } };
      return (await (await fetch(this.url + path, request)).json()) as Answer;
    } catch {
      throw new OperatorError(this.#notAtelier());
    }
  }
}
