import { useState } from 'react';
import { useList, useRefreshEvery } from '../data.js';
import { day, words } from '../format.js';
import { OutputsDocument, type PieceFragment } from '../operations.generated.js';
import { href } from '../route.js';
import { Thumbnail } from '../ui/media.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge } from '../ui/table.js';
import { OutputDialog } from './output-dialog.js';

export const titleOf = ({ image, collection, mimeType }: PieceFragment): string =>
  image?.style?.title ?? collection?.title ?? words(mimeType?.split('/')[0] ?? 'output');

const POLL_MS = 3000;

export function Outputs({ deckId }: { deckId?: string }) {
  const list = useList(OutputsDocument, { deckId }, (data) => data.outputs);
  const [openId, setOpenId] = useState<string>();
  const items = list.data?.items ?? [];
  const opened = items.find(({ id }) => id === openId);

  // Work that is done elsewhere has no job to follow.
  useRefreshEvery(
    items.some(({ status }) => status === 'PENDING' || status === 'PROCESSING') && POLL_MS,
    list.refresh,
  );

  const empty = (
    <Empty title="Nothing here yet">
      {deckId ? (
        'Open an output in the library to move it here.'
      ) : (
        <a href={href('create')}>Style your first photo</a>
      )}
    </Empty>
  );
  return (
    <>
      <Listed list={list} empty={empty}>
        {(outputs) => (
          <div className="tiles">
            {outputs.map((output) => (
              <button key={output.id} className="tile" onClick={() => setOpenId(output.id)}>
                <Thumbnail media={output} />
                <span className="caption">
                  <strong>{titleOf(output)}</strong>
                  {output.status === 'COMPLETED' ? (
                    <small>{day(output.createdAt)}</small>
                  ) : (
                    <Badge status={output.status} />
                  )}
                </span>
              </button>
            ))}
          </div>
        )}
      </Listed>
      {opened && <OutputDialog output={opened} onClose={() => setOpenId(undefined)} />}
    </>
  );
}
