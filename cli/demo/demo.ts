import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { httpOrigin, platformSettings } from '../../platform/config.js';
import { errorCode, errorMessage, OperatorError } from '../../platform/errors.js';
import { randomToken } from '../../platform/secrets.js';
import { runningServerUrl } from '../data-directory.js';
import { environmentWith, print, type Flags } from '../options.js';
import { Api } from './api.js';
import { drawProgress } from './progress-bar.js';
import { drawSamplePhoto } from './sample-photo.js';

export interface DemoOptions extends Flags {
  url?: string;
  style?: string;
  out?: string;
}

interface JobState {
  status: string;
  progress: number;
  finishedAt: string | null;
  failure: { message: string } | null;
  creditsCharged: number | null;
  outputs: { url: string | null }[] | null;
}

/** The main job, as a client does it: register, upload, apply a style, watch, download. */
export async function runDemo(photo: string | undefined, options: DemoOptions): Promise<void> {
  const bytes = await (photo === undefined ? drawSamplePhoto() : readPhoto(photo));
  const url = serverUrl(options);
  const api = await register(url);
  print(`Registered a new tenant at ${url}, with ${await availableCredits(api)} credits.`);

  const style = await chooseStyle(api, options.style);
  const image = await api.upload(bytes);
  print(`Uploaded ${photo ?? 'a sample picture'} (${image.width} × ${image.height}).`);

  const { job } = await api.run<{ job: { id: string } }>(
    `mutation ($input: ImageStyleApplyInput!) {
      imageStyleApply(input: $input) { job { id } userErrors { message } }
    }`,
    { input: { imageId: image.id, styleId: style.id, idempotencyKey: randomUUID() } },
  );
  print(`Applying the style ${style.title}.`);
  const { outputs, failure, creditsCharged } = await watch(api, job.id);
  const resultUrl = outputs?.[0]?.url;
  if (!resultUrl)
    throw new OperatorError(`The job failed and cost nothing. ${failure?.message ?? ''}`);

  print(`Saved ${await save(resultUrl, options.out)}.`);
  print(`Credits charged: ${creditsCharged}. Credits left: ${await availableCredits(api)}.`);
}

function serverUrl(options: DemoOptions): string {
  if (options.url) return options.url.replace(/(\/graphi?ql)?\/*$/, '');
  const settings = platformSettings({ environment: environmentWith(options) });
  const running = options.port ? undefined : runningServerUrl(settings.ATELIER_DATA_DIR);
  return running ?? httpOrigin(settings.ATELIER_HOST, settings.ATELIER_PORT);
}

function readPhoto(path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => {
    const cause = errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error);
    throw new OperatorError(`Cannot read ${path}: ${cause}.`);
  });
}

async function register(url: string): Promise<Api> {
  const { accessToken } = await new Api(url).run<{ accessToken: string }>(
    `mutation ($input: TenantRegisterInput!) {
      tenantRegister(input: $input) { accessToken userErrors { message } }
    }`,
    { input: { name: 'Demo', email: `demo-${randomUUID()}@example.com`, password: randomToken() } },
  );
  return new Api(url, accessToken);
}

async function availableCredits(api: Api): Promise<number> {
  return (await api.run<{ available: number }>('{ creditBalance { available } }')).available;
}

async function chooseStyle(api: Api, wanted?: string): Promise<{ id: string; title: string }> {
  const { nodes } = await api.run<{ nodes: { id: string; title: string }[] }>(
    '{ styles(first: 100) { nodes { id title } } }',
  );
  const style = nodes.find(({ title }) => !wanted || title.toLowerCase() === wanted.toLowerCase());
  if (style) return style;
  const titles = nodes.map(({ title }) => title).join(', ');
  throw new OperatorError(`There is no such style. Choose one of: ${titles}.`);
}

async function watch(api: Api, id: string): Promise<JobState> {
  const states = api.subscribe<JobState>(
    `subscription ($id: ID!) {
      jobUpdated(id: $id) {
        status progress finishedAt failure { message } creditsCharged outputs { url }
      }
    }`,
    { id },
  );
  for await (const state of states) {
    drawProgress(state.progress, state.status.toLowerCase(), state.finishedAt !== null);
    if (state.finishedAt !== null) return state;
  }
  throw new OperatorError('The server stopped reporting on the job.');
}

/** Overwrites a file only if the user named it. */
async function save(url: string, named?: string): Promise<string> {
  const extension = extname(new URL(url).pathname);
  let path = named ?? `atelier-demo${extension}`;
  for (let copy = 2; !named && existsSync(path); copy++) path = `atelier-demo-${copy}${extension}`;
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the download answered ${response.status}`);
    await writeFile(path, Buffer.from(await response.arrayBuffer()));
    return path;
  } catch (error) {
    throw new OperatorError(`Cannot save the result as ${path}: ${errorMessage(error)}.`);
  }
}
