import { useState, type ReactNode } from 'react';
import { present } from '../../index.js';
import type { PhotoStatus } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useList, useRefreshOn } from '../data.js';
import { plural, words } from '../format.js';
import {
  LikePhotoDocument,
  ModeratePhotoDocument,
  PhotoAddedDocument,
  PhotosDocument,
  StartPhotoUploadDocument,
  type PhotosQuery,
} from '../operations.generated.js';
import { Action, useWork } from '../ui/action.js';
import { DropZone } from '../ui/media.js';
import { Switch } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge } from '../ui/table.js';
import { showError, showText } from '../ui/toast.js';

type EventPhoto = NonNullable<PhotosQuery['eventPhotos']>['nodes'][number];

interface GridProps {
  eventId: string;
  status: PhotoStatus[];
  empty: ReactNode;
  children: (photo: EventPhoto) => ReactNode;
}

function PhotoGrid({ eventId, status, empty, children }: GridProps) {
  const list = useList(PhotosDocument, { eventId, status }, (data) => data.eventPhotos);
  useRefreshOn(PhotoAddedDocument, { eventId }, list.refresh);
  return (
    <Listed list={list} empty={empty}>
      {(photos) => (
        <div className="tiles">
          {photos.map((photo) => (
            <div key={photo.id} className="tile">
              <a href={photo.url} target="_blank" rel="noreferrer">
                <img
                  className="thumbnail"
                  src={photo.thumbnailUrl}
                  alt={photo.caption || 'A guest’s photo'}
                  loading="lazy"
                />
              </a>
              <div className="caption">{children(photo)}</div>
            </div>
          ))}
        </div>
      )}
    </Listed>
  );
}

export function EventPhotos({ eventId }: { eventId: string }) {
  const [sent, setSent] = useState<number>();

  async function upload(files: File[]): Promise<void> {
    for (const [index, file] of files.entries()) {
      const onProgress = (share: number) => setSent((index + share) / files.length);
      onProgress(0);
      const { uploadUrl } = await atelier.mutate(StartPhotoUploadDocument, { input: { eventId } });
      await atelier.uploadTo(present(uploadUrl), file, { onProgress });
    }
    showText(`Thank you! ${plural(files.length, 'photo')} sent for approval.`);
  }
  const { isBusy, start } = useWork({ run: upload }, showError);

  return (
    <>
      <DropZone label="Add your photos" multiple onFiles={start} />
      {isBusy && <progress aria-label="Upload" value={sent} />}
      <PhotoGrid
        eventId={eventId}
        status={['PENDING', 'APPROVED', 'FEATURED']}
        empty={<Empty title="No photos yet">Be the first to add one.</Empty>}
      >
        {({ id, status, likes, isLiked }) =>
          status === 'PENDING' ? (
            <Badge status={status} />
          ) : (
            <>
              <Action
                aria-pressed={isLiked}
                run={() => atelier.mutate(LikePhotoDocument, { input: { id, isLiked: !isLiked } })}
              >
                {plural(likes, 'like')}
              </Action>
              {status === 'FEATURED' && <Badge status={status} />}
            </>
          )
        }
      </PhotoGrid>
    </>
  );
}

const VERDICTS = [
  ['APPROVED', 'Approve'],
  ['FEATURED', 'Feature'],
  ['REJECTED', 'Reject'],
] as const;
const SHELVES = (['PENDING', 'APPROVED', 'FEATURED', 'REJECTED'] as const).map(
  (status) => [status, words(status)] as const,
);

export function Moderation({ eventId }: { eventId: string }) {
  const [shelf, setShelf] = useState<PhotoStatus>('PENDING');
  return (
    <>
      <Switch label="Show" value={shelf} choices={SHELVES} onChange={setShelf} />
      <PhotoGrid
        eventId={eventId}
        status={[shelf]}
        empty={<Empty title={`No ${shelf.toLowerCase()} photos`} />}
      >
        {({ id, etag }) =>
          VERDICTS.filter(([status]) => status !== shelf).map(([status, verb]) => (
            <Action
              key={status}
              className="compact"
              run={() =>
                atelier.mutate(ModeratePhotoDocument, { input: { id, status, ifMatch: etag } })
              }
            >
              {verb}
            </Action>
          ))
        }
      </PhotoGrid>
    </>
  );
}
