import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { layering } from './scripts/layering-rule.js';

export default defineConfig(
  { ignores: ['dist', 'coverage', '.atelier', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { atelier: { rules: { layering } } },
    rules: {
      eqeqeq: ['error', 'smart'],
      'max-lines': ['error', 350],
      // TypeScript checks names in the source; in scripts and tests, running them does.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{cli,client,gateway,platform,subgraphs}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'atelier/layering': 'error', 'no-console': 'error' },
  },
);
