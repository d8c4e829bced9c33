import { setTimeout as sleep } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { eventually } from '../../test/support/eventually.js';
import { createLogger } from '../log.js';
import { PULSE_MS, SILENCE_MS } from './batch.js';
import { Broadcast } from './broadcast.js';

let hear, wakes, broadcast;
const batch = (number, isLast = false) =>
  hear(JSON.stringify({ sender: 'other', number, lines: [], isLast }));

/** Moves on the clock that silence is measured by, and waits for the next check. */
async function passSilence() {
  const now = performance.now() + SILENCE_MS + 1;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  broadcast.announce({}, 'another topic');
  await sleep(PULSE_MS + 200);
}

beforeEach(async () => {
  wakes = 0;
  const channel = {
    send: async (text) => hear?.(text),
    receive: async (onText) => void (hear = onText),
  };
  broadcast = new Broadcast(channel, createLogger('test', 'silent'));
  broadcast.listen('topic', () => wakes++);
  await eventually(() => expect(wakes).toBe(1));
  wakes = 0;
});
afterEach(() => (jest.restoreAllMocks(), broadcast.close()));

test('a gap in the numbers of a sender wakes every listener', () => {
  [1, 2].forEach((number) => batch(number));
  expect(wakes).toBe(0);
  batch(4);
  expect(wakes).toBe(1);
});

test('a sender that falls silent wakes every listener, unless it said goodbye', async () => {
  await passSilence();
  wakes = 0;
  batch(1, true);
  await passSilence();
  expect(wakes).toBe(0);
  batch(1);
  await passSilence();
  expect(wakes).toBe(1);
});
