import { setMaxListeners } from 'node:events';
import { watch, type FSWatcher } from 'chokidar';
import { errorMessage, UserError } from '../../platform/errors.js';
import type { Logger } from '../../platform/log.js';
import { pause } from '../../platform/repeat.js';
import type { Folder } from './folder.js';
import type { ArchiveSettings } from './settings.js';
import type { Uploader } from './uploader.js';

const RECENT = 50;

/** Hidden files, and the names that programs give a file while they write it. */
const UNFINISHED = /(^|\/)\.|\.(tmp|part|partial|crdownload)$/i;

interface Parts {
  folder: Folder;
  uploader: Uploader;
  settings: ArchiveSettings;
  sessionId: string;
  log: Logger;
}

interface Watch {
  watcher: FSWatcher;
  stopping: AbortController;
  /** The files that are settling, waiting their turn or waiting to be tried again. */
  following: Map<string, Promise<void>>;
}

/** Watches a folder, and uploads each file once it has stopped growing. */
export class Archiver {
  #watch?: Watch;
  /** One upload at a time, so that two files never choose the same free name. */
  #turn: Promise<unknown> = Promise.resolve();
  readonly #counts = { uploaded: 0, failed: 0 };
  readonly #recentUploads: object[] = [];
  readonly #errors: object[] = [];

  constructor(private readonly parts: Parts) {}

  status() {
    return {
      running: this.#watch !== undefined,
      sessionId: this.parts.sessionId,
      folder: this.parts.folder.root,
      counts: { ...this.#counts, pending: this.#watch?.following.size ?? 0 },
      errors: this.#errors,
      recentUploads: this.#recentUploads,
    };
  }

  /** Starts with the files that are already there, so none that came meanwhile is skipped. */
  async start(): Promise<void> {
    if (this.#watch) return;
    const { folder } = this.parts;
    const watcher = watch(folder.root, {
      followSymlinks: false,
      ignored: (path) => UNFINISHED.test(folder.relative(path) ?? ''),
    });
    const current: Watch = { watcher, stopping: new AbortController(), following: new Map() };
    setMaxListeners(0, current.stopping.signal);
    this.#watch = current;

    const notice = (absolute: string) => {
      const path = folder.relative(absolute);
      if (path === null || current.following.has(path)) return;
      const followed = this.#follow(path, current.stopping.signal);
      current.following.set(
        path,
        followed.finally(() => current.following.delete(path)),
      );
    };
    watcher.on('add', notice).on('change', notice);
    watcher.on('error', (error) => this.#noteFailure('.', error));
    await new Promise<unknown>((resolve) => {
      watcher.once('ready', () => resolve(null));
      current.stopping.signal.addEventListener('abort', resolve);
    });
  }

  async stop(): Promise<void> {
    const current = this.#watch;
    this.#watch = undefined;
    current?.stopping.abort();
    await current?.watcher.close();
    if (current) await Promise.all(current.following.values());
  }

  /** Uploads one file without waiting for it to settle, whether or not the folder is watched. */
  async uploadNow(given: string, signal: AbortSignal): Promise<object> {
    const { folder } = this.parts;
    const path = await folder.locate(given);
    try {
      return { path, ...(await this.#upload(path, (await folder.versionOf(path)) ?? '', signal)) };
    } catch (error) {
      this.#noteFailure(path, error);
      if (error instanceof UserError) throw error;
      throw new UserError('UPLOAD_FAILED', errorMessage(error), { status: 502 });
    }
  }

  /** Ends when the file as it now is has been uploaded, or is gone. */
  async #follow(path: string, signal: AbortSignal): Promise<void> {
    const { folder, uploader, settings } = this.parts;
    let previous: string | undefined;
    while (!signal.aborted) {
      try {
        const version = await folder.versionOf(path);
        // An empty file gets a second look: its first bytes may come too soon to be an event.
        if (version ? uploader.has(path, version) : previous === '') return;
        if (version === previous) await this.#upload(path, version, signal);
        else await pause(settings.ATELIER_ARCHIVE_SETTLE_MS, signal);
        previous = version ?? '';
      } catch (error) {
        if (signal.aborted) return;
        this.#noteFailure(path, error);
        if (error instanceof UserError) return;
        await pause(settings.ATELIER_ARCHIVE_RETRY_MS, signal);
      }
    }
  }

  async #upload(path: string, version: string, signal: AbortSignal) {
    const { folder, uploader, log } = this.parts;
    const mine = this.#turn.then(async () => {
      signal.throwIfAborted();
      if ((await folder.versionOf(path)) !== version)
        throw new Error('The file is still changing.');
      return uploader.upload(path, version, signal);
    });
    this.#turn = mine.catch(() => undefined);
    const result = await mine;
    if (result.wasSent) {
      this.#counts.uploaded += 1;
      remember(this.#recentUploads, { path, key: result.key });
      log.info({ key: result.key }, 'a file was archived');
    }
    return result;
  }

  #noteFailure(path: string, err: unknown): void {
    this.#counts.failed += 1;
    remember(this.#errors, { path, message: errorMessage(err) });
    this.parts.log.warn({ err, path }, 'a file was not archived');
  }
}

function remember(recent: object[], item: object): void {
  recent.unshift({ ...item, at: new Date() });
  recent.splice(RECENT);
}
