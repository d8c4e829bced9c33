import { useState, type ComponentProps } from 'react';
import { refreshPage } from '../data.js';
import { showError, showText } from './toast.js';

export interface Work<Given extends unknown[] = []> {
  run: (...given: Given) => Promise<unknown>;
  /** What to say once it has worked. */
  done?: string;
}

/** Runs a change once at a time, and then reads the page again: a refusal may mean that it is stale. */
export function useWork<Given extends unknown[]>(
  { run, done }: Work<Given>,
  onError: (error: Error) => void,
) {
  const [isBusy, setBusy] = useState(false);
  function start(...given: Given): void {
    if (isBusy) return;
    setBusy(true);
    void (async () => run(...given))()
      .then(() => done && showText(done), onError)
      .then(refreshPage)
      .finally(() => setBusy(false));
  }
  return { isBusy, start };
}

export function Action({ run, done, ...button }: Work & ComponentProps<'button'>) {
  const { isBusy, start } = useWork({ run, done }, showError);
  return <button type="button" {...button} aria-busy={isBusy} onClick={() => start()} />;
}
