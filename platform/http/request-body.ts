import type { Readable } from 'node:stream';
import { Busboy } from '@fastify/busboy';
import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { errorMessage, UserError } from '../errors.js';
import { parseExactJson } from '../exact-json.js';
import { assertStorableText, parseInput } from '../input.js';
import { decodeTextFile } from '../text-file.js';

/** Room for a form's boundaries, headers and other small fields. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

export function tooLarge(what: string, maxBytes: number): UserError {
  const limit = `${Number((maxBytes / 1024 / 1024).toFixed(1))} MB`;
  return new UserError('PAYLOAD_TOO_LARGE', `${what} is larger than ${limit}.`, { status: 413 });
}

/** Leaves the stream open on a refusal, so that the answer can still be sent. */
function collect(stream: Readable, maxBytes: number, what: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else reject(tooLarge(what, maxBytes));
    });
    stream.on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('error', () => reject(new UserError('BAD_REQUEST', `${what} was cut short.`)));
  });
}

export async function readBody(
  request: FastifyRequest,
  maxBytes: number,
  what = 'The body',
): Promise<Buffer> {
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(what, maxBytes);
  // A client that left while we checked its access has no more events to wait for.
  if (request.raw.destroyed) throw new UserError('BAD_REQUEST', `${what} was cut short.`);
  return collect(request.raw, maxBytes, what);
}

/** The bytes of one file in a multipart form. Its name and declared type are not trusted. */
export async function readFormFile(
  request: FastifyRequest,
  field: string,
  maxBytes: number,
): Promise<Buffer> {
  const contentType = request.headers['content-type'] ?? '';
  const expected = `Send multipart/form-data with one file in the field "${field}".`;
  if (!/^multipart\/form-data\b/i.test(contentType)) {
    throw new UserError('UNSUPPORTED_MEDIA_TYPE', expected, { status: 415 });
  }

  const body = await readBody(request, maxBytes + FORM_OVERHEAD_BYTES, 'The upload');
  const [file, another] = await filesInForm(body, contentType, field).catch(() => {
    throw new UserError('BAD_REQUEST', `The form is malformed. ${expected}`);
  });
  if (!file || another) throw new UserError('BAD_REQUEST', expected);
  if (file.length > maxBytes) throw tooLarge('The upload', maxBytes);
  return file;
}

function filesInForm(body: Buffer, contentType: string, field: string): Promise<Buffer[]> {
  return new Promise((resolve, reject) => {
    const files: Buffer[][] = [];
    const form = new Busboy({ headers: { 'content-type': contentType }, limits: { parts: 100 } });
    form.on('file', (name, stream) => {
      const chunks: Buffer[] = [];
      if (name === field) files.push(chunks);
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
    });
    form.on('finish', () => resolve(files.map((chunks) => Buffer.concat(chunks))));
    form.on('error', reject).on('partsLimit', () => reject(new Error('Too many parts.')));
    form.end(body);
  });
}

/** A JSON body, checked against a schema. An empty body counts as `{}`. */
export async function readJson<Schema extends z.ZodType>(
  request: FastifyRequest,
  schema: Schema,
  maxBytes = 1024 * 1024,
): Promise<z.output<Schema>> {
  const text = decodeTextFile(await readBody(request, maxBytes), 'The body');
  let value: unknown;
  try {
    value = parseExactJson(text || '{}');
  } catch (error) {
    throw new UserError(
      'BAD_REQUEST',
      `The body is not JSON that we can read. ${errorMessage(error)}`,
    );
  }
  assertStorableText(value);
  return parseInput(schema, value);
}
