import { useRef, useState } from 'react';
import { StylesDocument, type Generation, type UploadedImage } from '../../index.js';
import { atelier } from '../atelier.js';
import { useList } from '../data.js';
import { plural } from '../format.js';
import { Action } from '../ui/action.js';
import { DropZone, Thumbnail } from '../ui/media.js';
import { Section } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { showError, showText } from '../ui/toast.js';
import { Styling } from './styling.js';

export function StylePhoto() {
  const [photo, setPhoto] = useState<UploadedImage>();
  const [sent, setSent] = useState<number>();
  const [styling, setStyling] = useState<{ styleId: string; generation: Generation }>();
  const styles = useList(StylesDocument, {}, (data) => data.styles);
  const canvas = useRef<HTMLDivElement>(null);

  async function upload(file: Blob): Promise<void> {
    setSent(0);
    setStyling(undefined);
    await atelier.upload(file, { onProgress: setSent }).then(setPhoto, showError);
    setSent(undefined);
  }

  function apply(styleId: string): void {
    if (!photo) return showText('Choose a photo first.');
    setStyling({ styleId, generation: atelier.generate({ imageId: photo.id, styleId }) });
    canvas.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div className="workbench">
      <div ref={canvas} className="card stack">
        {photo && styling ? (
          <Styling
            photo={photo}
            generation={styling.generation}
            onDone={() => setStyling(undefined)}
          />
        ) : (
          <DropZone
            label={
              photo ? 'Now choose a style, or drop another photo' : 'Drop a photo, or choose one'
            }
            onFiles={([file]) => file && void upload(file)}
          >
            {photo && <img className="media" src={photo.url} alt="Your photo" />}
          </DropZone>
        )}
        {sent !== undefined && <progress aria-label="Upload" value={sent} />}
        {!photo && (
          <Action run={async () => upload(await (await fetch('studio/sample.jpg')).blob())}>
            Use a sample photo
          </Action>
        )}
      </div>
      <Section title="Styles">
        <Listed list={styles} empty={<Empty title="No styles are on offer" />}>
          {(items) => (
            <div className="tiles small">
              {items.map(({ id, title, description, price, previewUrl }) => (
                <button
                  key={id}
                  className="tile"
                  title={description}
                  aria-pressed={id === styling?.styleId}
                  onClick={() => apply(id)}
                >
                  <Thumbnail media={{ url: previewUrl, mimeType: 'image/*' }} />
                  <span className="caption">
                    <strong>{title}</strong>
                    {price != null && <small>{plural(price, 'credit')}</small>}
                  </span>
                </button>
              ))}
            </div>
          )}
        </Listed>
      </Section>
    </div>
  );
}
