import { useState } from 'react';
import { present, type Generation, type UploadedImage } from '../../index.js';
import { atelier } from '../atelier.js';
import { useValue } from '../data.js';
import { plural } from '../format.js';
import {
  DeleteImageDocument,
  KeepImageDocument,
  UpscaleImageDocument,
} from '../operations.generated.js';
import { navigate } from '../route.js';
import { Action } from '../ui/action.js';
import { Progress } from './progress.js';

interface StylingProps {
  photo: UploadedImage;
  generation: Generation;
  onDone: () => void;
}

/** One photo in one style: its progress, and then the result beside the original. */
export function Styling({ photo, generation, onDone }: StylingProps) {
  const job = useValue(generation.job);
  const { url, image } = (job?.status === 'COMPLETED' && job.outputs?.[0]) || {};
  if (!url || !image) {
    return (
      <>
        <img className="media waiting" src={photo.url} alt="Your photo" />
        <Progress generation={generation} onDismiss={onDone} />
      </>
    );
  }

  const input = { id: image.id };
  async function upscale(): Promise<void> {
    const started = await atelier.mutate(UpscaleImageDocument, { input: { imageId: input.id } });
    navigate('jobs', present(started.job).id);
  }
  return (
    <>
      <Comparison before={photo.url} after={url} />
      <div className="row">
        <Action
          className="primary"
          done="Kept in your library."
          run={() => atelier.mutate(KeepImageDocument, { input }).then(onDone)}
        >
          Keep
        </Action>
        <Action run={() => atelier.mutate(DeleteImageDocument, { input }).then(onDone)}>
          Discard
        </Action>
        <Action run={upscale}>Upscale</Action>
        <span className="muted push">Charged {plural(job?.creditsCharged ?? 0, 'credit')}</span>
      </div>
    </>
  );
}

function Comparison({ before, after }: { before: string; after: string }) {
  const [split, setSplit] = useState(50);
  return (
    <div className="comparison">
      <img src={after} alt="After" />
      <img src={before} alt="Before" style={{ clipPath: `inset(0 ${100 - split}% 0 0)` }} />
      <span className="divider" style={{ left: `${split}%` }} />
      <input
        type="range"
        aria-label="Compare before and after"
        value={split}
        onChange={({ target }) => setSplit(target.valueAsNumber)}
      />
    </div>
  );
}
