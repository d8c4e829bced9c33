import type { Context } from '../../platform/context.js';
import { onSchedule } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { Collection } from './collections/collection.entity.js';
import { collectionResolvers } from './collections/collection.resolvers.js';
import { custodyResolvers } from './custody/custody.resolvers.js';
import { Deck } from './decks/deck.entity.js';
import { deckResolvers } from './decks/deck.resolvers.js';
import { base64UploadRoute } from './files/base64-route.js';
import { UploadedFile } from './files/file.entity.js';
import { uploadedFileResolvers } from './files/file.resolvers.js';
import { removeExpiredFiles } from './files/files.js';
import { Image } from './images/image.entity.js';
import { imageResolvers } from './images/image.resolvers.js';
import { removeExpiredImages } from './images/remove-image.js';
import { imageUploadRoute } from './images/upload.js';
import { Kiosk } from './kiosk/kiosk.entity.js';
import { kioskResolvers } from './kiosk/kiosk.resolvers.js';
import { kioskUploadRoute } from './kiosk/visitors.js';
import { createContentTables } from './migrations/0001-content.js';
import { jobHandlers } from './outputs/follow-jobs.js';
import { muxTasks, muxWebhookRoute } from './outputs/mux.js';
import { Output } from './outputs/output.entity.js';
import { outputResolvers } from './outputs/output.resolvers.js';
import { makeThumbnail } from './outputs/thumbnails.js';
import { contentSettings } from './settings.js';
import { seedBuiltInStyles, stylePreviewRoute } from './styles/built-in-styles.js';
import { Style } from './styles/style.entity.js';
import { styleResolvers } from './styles/style.resolvers.js';
import { contentFiles, contentTenantData } from './tenant-data.js';

async function removeExpired(ctx: Context): Promise<void> {
  await removeExpiredImages(ctx);
  await removeExpiredFiles(ctx);
}

export const content: Subgraph = {
  name: 'content',
  tables: [Image, Style, Output, Deck, Collection, UploadedFile, Kiosk],
  migrations: [createContentTables],
  resolvers: [
    imageResolvers,
    styleResolvers,
    outputResolvers,
    deckResolvers,
    collectionResolvers,
    custodyResolvers,
    uploadedFileResolvers,
    kioskResolvers,
  ],
  // Whether the job exists is not ours to know; its fields read the caller's outputs only.
  entities: { Job: (_, id) => ({ id }) },
  routes: [
    imageUploadRoute,
    base64UploadRoute,
    kioskUploadRoute,
    stylePreviewRoute,
    muxWebhookRoute,
  ],
  tasks: [
    makeThumbnail,
    ...muxTasks,
    onSchedule('content.remove-expired', '*/10 * * * *', removeExpired),
  ],
  handlers: jobHandlers,
  settings: [contentSettings],
  seed: seedBuiltInStyles,
  files: contentFiles,
  tenantData: contentTenantData,
};
