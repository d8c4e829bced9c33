import { networkError } from './errors.js';
import { send, type Reply } from './http.js';

/** A Blob or, in React Native, a file as its pickers describe it. */
export type Uploadable = Blob | { uri: string; name: string; type: string };

export interface TransferOptions {
  /** Called with the share that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

interface Transfer extends TransferOptions {
  method: 'POST' | 'PUT';
  headers?: Record<string, string>;
  body: FormData | Blob;
}

/** In browsers and React Native only XMLHttpRequest reports progress; Node has only fetch. */
export function transfer(url: string, request: Transfer): Promise<Reply> {
  return (typeof XMLHttpRequest === 'undefined' ? byFetch : byXhr)(url, request);
}

function byXhr(url: string, { method, headers = {}, body, onProgress, signal }: Transfer) {
  return new Promise<Reply>((resolve, reject) => {
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    request.open(method, url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => total && onProgress?.(loaded / total);
    request.onloadend = () => {
      signal?.removeEventListener('abort', abort);
      const { status, responseText: text } = request;
      if (status > 0)
        resolve({ status, text, retryAfter: request.getResponseHeader('retry-after') });
      else
        reject(signal?.aborted ? (signal.reason as Error) : networkError('The upload broke off.'));
    };
    signal?.addEventListener('abort', abort);
    request.send(body);
  });
}

const CHUNK_BYTES = 64 * 1024;

async function byFetch(url: string, { method, headers, body, onProgress, signal }: Transfer) {
  const encoded = new Response(body);
  const type = encoded.headers.get('content-type') ?? 'application/octet-stream';
  const whole = body instanceof Blob ? body : await encoded.blob();
  let sent = 0;
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      if (sent >= whole.size) return controller.close();
      const chunk = await whole.slice(sent, (sent += CHUNK_BYTES)).arrayBuffer();
      controller.enqueue(new Uint8Array(chunk));
      onProgress?.(Math.min(sent / whole.size, 1));
    },
  });
  const all = { ...headers, 'content-type': type, 'content-length': String(whole.size) };
  return send(url, { method, headers: all, body: stream, signal, duplex: 'half' } as RequestInit);
}
