import { Readable } from 'node:stream';
import {
  HeadObjectCommand,
  S3Client,
  S3ServiceException,
  type HeadObjectOutput,
  type PutObjectRequest,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { contentTypeOf } from './media-types.js';
import type { BucketAddress } from './settings.js';

/** An upload holds a few parts in memory at a time. S3 takes 10,000 of them, which makes 50 GB. */
const PART_BYTES = 5 * 1024 * 1024;
const PARTS_AT_ONCE = 2;

export function statusOf(error: unknown): number | undefined {
  return error instanceof S3ServiceException ? error.$metadata.httpStatusCode : undefined;
}

/** What the storage driver and `atelier archive` both need of a bucket. */
export class S3Bucket {
  readonly name: string;
  readonly client: S3Client;

  constructor({ name, region, endpoint, credentials }: BucketAddress) {
    // The SDK is pinned to a release that runs on Node 20, so its warning about later ones is noise.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
    this.name = name;
    this.client = new S3Client({
      region,
      endpoint,
      credentials,
      forcePathStyle: endpoint !== undefined,
      // By default the SDK signs an empty body's checksum into upload URLs, and sends streams in
      // an encoding that other S3 servers refuse or store as it is.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: { connectionTimeout: 10_000, socketTimeout: 120_000 },
    });
  }

  /** Null if there is no such object. */
  async head(key: string): Promise<HeadObjectOutput | null> {
    try {
      return await this.client.send(new HeadObjectCommand({ Bucket: this.name, Key: key }));
    } catch (error) {
      if (statusOf(error) === 404) return null;
      throw error;
    }
  }

  /** Gives the size. If the content fails midway, no object is made. */
  async put(
    key: string,
    content: Buffer | AsyncIterable<Buffer | string>,
    options: Pick<PutObjectRequest, 'Metadata' | 'IfNoneMatch'> = {},
  ): Promise<number> {
    let bytes = 0;
    async function* counted() {
      for await (const chunk of Buffer.isBuffer(content) ? [content] : content) {
        bytes += Buffer.byteLength(chunk);
        yield chunk;
      }
    }
    const body = Readable.from(counted(), { objectMode: false });
    const object = { Bucket: this.name, Key: key, ContentType: contentTypeOf(key), ...options };
    try {
      await new Upload({
        client: this.client,
        params: { ...object, Body: body },
        partSize: PART_BYTES,
        queueSize: PARTS_AT_ONCE,
      }).done();
      return bytes;
    } finally {
      body.destroy();
    }
  }
}
