import { useState, type ReactNode } from 'react';
import { Icon } from './icon.js';

export interface Shown {
  readonly url?: string | null;
  readonly thumbnailUrl?: string | null;
  readonly mimeType?: string | null;
}

export const isImage = ({ mimeType }: Shown): boolean => mimeType?.startsWith('image/') ?? false;
export const isVideo = ({ mimeType }: Shown): boolean => mimeType?.startsWith('video/') ?? false;

/** A video shows its own first frame, because a poster might be on another host. */
export function Thumbnail({ media }: { media?: Shown | null }) {
  const url = media?.url;
  if (url && isVideo(media))
    return <video className="thumbnail" src={url} preload="metadata" aria-hidden="true" muted />;
  if (url && isImage(media))
    return <img className="thumbnail" src={media.thumbnailUrl ?? url} alt="" loading="lazy" />;
  return (
    <span className="thumbnail">
      <Icon name="photo" />
    </span>
  );
}

export function Media({ media, alt }: { media: Shown; alt: string }) {
  const { url, mimeType } = media;
  if (!url) return null;
  if (isVideo(media)) return <video className="media" src={url} aria-label={alt} controls />;
  if (isImage(media)) return <img className="media" src={url} alt={alt} />;
  return (
    <a href={url} target="_blank" rel="noreferrer">
      Open the file ({mimeType})
    </a>
  );
}

interface DropZoneProps {
  label: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  children?: ReactNode;
}

export function DropZone({ label, multiple, onFiles, children }: DropZoneProps) {
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null) => files?.length && onFiles([...files]);
  return (
    <label
      className={isOver ? 'drop over' : 'drop'}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files);
      }}
    >
      {children ?? <Icon name="photo" />}
      <strong>{label}</strong>
      <input
        className="unseen"
        type="file"
        accept="image/*,.heic,.heif"
        multiple={multiple}
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </label>
  );
}
