import fc from 'fast-check';
import { parseExactJson, stringifyExactJson } from '../../../platform/exact-json.js';
import { fillIn } from './placeholders.js';
import { checkVariables, placeholderValues } from './variables.js';

test('any text stays text, whole or within a string or a URL', () => {
  const awkward = fc.string({
    unit: fc.constantFrom('"', '\\', '{{', '}}', 'other', '$&', '\n', '東', '/', '&', '#'),
  });
  fc.assert(
    fc.property(awkward, (text) => {
      const filled = fillIn(
        { whole: '{{a}}', within: ['<{{ a }}>'], url: 'http://host/?q={{a}}' },
        () => text,
      );
      expect(filled).toMatchObject({ whole: text, within: [`<${text}>`] });
      expect(new URL(filled.url).searchParams.get('q')).toBe(text);
    }),
    { seed: 3 },
  );
});

test('any 64-bit integer survives from JSON text, through a variable, to JSON text', () => {
  const variables = [{ name: 'seed', type: 'INTEGER', isRequired: true }];
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), fc.boolean(), (seed, asString) => {
      const given = parseExactJson(asString ? `{"seed":"${seed}"}` : `{"seed":${seed}}`);
      const values = placeholderValues(variables, checkVariables(variables, given));
      expect(stringifyExactJson(fillIn(['{{seed}}', 'n{{seed}}'], () => values.seed))).toBe(
        `[${seed},"n${seed}"]`,
      );
    }),
    { seed: 3 },
  );
});
