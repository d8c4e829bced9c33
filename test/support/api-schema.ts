import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { REPOSITORY } from './command.js';

export const apiSchema = buildSchema(readFileSync(`${REPOSITORY}schema/api.graphql`, 'utf8'));
