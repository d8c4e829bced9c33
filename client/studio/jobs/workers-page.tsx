import { useQuery, useRefreshEvery } from '../data.js';
import { moment, plural } from '../format.js';
import { WorkersDocument } from '../operations.generated.js';
import { PageTitle, Section } from '../ui/page.js';
import { Await, Empty } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';

export function WorkersPage() {
  const query = useQuery(WorkersDocument);
  useRefreshEvery(5000, query.refresh);
  return (
    <>
      <PageTitle
        title="Workers"
        lead="Each process that runs steps, and the health of its connectors."
      />
      <Await query={query}>
        {({ workers }) =>
          workers?.length ? (
            workers.map(({ id, machine, isAlive, seenAt, runningSteps, models, connectors }) => (
              <Section
                key={id}
                title={machine}
                actions={<Badge status={isAlive ? 'HEALTHY' : 'DOWN'} />}
              >
                <p className="muted">
                  {plural(runningSteps, 'step')} running, {plural(models.length, 'model')}. Last
                  seen {moment(seenAt)}.
                </p>
                <Table
                  items={connectors.map((connector) => ({ ...connector, id: connector.name }))}
                  columns={{
                    Connector: ({ name }) => name,
                    Health: ({ isHealthy }) => <Badge status={isHealthy ? 'HEALTHY' : 'DOWN'} />,
                    'At once': ({ concurrency }) => concurrency,
                    Detail: ({ detail }) => detail,
                  }}
                />
              </Section>
            ))
          ) : (
            <Empty title="No worker is running">Start one with “atelier serve worker”.</Empty>
          )
        }
      </Await>
    </>
  );
}
