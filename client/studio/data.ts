import { useEffect, useMemo, useSyncExternalStore } from 'react';
import {
  present,
  watched,
  type Loaded,
  type Observable,
  type Operation,
  type VariablesArgument,
  type Watched,
} from '../index.js';
import { atelier } from './atelier.js';
import type { MoreFragment } from './operations.generated.js';

export function useValue<Value>({ subscribe, getSnapshot }: Observable<Value>): Value {
  return useSyncExternalStore(subscribe, getSnapshot);
}

const onScreen = new Set<Watched<unknown>>();

/** Reads again what the page shows. Whatever has not changed keeps its identity, and is not rendered. */
export async function refreshPage(): Promise<void> {
  await Promise.all([...onScreen].map(({ refresh }) => refresh()));
}

export type Query<Data> = Loaded<Data> & Pick<Watched<Data>, 'refresh'>;

function useWatched<Data>(source: Watched<Data>): Query<Data> {
  useEffect(() => {
    onScreen.add(source);
    return () => void onScreen.delete(source);
  }, [source]);
  return { ...useValue(source), refresh: source.refresh };
}

export function useQuery<Data, Variables>(
  query: Operation<Data, Variables>,
  ...variables: VariablesArgument<Variables>
): Query<Data> {
  return useWatched(
    useMemo(() => atelier.watch(query, ...variables), [query, JSON.stringify(variables)]),
  );
}

export function useLive<Data, Variables>(
  subscription: Operation<Data, Variables>,
  ...variables: VariablesArgument<Variables>
): Loaded<Data> {
  return useValue(
    useMemo(
      () => atelier.live(subscription, ...variables),
      [subscription, JSON.stringify(variables)],
    ),
  );
}

const BURST_MS = 1000;

/** Calls `refresh` when a subscription announces something, and after a gap in the connection. */
export function useRefreshOn<Variables>(
  subscription: Operation<unknown, Variables>,
  variables: NoInfer<Variables>,
  refresh: () => Promise<void>,
): void {
  useEffect(() => {
    let timer: number | undefined;
    const soon = () => {
      timer ??= window.setTimeout(() => {
        timer = undefined;
        void refresh();
      }, BURST_MS);
    };
    const stops = [
      atelier.subscribe(subscription, variables, { next: soon }),
      atelier.connections.subscribe(soon),
    ];
    return () => {
      for (const stop of stops) stop();
      clearTimeout(timer);
    };
  }, [subscription, JSON.stringify(variables), refresh]);
}

interface Connection<Item> {
  readonly nodes: readonly Item[];
  readonly pageInfo: MoreFragment;
}

export type List<Item> = Query<{ items: Item[]; hasMore: boolean }> & {
  showMore: () => Promise<void>;
};

/** A connection, as many pages of it as were asked for. */
export function useList<Data, Variables, Item>(
  query: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  connectionOf: (data: Data) => Connection<Item> | null | undefined,
): List<Item> {
  const { source, showMore } = useMemo(() => {
    let wanted = 1;
    const source = watched(async () => {
      const items: Item[] = [];
      for (let page = 1, after: unknown; ; page++) {
        const paged = [{ ...variables, after }] as VariablesArgument<Variables>;
        const { nodes, pageInfo } = present(connectionOf(await atelier.query(query, ...paged)));
        items.push(...nodes);
        if (page >= wanted || !pageInfo.hasNextPage)
          return { items, hasMore: pageInfo.hasNextPage };
        after = pageInfo.endCursor;
      }
    });
    const showMore = () => {
      wanted++;
      return source.refresh();
    };
    return { source, showMore };
  }, [query, JSON.stringify(variables)]);
  return { ...useWatched(source), showMore };
}

/** For what no subscription announces. */
export function useRefreshEvery(ms: number | false, refresh: () => Promise<void>): void {
  useEffect(() => {
    if (!ms) return;
    const timer = setInterval(() => document.hidden || void refresh(), ms);
    return () => clearInterval(timer);
  }, [ms, refresh]);
}
