import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  createSecretKey,
  type KeyObject,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Every key derives from one secret and a purpose, so nothing made for one use passes for another. */
export class Secrets {
  readonly #master: string;
  readonly #keys = new Map<string, Buffer>();

  readonly #signingKeys = new Map<string, KeyObject>();

  constructor(master: string) {
    this.#master = master;
  }

  key(purpose: string): Buffer {
    let key = this.#keys.get(purpose);
    if (!key) {
      key = Buffer.from(hkdfSync('sha256', this.#master, 'atelier', purpose, 32));
      this.#keys.set(purpose, key);
    }
    return key;
  }

  sign(purpose: string, text: string): string {
    const key = this.#signingKeys.get(purpose) ?? createSecretKey(this.key(purpose));
    this.#signingKeys.set(purpose, key);
    return createHmac('sha256', key).update(text).digest('base64url');
  }

  verify(purpose: string, text: string, signature: string): boolean {
    return isSameSecret(this.sign(purpose, text), signature);
  }

  /** Encrypts a value for storage, with AES-256-GCM. */
  seal(purpose: string, text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key(purpose), nonce);
    const encrypted = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), encrypted]).toString('base64url');
  }

  unseal(purpose: string, sealed: string): string {
    const bytes = Buffer.from(sealed, 'base64url');
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const decipher = createDecipheriv('aes-256-gcm', this.key(purpose), nonce, {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const encrypted = bytes.subarray(NONCE_BYTES + TAG_BYTES);
    return Buffer.concat([decipher.update(encrypted), decipher.final()]).toString('utf8');
  }
}

/** 256 random bits. The prefix says what the token is, to people and to secret scanners. */
export function randomToken(prefix = ''): string {
  return prefix + randomBytes(32).toString('base64url');
}

/** How a random token is stored. It cannot be guessed, so a fast hash is enough. */
export function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function isSameSecret(expected: string, given: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(expected)), Buffer.from(sha256(given)));
}
