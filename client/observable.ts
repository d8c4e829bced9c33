/** Fits React's `useSyncExternalStore(value.subscribe, value.getSnapshot)`. */
export interface Observable<Value> {
  readonly getSnapshot: () => Value;
  /** Gives the function that stops listening. */
  readonly subscribe: (listener: (value: Value) => void) => () => void;
}

export interface Store<Value> extends Observable<Value> {
  readonly set: (value: Value) => void;
}

type Container = Record<string, unknown>;

function isPlain(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const idOf = (item: unknown) => (isPlain(item) ? item.id : undefined);

/** `next`, made of the parts of `previous` that are equal to its own. List items pair up by id. */
export function shareUnchanged<Value>(previous: unknown, next: Value): Value {
  if (Array.isArray(previous) && Array.isArray(next)) {
    const before: unknown[] = previous;
    const byId = new Map(before.map((item) => [idOf(item), item]));
    const items = next.map((item: unknown, index) => {
      const hasMoved = idOf(item) !== undefined && idOf(item) !== idOf(before[index]);
      return shareUnchanged((hasMoved && byId.get(idOf(item))) || before[index], item);
    });
    const isSame =
      items.length === before.length && items.every((item, at) => Object.is(item, before[at]));
    return (isSame ? before : items) as Value;
  }
  if (!isPlain(previous) || !isPlain(next)) return next;

  const known = new Map(Object.entries(previous));
  const entries = Object.entries(next).map(
    ([key, value]) => [key, shareUnchanged(known.get(key), value)] as const,
  );
  const isSame =
    entries.length === known.size &&
    entries.every(([key, value]) => known.has(key) && Object.is(value, known.get(key)));
  return (isSame ? previous : Object.fromEntries(entries)) as Value;
}

/** Notifies only of a change in content. `start` runs while anyone listens, and gives its undoing. */
export function createStore<Value>(initial: Value, start?: () => () => void): Store<Value> {
  const listeners = new Set<(value: Value) => void>();
  let current = initial;
  let stop: (() => void) | undefined;
  return {
    getSnapshot: () => current,
    set(value) {
      const shared = shareUnchanged(current, value);
      if (Object.is(shared, current)) return;
      current = shared;
      for (const listener of [...listeners]) listener(current);
    },
    subscribe(listener) {
      // Wrapped, so that one function may subscribe twice.
      const entry = (value: Value) => listener(value);
      if (listeners.add(entry).size === 1) stop = start?.();
      return () => {
        if (listeners.delete(entry) && listeners.size === 0) stop?.();
      };
    },
  };
}
