import { duration } from '../format.js';
import type { JobDetailsSubscription } from '../operations.generated.js';
import { Badge } from '../ui/table.js';

type Steps = NonNullable<JobDetailsSubscription['jobUpdated']>['steps'];

/** Each step as a bar, placed by when it ran. */
export function Timeline({ steps }: { steps: Steps }) {
  const spans = steps.map(({ startedAt, finishedAt }) =>
    startedAt
      ? { from: Date.parse(startedAt), to: finishedAt ? Date.parse(finishedAt) : Date.now() }
      : null,
  );
  const times = spans.flatMap((span) => (span ? [span.from, span.to] : []));
  const start = Math.min(...times);
  const share = (ms: number) => `${(100 * ms) / Math.max(Math.max(...times) - start, 1)}%`;

  return (
    <ol className="timeline">
      {steps.map(({ id, name, connector, status }, index) => {
        const span = spans[index];
        return (
          <li key={id}>
            <span>
              <strong>{name}</strong> <small>{connector}</small>
            </span>
            <Badge status={status} />
            <span className="track">
              {span && (
                <span
                  data-status={status}
                  style={{
                    marginLeft: share(span.from - start),
                    width: share(span.to - span.from),
                  }}
                />
              )}
            </span>
            <small>{span && duration(Math.max(span.to - span.from, 0))}</small>
          </li>
        );
      })}
    </ol>
  );
}
