import type { Readable } from 'node:stream';
import { isId, newId } from '../ids.js';
import { extensionOf } from './media-types.js';

/** A file in storage, as rows and events describe it. */
export interface StoredFile {
  key: string;
  mimeType: string;
  bytes: number;
  width?: number;
  height?: number;
}

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface ListedFile {
  key: string;
  modifiedAt: Date;
}

/** Files are written once, under a new key, and never changed. */
export interface Storage {
  /** Gives the size. A reader sees the whole file or none of it, even after a crash. */
  write(key: string, content: Buffer | Readable): Promise<number>;
  read(key: string, range?: ByteRange): Promise<Readable>;
  /** Null if there is no such file. */
  size(key: string): Promise<number | null>;
  /** Does nothing if there is no such file. */
  remove(key: string): Promise<void>;
  /** A URL that anyone may download from, until it expires. */
  downloadUrl(key: string): Promise<string>;
  /**
   * A URL that takes a PUT of exactly so many bytes. It works until it expires, however often it is
   * used, so `copy` the file before trusting it.
   */
  uploadUrl(key: string, bytes: number): Promise<string>;
  copy(from: string, to: string): Promise<void>;
  /** Every file in an area, in no particular order. */
  list(area: string): AsyncIterable<ListedFile>;
}

/** No part of a key is users' text. Its extension gives the type that the file is served with. */
export function newFileKey(area: string, tenantId: string, mimeType: string): string {
  return `${area}/${tenantId}/${newId()}.${extensionOf(mimeType)}`;
}

/** The second part of a key is its tenant, which narrows a search for the rows that name it. */
export function tenantsOfKeys(keys: readonly string[]): string[] {
  return [...new Set(keys.map((key) => key.split('/')[1] ?? ''))].filter(isId);
}
