import { useEffect } from 'react';
import { createStore } from '../../index.js';
import { useValue } from '../data.js';
import { Problem } from './states.js';

const SHOWN_MS = 8000;
const notice = createStore<{ text?: string; error?: Error }>({});

export const showText = (text: string): void => notice.set({ text });
export const showError = (error: Error): void => notice.set({ error });

export function Toast() {
  const shown = useValue(notice);
  useEffect(() => {
    const timer = setTimeout(() => notice.set({}), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div className="toast" role="status">
      {shown.error && <Problem error={shown.error} />}
      {shown.text && <p className="notice good">{shown.text}</p>}
    </div>
  );
}
