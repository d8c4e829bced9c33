import { useEffect } from 'react';
import { createStore } from '../../index.js';
import { useValue } from '../data.js';
import { Problem } from './states.js';

const notice = createStore<{ text?: string; error?: Error }>({});

export const showText = (text: string): void => notice.set({ text });
export const showError = (error: Error): void => notice.set({ error });

export function Toast() {
  const shown = useValue(notice);
  useEffect(() => {
    const timer = setTimeout(() => notice.set({}), shown.error ? 10_000 : 4000);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div className="toast" role="status">
      {shown.error && <Problem error={shown.error} />}
      {shown.text && <p className="notice good">{shown.text}</p>}
    </div>
  );
}
