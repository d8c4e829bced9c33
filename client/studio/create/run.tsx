import { useState, type ComponentProps, type ReactNode } from 'react';
import { present, type GenerateRequest, type Generation } from '../../index.js';
import { atelier } from '../atelier.js';
import { useList, useValue } from '../data.js';
import { plural } from '../format.js';
import { JobResult } from '../jobs/job-page.js';
import {
  CollectionsDocument,
  WorkflowsDocument,
  type OfferingFragment,
} from '../operations.generated.js';
import { href } from '../route.js';
import { Form, Select } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Progress } from './progress.js';
import {
  readVariables,
  useCollectionVariables,
  VariableField,
  type Variable,
} from './variables.js';

export function RunWorkflow() {
  const list = useList(WorkflowsDocument, {}, (data) => data.workflows);
  return (
    <Listed list={list} empty={<Empty title="No workflows yet" />}>
      {(items) => (
        <Chooser label="Workflow" items={items} titleOf={({ label }) => label}>
          {(workflow, start) => (
            <RunForm
              {...workflow}
              start={(variables) => start({ workflow: workflow.name, variables })}
            />
          )}
        </Chooser>
      )}
    </Listed>
  );
}

export function RunCollection() {
  const list = useList(CollectionsDocument, {}, (data) => data.collections);
  const empty = (
    <Empty title="No collections yet">
      A collection offers a workflow with a few choices. Add one with collectionCreate.
    </Empty>
  );
  return (
    <Listed list={list} empty={empty}>
      {(items) => (
        <Chooser label="Collection" items={items} titleOf={({ title }) => title}>
          {(collection, start) => (
            <CollectionForm
              collection={collection}
              start={(variables) => start({ collectionId: collection.id, variables })}
            />
          )}
        </Chooser>
      )}
    </Listed>
  );
}

interface RunFormProps {
  description: string;
  price?: number | null;
  variables: readonly Variable[];
  start: (variables: object) => unknown;
}

export function CollectionForm({
  collection,
  start,
}: { collection: OfferingFragment } & Pick<RunFormProps, 'start'>) {
  return <RunForm {...collection} variables={useCollectionVariables(collection)} start={start} />;
}

function RunForm({ description, price, variables, start }: RunFormProps) {
  const submit = price == null ? 'Run' : `Run for ${plural(price, 'credit')}`;
  return (
    <Form submit={submit} run={async (_, values) => start(await readVariables(variables, values))}>
      {description && <p className="muted">{description}</p>}
      {variables.map((variable) => (
        <VariableField key={variable.name} variable={variable} />
      ))}
    </Form>
  );
}

interface ChooserProps<Item> {
  label: string;
  items: Item[];
  titleOf: (item: Item) => string;
  children: (item: Item, start: (request: GenerateRequest) => void) => ReactNode;
}

function Chooser<Item extends { id: string }>({
  label,
  items,
  titleOf,
  children,
}: ChooserProps<Item>) {
  const [id, setId] = useState<string>();
  const [generation, setGeneration] = useState<Generation>();
  const chosen = items.find((item) => item.id === id) ?? present(items[0]);
  return (
    <div className="halves">
      <div className="card stack">
        <Select
          label={label}
          value={chosen.id}
          choices={items.map((item) => [item.id, titleOf(item)])}
          onChange={({ target }) => setId(target.value)}
        />
        <div key={chosen.id}>
          {children(chosen, (request) => setGeneration(atelier.generate(request)))}
        </div>
      </div>
      <Section title="Result">
        {generation ? (
          <Outcome generation={generation} onDismiss={() => setGeneration(undefined)} />
        ) : (
          <Empty title="Nothing has run yet">The result will appear here.</Empty>
        )}
      </Section>
    </div>
  );
}

function Outcome(props: ComponentProps<typeof Progress>) {
  const job = useValue(props.generation.job);
  if (job?.status !== 'COMPLETED') return <Progress {...props} />;
  return (
    <>
      <JobResult result={job.result} />
      <a href={href('jobs', job.id)}>See the job</a>
    </>
  );
}
