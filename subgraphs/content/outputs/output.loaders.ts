import { scopedListLoader, scopedLoader } from '../../../platform/database/loaders.js';
import { Output } from './output.entity.js';

export const outputById = scopedLoader(Output);
export const outputsOfJob = scopedListLoader(Output, 'jobId');
