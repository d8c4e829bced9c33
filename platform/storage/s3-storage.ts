import type { Readable } from 'node:stream';
import {
  CopyObjectCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { LRUCache } from 'lru-cache';
import {
  downloadWindow,
  signFileUrl,
  signUploadUrl,
  UPLOAD_URL_SECONDS,
  type Signer,
} from './file-urls.js';
import { contentTypeOf } from './media-types.js';
import { S3Bucket } from './s3-bucket.js';
import { storageSettings, type BucketAddress } from './settings.js';
import type { ByteRange, ListedFile, Storage } from './storage.js';

const LONGEST_SIGNATURE_SECONDS = 604_800;

export class S3Storage implements Storage {
  readonly #bucket: S3Bucket;
  /** Only signs. A signature covers the host, so it must name the one that clients use. */
  readonly #publicClient: S3Client;
  /** Signing goes through the SDK's whole middleware stack, and a page asks for a hundred URLs. */
  readonly #downloadUrls = new LRUCache<string, string>({ max: 5000 });

  constructor(
    address: BucketAddress,
    private readonly signer: Signer,
  ) {
    const endpoint = address.publicEndpoint ?? address.endpoint;
    this.#bucket = new S3Bucket(address);
    this.#publicClient = new S3Bucket({ ...address, endpoint }).client;
  }

  write(key: string, content: Buffer | Readable): Promise<number> {
    return this.#bucket.put(key, content);
  }

  async copy(from: string, to: string): Promise<void> {
    await this.#bucket.client.send(
      new CopyObjectCommand({
        ...this.#object(to),
        CopySource: `${this.#bucket.name}/${from}`,
        // The source's headers are whatever its uploader chose.
        MetadataDirective: 'REPLACE',
        ContentType: contentTypeOf(to),
      }),
    );
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const command = new GetObjectCommand({ ...this.#object(key), Range });
    return (await this.#bucket.client.send(command)).Body as Readable;
  }

  async size(key: string): Promise<number | null> {
    return (await this.#bucket.head(key))?.ContentLength ?? null;
  }

  async remove(key: string): Promise<void> {
    await this.#bucket.client.send(new DeleteObjectCommand(this.#object(key)));
  }

  async downloadUrl(key: string): Promise<string> {
    if (storageSettings(this.signer).S3_THROUGH_GATEWAY) return signFileUrl(this.signer, key);
    const { starts, expires } = downloadWindow(this.signer);
    const known = this.#downloadUrls.get(`${starts} ${key}`);
    if (known) return known;
    const url = await getSignedUrl(this.#publicClient, new GetObjectCommand(this.#object(key)), {
      signingDate: new Date(starts * 1000),
      expiresIn: Math.min(expires - starts, LONGEST_SIGNATURE_SECONDS),
    });
    this.#downloadUrls.set(`${starts} ${key}`, url);
    return url;
  }

  async uploadUrl(key: string, bytes: number): Promise<string> {
    if (storageSettings(this.signer).S3_THROUGH_GATEWAY)
      return signUploadUrl(this.signer, key, bytes);
    const command = new PutObjectCommand({ ...this.#object(key), ContentLength: bytes });
    return getSignedUrl(this.#publicClient, command, {
      signingDate: this.signer.clock.now(),
      expiresIn: UPLOAD_URL_SECONDS,
    });
  }

  async *list(area: string): AsyncGenerator<ListedFile> {
    const { client, name } = this.#bucket;
    const pages = paginateListObjectsV2({ client }, { Bucket: name, Prefix: `${area}/` });
    for await (const { Contents = [] } of pages) {
      for (const { Key: key, LastModified: modifiedAt } of Contents) {
        if (key && modifiedAt) yield { key, modifiedAt };
      }
    }
  }

  #object(key: string) {
    return { Bucket: this.#bucket.name, Key: key };
  }
}
