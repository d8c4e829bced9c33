import fc from 'fast-check';
import { canonicalJson } from '../platform/json.js';
import { createStore } from './observable.js';
import { watched } from './watched.js';

const options = { seed: 8, numRuns: 400 };
const copy = (value) => JSON.parse(JSON.stringify(value));
// Few keys and values, so that two of them often share parts.
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { depthSize: 'small' },
    fc.constantFrom(null, 0, 1, 'a', true),
    fc.array(tie('json'), { maxLength: 3 }),
    fc
      .dictionary(fc.constantFrom('id', 'x', 'y', '__proto__', 'toString'), tie('json'), {
        maxKeys: 3,
      })
      .map(copy),
  ),
}));

function observed(initial) {
  const store = createStore(initial);
  const heard = [];
  store.subscribe((value) => heard.push(value));
  return { store, heard };
}

test('a store always holds what was last set, and notifies exactly when that differs in content', () => {
  fc.assert(
    fc.property(json, fc.array(json), (initial, values) => {
      const { store, heard } = observed(initial);
      for (const value of values.flatMap((it) => [it, copy(it)])) {
        const [before, told] = [store.getSnapshot(), heard.length];
        const isSame = canonicalJson(before) === canonicalJson(value);
        store.set(value);
        expect(canonicalJson(store.getSnapshot())).toBe(canonicalJson(value));
        expect([Object.is(store.getSnapshot(), before), heard.length - told]).toEqual([
          isSame,
          isSame ? 0 : 1,
        ]);
      }
    }),
    options,
  );
});

test('the parts that did not change keep their identity', () => {
  fc.assert(
    fc.property(json, json, json, (kept, before, after) => {
      const { store } = observed({ deep: [{ kept, other: before }] });
      store.set(copy({ deep: [{ kept, other: after }] }));
      expect(store.getSnapshot().deep[0].kept).toBe(kept);
    }),
    options,
  );
});

test('list items keep their identity wherever they move', () => {
  const items = Array.from({ length: 6 }, (_, id) => ({ id, tags: [id] }));
  fc.assert(
    fc.property(fc.shuffledSubarray(items), (moved) => {
      const { store } = observed(items);
      store.set(copy([{ id: 'new' }, ...moved]));
      expect(
        store
          .getSnapshot()
          .slice(1)
          .filter((item) => !items.includes(item)),
      ).toEqual([]);
    }),
    options,
  );
});

test('a source runs from the first listener to the last', () => {
  const log = [];
  const store = createStore(0, () => log.push('start') && (() => log.push('stop')));
  const listener = () => undefined;
  const stops = [store.subscribe(listener), store.subscribe(listener)];
  stops[0]();
  stops[0]();
  expect(log).toEqual(['start']);
  stops[1]();
  expect(log).toEqual(['start', 'stop']);
});

test('a slow answer does not replace a newer one, and a failure keeps the data', async () => {
  const calls = [];
  const value = watched(() => new Promise((resolve, reject) => calls.push({ resolve, reject })));
  const reads = [value.refresh(), value.refresh()];
  calls[1].resolve('new');
  calls[0].resolve('old');
  await Promise.all(reads);
  const failing = value.refresh();
  calls[2].reject(new Error('down'));
  await failing;
  expect(value.getSnapshot()).toEqual({ data: 'new', error: new Error('down') });
});
