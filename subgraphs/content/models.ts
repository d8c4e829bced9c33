// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Reference as Job } from '../../platform/subgraph.js';
export type { Image } from './images/image.entity.js';
export type { Output } from './outputs/output.entity.js';
export type { Style } from './styles/style.entity.js';
