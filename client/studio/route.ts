import { createStore } from '../index.js';

export interface Route {
  /** `#/jobs/1` is `['jobs', '1']`. */
  path: string[];
  query: Record<string, string>;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function readRoute(): Route {
  const [path = '', query] = location.hash.slice(1).split('?');
  return {
    path: path.split('/').filter(Boolean).map(decode),
    query: Object.fromEntries(new URLSearchParams(query)),
  };
}

export const route = createStore(readRoute());
addEventListener('hashchange', () => route.set(readRoute()));

export function href(...path: string[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}

export function navigate(...path: string[]): void {
  location.hash = href(...path);
  route.set(readRoute());
}
