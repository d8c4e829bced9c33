import { IsNull, Not } from 'typeorm';
import type { Context } from '../../platform/context.js';
import { query, sql, type Sql } from '../../platform/database/sql.js';
import { eraseRows, exportRows } from '../../platform/database/tenant-rows.js';
import { removeFilesLater } from '../../platform/storage/remove-files.js';
import { UPLOADS_AREA } from '../../platform/storage/signed-uploads.js';
import { tenantsOfKeys } from '../../platform/storage/storage.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { Collection } from './collections/collection.entity.js';
import { Deck } from './decks/deck.entity.js';
import { UploadedFile } from './files/file.entity.js';
import { FILES_AREA, findUsableFile } from './files/files.js';
import { COVERS_AREA } from './images/covers.js';
import { Image } from './images/image.entity.js';
import { IMAGES_AREA } from './images/upload.js';
import { Kiosk } from './kiosk/kiosk.entity.js';
import { OUTPUTS_AREA } from './outputs/external-outputs.js';
import { removeFromMuxLater } from './outputs/mux.js';
import { Output } from './outputs/output.entity.js';
import { THUMBNAILS_AREA } from './outputs/thumbnails.js';
import { Style } from './styles/style.entity.js';

async function keysOf(ctx: Context, condition: Sql): Promise<string[]> {
  const rows = await query<{ key: string }>(
    ctx,
    sql`SELECT key FROM (
          SELECT tenant_id, unnest(ARRAY[file ->> 'key', thumbnail_key]) FROM content.outputs
          UNION ALL SELECT tenant_id, unnest(ARRAY[file ->> 'key', thumbnail_key]) FROM content.images
          UNION ALL SELECT tenant_id, file ->> 'key' FROM content.files
          UNION ALL SELECT tenant_id, cover_key FROM content.collections
          UNION ALL SELECT tenant_id, preview_key FROM content.styles
        ) AS named (tenant_id, key) WHERE key IS NOT NULL AND ${condition}`,
  );
  return rows.map(({ key }) => key);
}

export const contentFiles: Subgraph['files'] = {
  areas: [IMAGES_AREA, OUTPUTS_AREA, FILES_AREA, THUMBNAILS_AREA, COVERS_AREA, UPLOADS_AREA],
  named: (ctx, keys) =>
    keysOf(
      ctx,
      sql`key = ANY(${keys}) AND (tenant_id = ANY(${tenantsOfKeys(keys)}) OR tenant_id IS NULL)`,
    ),
  find: findUsableFile,
};

const TABLES = {
  outputs: Output,
  decks: Deck,
  collections: Collection,
  images: Image,
  styles: Style,
  files: UploadedFile,
  kiosks: Kiosk,
};

export const contentTenantData: Subgraph['tenantData'] = {
  export: (ctx, tenantId) => exportRows(ctx, tenantId, TABLES),
  async erase(tx, tenantId) {
    await removeFilesLater(tx, await keysOf(tx, sql`tenant_id = ${tenantId}`));
    for (const { muxAssetId } of await tx.db.findBy(Output, {
      tenantId,
      muxAssetId: Not(IsNull()),
    }))
      await removeFromMuxLater(tx, muxAssetId);
    await query(tx, sql`DELETE FROM content.claim_tokens WHERE tenant_id = ${tenantId}`);
    await eraseRows(tx, tenantId, Object.values(TABLES));
  },
};
