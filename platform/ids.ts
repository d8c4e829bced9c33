import { v7 } from 'uuid';

/** Ids are UUIDv7, so their order is the order of creation. */
export function newId(): string {
  return v7();
}

/** Only the spelling that we issue counts, so that one thing has one id in maps and topics. */
export function isId(value: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value);
}
