import { scopedLoader } from '../../../platform/database/loaders.js';
import { Image } from './image.entity.js';

export const imageById = scopedLoader(Image);
