import { hasCode, networkError, present } from './errors.js';
import { generate, type GenerateRequest, type Generation } from './generate.js';
import { authorization, dataOf, payloadOf, postOperation, replyOf, type Payload } from './http.js';
import { createStore, type Observable, type Store } from './observable.js';
import { withIdempotencyKeys, type Operation, type VariablesArgument } from './operation.js';
import {
  AcceptInvitationDocument,
  RefreshDocument,
  RegisterDocument,
  SignInDocument,
  SignOutDocument,
  SwitchTenantDocument,
  type InvitationAcceptInput,
  type SessionCreateInput,
  type TenantRegisterInput,
} from './operations.generated.js';
import { createPkce, type OauthApp } from './pkce.js';
import { withRetries } from './retry.js';
import { memoryStorage, Sessions, type KeyValueStorage, type Session } from './session.js';
import { createSocket, type Sink } from './socket.js';
import { transfer, type TransferOptions, type Uploadable } from './upload.js';
import { watched, type Loaded, type Watched } from './watched.js';

export interface ClientOptions {
  /** Where the gateway is, such as `https://api.example.com`. */
  url: string;
  /** An API key or the operator's key, in place of signing in. */
  apiKey?: string;
  /** Where the session is kept between runs. By default it is in memory only. */
  storage?: KeyValueStorage;
  /** A WebSocket class, where there is no global one. */
  WebSocket?: unknown;
}

export interface UploadedImage {
  id: string;
  url: string;
  width: number;
  height: number;
}

interface Tokens {
  accessToken?: string | null;
  refreshToken?: string | null;
}

const asSession = ({ accessToken, refreshToken }: Tokens): Session => ({
  accessToken: present(accessToken),
  refreshToken,
});

export class AtelierClient {
  /** Null when signed out, and undefined until the storage has been read. */
  readonly session: Observable<Session | null | undefined>;
  /** Rises each time the socket connects: the cue to read again what a subscription adds to. */
  readonly connections: Observable<number>;

  readonly #url: string;
  readonly #sessions: Sessions;
  readonly #pkce: ReturnType<typeof createPkce>;
  readonly #socket: ReturnType<typeof createSocket>;

  constructor({ url, apiKey, storage = memoryStorage(), WebSocket }: ClientOptions) {
    this.#url = url.replace(/(\/graphql)?\/*$/, '');
    this.#pkce = createPkce(this.#url, storage);
    const kept = apiKey ? memoryStorage({ accessToken: apiKey }) : storage;
    this.#sessions = new Sessions(kept, (session) => this.#renew(session));
    this.#socket = createSocket(this.#url, this.#sessions, WebSocket);
    this.session = this.#sessions.current;
    this.connections = this.#socket.connections;
  }

  register(input: TenantRegisterInput): Promise<void> {
    return this.#enter(RegisterDocument, input);
  }

  signIn(input: SessionCreateInput): Promise<void> {
    return this.#enter(SignInDocument, input);
  }

  acceptInvitation(input: InvitationAcceptInput): Promise<void> {
    return this.#enter(AcceptInvitationDocument, input);
  }

  async switchTenant(tenantId: string): Promise<void> {
    await this.useSession(
      asSession(await this.mutate(SwitchTenantDocument, { input: { tenantId } })),
    );
  }

  /** Starts OAuth with PKCE, and gives the URL to send the user to. */
  beginSignIn(app: OauthApp): Promise<string> {
    return this.#pkce.begin(app);
  }

  /** Takes the URL that the user came back to. */
  async finishSignIn(returnedTo: string): Promise<void> {
    await this.useSession(await this.#pkce.finish(returnedTo));
  }

  /** Adopts tokens that were obtained elsewhere. */
  async useSession(session: Session | null): Promise<void> {
    await this.#sessions.save(session);
    this.#socket.reconnect();
  }

  /** Forgets the tokens, and then revokes them. */
  async signOut(): Promise<void> {
    const { refreshToken, clientId } = (await this.#sessions.read()) ?? {};
    await this.useSession(null);
    if (!refreshToken) return;
    if (clientId) await this.#pkce.revoke(clientId, refreshToken);
    else await postOperation(this.#url, undefined, SignOutDocument, { input: { refreshToken } });
  }

  query<Data, Variables>(
    query: Operation<Data, Variables>,
    ...[variables]: VariablesArgument<Variables>
  ): Promise<Data> {
    return this.#call((token) => postOperation(this.#url, token, query, variables), true);
  }

  /** Runs a mutation of one field, and gives its payload. A user error is thrown. */
  mutate<Data, Variables>(
    mutation: Operation<Data, Variables>,
    ...[variables]: VariablesArgument<Variables>
  ): Promise<Payload<Data>> {
    const keyed = withIdempotencyKeys(mutation.toString(), variables as object | undefined);
    return this.#call(
      async (token) =>
        payloadOf<Data>(await postOperation(this.#url, token, mutation, keyed ?? variables)),
      keyed !== null,
    );
  }

  /** Gives the function that unsubscribes. */
  subscribe<Data, Variables>(
    subscription: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
    sink: Sink<Data>,
  ): () => void {
    return this.#socket.subscribe(subscription.toString(), variables, sink);
  }

  /** A query's result, read for the first listener and on `refresh`. */
  watch<Data, Variables>(
    query: Operation<Data, Variables>,
    ...variables: VariablesArgument<Variables>
  ): Watched<Data> {
    return watched(() => this.query(query, ...variables));
  }

  /** A subscription's latest result, for as long as anyone listens. */
  live<Data, Variables>(
    subscription: Operation<Data, Variables>,
    ...[variables]: VariablesArgument<Variables>
  ): Observable<Loaded<Data>> {
    const store: Store<Loaded<Data>> = createStore<Loaded<Data>>({}, () =>
      this.subscribe(subscription, variables as Variables, {
        next: (data) => store.set({ data }),
        error: (error) => store.set({ ...store.getSnapshot(), error }),
      }),
    );
    return store;
  }

  async upload(image: Uploadable, options: TransferOptions = {}): Promise<UploadedImage> {
    const body = new FormData();
    body.append('image', image as Blob);
    const post = async (token?: string) => {
      const request = { ...options, method: 'POST', headers: authorization(token), body } as const;
      return dataOf(await transfer(`${this.#url}/api/images/upload`, request));
    };
    return (await this.#call(post, false, options.signal)) as unknown as UploadedImage;
  }

  /** Sends a file to the `uploadUrl` of `photoUploadCreate` or `fileUploadCreate`. */
  async uploadTo(
    uploadUrl: string,
    file: Uploadable,
    options: TransferOptions = {},
  ): Promise<void> {
    const put = async () => {
      const reply = await transfer(uploadUrl, { ...options, method: 'PUT', body: file as Blob });
      if (reply.status >= 300) dataOf(reply);
    };
    await withRetries(put, { isRepeatable: true, signal: options.signal });
  }

  /** Reads a file that needs credentials, such as an invoice's `pdfUrl`. Only the gateway gets them. */
  download(url: string): Promise<Blob> {
    const path = url.slice(url.indexOf('/api/'));
    return this.#call(async (token) => {
      const response = await fetch(this.#url + path, { headers: authorization(token) }).catch(
        (cause: unknown) => Promise.reject(networkError(cause)),
      );
      if (!response.ok) dataOf(await replyOf(response));
      return response.blob();
    }, true);
  }

  generate(request: GenerateRequest): Generation {
    return generate(this, request);
  }

  /** Ends every subscription, for good. */
  async close(): Promise<void> {
    await this.#socket.close();
  }

  #call<Value>(
    call: (token?: string) => Promise<Value>,
    isRepeatable: boolean,
    signal?: AbortSignal,
  ) {
    return withRetries(() => this.#sessions.authorized(call), { isRepeatable, signal });
  }

  /** Sends no token: an expired one would get the whole request refused. */
  async #enter<Input>(
    mutation: Operation<Record<string, Tokens | null | undefined>, { input: Input }>,
    input: Input,
  ) {
    const post = () => postOperation(this.#url, undefined, mutation, { input });
    await this.useSession(asSession(payloadOf(await withRetries(post, { isRepeatable: false }))));
  }

  async #renew({ clientId, refreshToken }: Session): Promise<Session | null> {
    if (clientId) return this.#pkce.renew(clientId, present(refreshToken));
    try {
      const input = { refreshToken };
      return asSession(
        payloadOf(await postOperation(this.#url, undefined, RefreshDocument, { input })),
      );
    } catch (error) {
      if (hasCode(error, 'INVALID_REFRESH_TOKEN')) return null;
      throw error;
    }
  }
}

export function createClient(options: ClientOptions): AtelierClient {
  return new AtelierClient(options);
}
