import { useEffect, useState } from 'react';
import type { JobStatus } from '../../operations.generated.js';
import { useList, useLive, useRefreshEvery, useRefreshOn } from '../data.js';
import { moment } from '../format.js';
import {
  JobAddedDocument,
  JobProgressDocument,
  JobsDocument,
  type JobRowFragment,
} from '../operations.generated.js';
import { href } from '../route.js';
import { useViewer } from '../shell/viewer.js';
import { PageTitle, Switch } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';

const FILTERS: [JobStatus[] | undefined, string][] = [
  [undefined, 'All'],
  [['PENDING', 'PROCESSING'], 'Running'],
  [['COMPLETED'], 'Completed'],
  [['FAILED', 'CANCELLED'], 'Stopped'],
];

export const isRunning = ({ status }: { status: JobStatus }): boolean =>
  status === 'PENDING' || status === 'PROCESSING';

export function JobsPage() {
  const [status, setStatus] = useState<JobStatus[]>();
  const list = useList(JobsDocument, { status }, (data) => data.jobs);
  useRefreshOn(JobAddedDocument, {}, list.refresh);
  // Jobs are announced to their tenant, which the operator is not.
  useRefreshEvery(useViewer().isOperator && 5000, list.refresh);

  return (
    <>
      <PageTitle
        title="Jobs"
        lead="Credits are held while a job runs, and charged only if it completes."
      >
        <Switch label="Show" value={status} choices={FILTERS} onChange={setStatus} />
      </PageTitle>
      <div className="card stack">
        <Listed
          list={list}
          empty={<Empty title="No jobs">They appear here as they are submitted.</Empty>}
        >
          {(jobs) => (
            <Table
              items={jobs}
              columns={{
                Workflow: (job) => <a href={href('jobs', job.id)}>{job.workflowLabel}</a>,
                Status: (job) =>
                  isRunning(job) ? (
                    <LiveStatus job={job} onEnded={list.refresh} />
                  ) : (
                    <Badge status={job.status} />
                  ),
                By: (job) => job.owner?.email,
                Credits: (job) => job.creditsCharged,
                Submitted: (job) => moment(job.createdAt),
              }}
            />
          )}
        </Listed>
      </div>
    </>
  );
}

function LiveStatus({ job, onEnded }: { job: JobRowFragment; onEnded: () => Promise<void> }) {
  const now = useLive(JobProgressDocument, { id: job.id }).data?.jobUpdated ?? job;
  useEffect(() => void (isRunning(now) || onEnded()), [now, onEnded]);
  return (
    <span className="row">
      <Badge status={now.status} />
      {now.status === 'PROCESSING' && (
        <progress className="short" aria-label="Progress" max={100} value={now.progress} />
      )}
    </span>
  );
}
