import { PageTitle, Tabs } from '../ui/page.js';
import { RunCollection, RunWorkflow } from './run.js';
import { StylePhoto } from './style-photo.js';

export function CreatePage({ section }: { section?: string }) {
  return (
    <>
      <PageTitle title="Create" lead="You pay for a result only when you get one." />
      <Tabs
        base={['create']}
        current={section}
        tabs={{ photo: <StylePhoto />, workflows: <RunWorkflow />, collections: <RunCollection /> }}
      />
    </>
  );
}
