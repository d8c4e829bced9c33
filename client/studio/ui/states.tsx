import type { ReactNode } from 'react';
import { hasCode, type Loaded } from '../../index.js';
import type { List } from '../data.js';
import { href } from '../route.js';
import { Icon } from './icon.js';

/** An error in plain words. A locked feature's message names the plans that unlock it. */
export function Problem({ error, retry }: { error: Error; retry?: () => Promise<void> }) {
  const isLocked = hasCode(error, 'ENTITLEMENT_REQUIRED', 'INSUFFICIENT_CREDITS');
  return (
    <p className={isLocked ? 'notice' : 'notice bad'} role="alert">
      {isLocked && <Icon name="lock" />}
      <span>{error.message}</span>
      {isLocked ? (
        <a href={href('billing', 'plans')}>See plans</a>
      ) : (
        retry && <button onClick={() => void retry()}>Try again</button>
      )}
    </p>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

interface AwaitProps<Data> {
  query: Loaded<Data> & { refresh?: () => Promise<void> };
  children: (data: Data) => ReactNode;
}

export function Await<Data>({ query: { data, error, refresh }, children }: AwaitProps<Data>) {
  return (
    <>
      {error && <Problem error={error} retry={refresh} />}
      {data
        ? children(data)
        : !error && <div className="skeleton" role="status" aria-label="Loading" />}
    </>
  );
}

interface ListedProps<Item> {
  list: List<Item>;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

export function Listed<Item>({ list, empty, children }: ListedProps<Item>) {
  return (
    <Await query={list}>
      {({ items, hasMore }) => (
        <>
          {items.length > 0 ? children(items) : empty}
          {hasMore && (
            <button className="more" onClick={() => void list.showMore()}>
              Show more
            </button>
          )}
        </>
      )}
    </Await>
  );
}
