import type { AtelierClient } from './client.js';
import { AtelierError, hasCode, present } from './errors.js';
import { createStore, type Observable } from './observable.js';
import {
  ApplyStyleDocument,
  CancelJobDocument,
  GenerateInCollectionDocument,
  SubmitJobDocument,
  WatchJobDocument,
  type CollectionGenerateInput,
  type ImageStyleApplyInput,
  type JobStateFragment,
  type JobSubmitInput,
} from './operations.generated.js';
import type { Uploadable } from './upload.js';

export type JobState = JobStateFragment;

/** A style for a photo, a workflow by its name, or a collection. */
export type GenerateRequest =
  | ImageStyleApplyInput
  | { image: Uploadable; styleId: string }
  | JobSubmitInput
  | CollectionGenerateInput;

export interface Generation {
  /** Null until the job exists; then each state, up to the final one. */
  readonly job: Observable<JobState | null>;
  /** The completed job. Rejects with `JOB_FAILED`, `JOB_CANCELLED`, or what refused the request. */
  readonly result: Promise<JobState>;
  /** Stops the job and frees its credits, unless it has already ended. */
  cancel(): Promise<void>;
}

async function submit(client: AtelierClient, input: GenerateRequest, signal: AbortSignal) {
  if ('image' in input) {
    const { id } = await client.upload(input.image, { signal });
    return submit(client, { imageId: id, styleId: input.styleId }, signal);
  }
  if ('styleId' in input) return (await client.mutate(ApplyStyleDocument, { input })).job;
  if ('workflow' in input) return (await client.mutate(SubmitJobDocument, { input })).job;
  return (await client.mutate(GenerateInCollectionDocument, { input })).output?.job;
}

const cancelled = () => new AtelierError('JOB_CANCELLED', 'The job was cancelled.');

export function generate(client: AtelierClient, request: GenerateRequest): Generation {
  const { set, ...job } = createStore<JobState | null>(null);
  const uploading = new AbortController();
  const submitted = submit(client, request, uploading.signal).then(present);

  // A subscription starts with the current state, so a dropped connection loses nothing.
  const follow = ({ id }: { id: string }) =>
    new Promise<JobState>((resolve, reject) => {
      client.subscribe(
        WatchJobDocument,
        { id },
        {
          error: reject,
          next({ jobUpdated: state }) {
            if (!state) return reject(new AtelierError('NOT_FOUND', 'The job is gone.'));
            set(state);
            const { status, failure } = state;
            if (status === 'COMPLETED') resolve(state);
            if (status === 'CANCELLED') reject(cancelled());
            if (status === 'FAILED')
              reject(
                new AtelierError('JOB_FAILED', failure?.message ?? 'The job failed.', {
                  job: state,
                }),
              );
          },
        },
      );
    });

  const result = submitted.then(follow);
  // A caller who only watches `job` must not get an unhandled rejection.
  result.catch(() => undefined);
  return {
    job,
    result,
    async cancel() {
      uploading.abort(cancelled());
      const started = await submitted.catch(() => null);
      if (!started) return;
      await client
        .mutate(CancelJobDocument, { input: { id: started.id } })
        .catch((error: unknown) => {
          if (!hasCode(error, 'JOB_ENDED')) throw error;
        });
    },
  };
}
