import { createStore, type Observable } from './observable.js';

/** Loading while it has neither. After a failed refresh it has both. */
export interface Loaded<Data> {
  readonly data?: Data;
  readonly error?: Error;
}

export interface Watched<Data> extends Observable<Loaded<Data>> {
  /** Reads again. It never rejects: a failure becomes the snapshot's `error`. */
  readonly refresh: () => Promise<void>;
}

/** The result of `load`, which runs when the first listener arrives and on each `refresh`. */
export function watched<Data>(load: () => Promise<Data>): Watched<Data> {
  let latest = 0;
  const { set, ...observable } = createStore<Loaded<Data>>({}, () => {
    void refresh();
    return () => undefined;
  });

  async function refresh(): Promise<void> {
    const turn = ++latest;
    const loaded = await load().then(
      (data) => ({ data }),
      (error: Error) => ({ data: observable.getSnapshot().data, error }),
    );
    // Answers can overtake each other.
    if (turn === latest) set(loaded);
  }

  return { ...observable, refresh };
}
