import { z } from 'zod';
import { OperatorError } from '../errors.js';
import { defineSettings, setting, type Environment } from '../settings.js';

export const storageSettings = defineSettings({
  S3_BUCKET: z
    .string()
    .regex(/^[\w.-]+$/, "expected a bucket's name, with no s3:// or path")
    .optional(),
  S3_REGION: z
    .string()
    .regex(/^[a-z\d-]+$/i, 'expected a region, as in us-east-1')
    .default('us-east-1'),
  S3_ENDPOINT_URL: setting.httpUrl().optional(),
  S3_PUBLIC_URL: setting.httpUrl().optional(),
  S3_THROUGH_GATEWAY: setting.switch().default(false),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  ATELIER_FILE_SWEEP: setting.switch().default(true),
});

export interface BucketAddress {
  name: string;
  region: string;
  endpoint?: string;
  /** Where clients reach the server, if not at `endpoint`. */
  publicEndpoint?: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
}

export function configuredBucket(source: { environment: Environment }): BucketAddress | null {
  const settings = storageSettings(source);
  const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = settings;
  if (!settings.S3_BUCKET) return null;
  // Left to find its own, the SDK would ask cloud metadata addresses that nobody configured.
  if (!accessKeyId || !secretAccessKey) {
    throw new OperatorError('S3_BUCKET needs both S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY.');
  }
  return {
    name: settings.S3_BUCKET,
    region: settings.S3_REGION,
    endpoint: settings.S3_ENDPOINT_URL,
    publicEndpoint: settings.S3_PUBLIC_URL,
    credentials: { accessKeyId, secretAccessKey },
  };
}
