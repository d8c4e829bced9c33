import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, validate } from 'graphql';
import { ALL_SETTINGS } from '../../cli/assembly.js';
import { apiSchema } from '../support/api-schema.js';
import { REPOSITORY } from '../support/command.js';

const pages = ['README.md', ...readdirSync(`${REPOSITORY}docs`).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => [path, readFileSync(REPOSITORY + path, 'utf8')]);

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

test.each(pages)('the examples in %s are valid, and its links lead somewhere', (path, text) => {
  const problems = matches(text, /```graphql\n(.*?)```/gs).flatMap((example) =>
    validate(apiSchema, parse(example)).map(({ message }) => message),
  );
  const deadLinks = matches(text, /\]\((?!https?:|#)([^)#]+)/g).filter(
    (link) => !existsSync(join(REPOSITORY, dirname(path), link)),
  );
  expect([...problems, ...deadLinks]).toEqual([]);
});

test('every setting is in the docs', () => {
  const names = ALL_SETTINGS.flatMap((settings) => settings.names);
  expect(names.filter((name) => !pages.some(([, text]) => text.includes(`\`${name}\``)))).toEqual(
    [],
  );
});
