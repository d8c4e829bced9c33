import sharp from 'sharp';
import { eventually } from './eventually.js';

/** Red, green, blue and yellow quarters, in reading order, so that a turn or a mirror shows. */
export function quarters(width = 64, height = 48) {
  const pixels = Buffer.from([220, 30, 30, 30, 180, 60, 40, 60, 220, 240, 220, 50]);
  const raw = { width: 2, height: 2, channels: 3 };
  return sharp(pixels, { raw }).resize(width, height, { fit: 'fill', kernel: 'nearest' });
}

export function photo(width, height) {
  return quarters(width, height).jpeg().toBuffer();
}

export async function uploadPhoto(client, width, height) {
  const { data, error } = await client.upload(await photo(width, height));
  if (error) throw new Error(`The upload failed: ${JSON.stringify(error)}`);
  return data;
}

export async function styleNamed(client, title = 'Noir') {
  const { styles } = await client.query('{ styles(first: 100) { nodes { id title } } }');
  return styles.nodes.find((style) => style.title === title);
}

/** The input of `imageStyleApply`, for a new photo. */
export async function styleInput(client, { title, width, height } = {}) {
  const [image, style] = await Promise.all([
    uploadPhoto(client, width, height),
    styleNamed(client, title),
  ]);
  return { imageId: image.id, styleId: style.id };
}

/** Starts a style job, and gives its id. */
export async function startStyleJob(client, options) {
  const input = await styleInput(client, options);
  return (await client.succeed('imageStyleApply', input, 'job { id }')).job.id;
}

/** Waits for a job to end, and gives it. */
export async function endedJob(client, id, selection = '') {
  const read = async (fields) =>
    (await client.query(`query ($id: ID!) { job(id: $id) { ${fields} } }`, { id })).job;
  await eventually(async () => expect(await read('finishedAt')).not.toEqual({ finishedAt: null }));
  return read(`id status ${selection}`);
}

export async function download(url) {
  const response = await fetch(url);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}
