import { hasCode } from './errors.js';
import { createStore } from './observable.js';

export interface Session {
  readonly accessToken: string;
  readonly refreshToken?: string | null;
  /** Set when the tokens came from OAuth, where they are refreshed too. */
  readonly clientId?: string;
}

/** `localStorage` fits, and so does React Native's `AsyncStorage`. */
export interface KeyValueStorage {
  getItem(key: string): string | null | Promise<string | null>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

const KEY = 'atelier.session';

export function memoryStorage(session: Session | null = null): KeyValueStorage {
  const items = new Map([[KEY, JSON.stringify(session)]]);
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

export async function readStored<Value>(
  storage: KeyValueStorage,
  key: string,
): Promise<Value | null> {
  const text = await storage.getItem(key);
  try {
    return JSON.parse(text ?? 'null') as Value | null;
  } catch {
    return null;
  }
}

/** A refresh token works once, so tabs that share one take turns. */
function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const { navigator } = globalThis as { navigator?: { locks?: LockManager } };
  return navigator?.locks ? navigator.locks.request(KEY, work) : work();
}

/** Holds the tokens, and renews them once for any number of calls that find them expired. */
export class Sessions {
  /** Undefined until the storage has been read. */
  readonly current = createStore<Session | null | undefined>(undefined);
  #renewal?: Promise<void>;

  constructor(
    private readonly storage: KeyValueStorage,
    /** Gives null if the session has ended. */
    private readonly renew: (session: Session) => Promise<Session | null>,
  ) {
    this.#hold(async () => this.current.set(await readStored(storage, KEY))).catch(() =>
      this.current.set(null),
    );
  }

  async read(): Promise<Session | null> {
    await this.#renewal?.catch(() => undefined);
    return this.current.getSnapshot() ?? null;
  }

  async save(session: Session | null): Promise<void> {
    await this.read();
    await this.#store(session);
  }

  /** Runs `call` with the access token and, if that is refused, once more with a new one. */
  async authorized<Value>(call: (token?: string) => Promise<Value>): Promise<Value> {
    const token = (await this.read())?.accessToken;
    try {
      return await call(token);
    } catch (error) {
      if (!token || !hasCode(error, 'UNAUTHENTICATED')) throw error;
      await this.replace(token);
      const session = await this.read();
      if (!session) throw error;
      return call(session.accessToken);
    }
  }

  replace(refused: string): Promise<void> {
    if (this.#renewal) return this.#renewal;
    if (this.current.getSnapshot()?.accessToken !== refused) return Promise.resolve();
    return this.#hold(() =>
      inTurn(async () => {
        const stored = await readStored<Session>(this.storage, KEY);
        if (stored?.accessToken !== refused) return this.current.set(stored);
        await this.#store(stored.refreshToken ? await this.renew(stored) : null);
      }),
    );
  }

  #hold(work: () => Promise<void>): Promise<void> {
    return (this.#renewal = work().finally(() => (this.#renewal = undefined)));
  }

  async #store(session: Session | null): Promise<void> {
    await (session
      ? this.storage.setItem(KEY, JSON.stringify(session))
      : this.storage.removeItem(KEY));
    this.current.set(session);
  }
}
