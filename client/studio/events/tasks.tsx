import { useId } from 'react';
import { present } from '../../index.js';
import { atelier } from '../atelier.js';
import { useQuery } from '../data.js';
import {
  AssignTasksDocument,
  CreateTaskDocument,
  EventTasksDocument,
  UpdateEventTaskDocument,
  type EventTasksQuery,
  type OccasionFragment,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { FormButton } from '../ui/dialog.js';
import { Field, Select } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Await, Empty } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';

export function Tasks({ event }: { event: OccasionFragment }) {
  const { isAdmin, user } = useViewer();
  return (
    <Await query={useQuery(EventTasksDocument, { slug: event.slug })}>
      {(data) => {
        const tasks = data.event?.tasks ?? [];
        return (
          <Section title="Tasks" actions={isAdmin && <AddTask eventId={event.id} data={data} />}>
            {tasks.length === 0 ? (
              <Empty title="No tasks yet" />
            ) : (
              <>
                <progress aria-label="All tasks" max={100} value={data.event?.taskProgress ?? 0} />
                <Table
                  items={tasks}
                  columns={{
                    Task: ({ task }) => task?.title,
                    Assignee: ({ assignee }) => assignee?.email ?? 'Nobody',
                    Progress: ({ progress }) =>
                      progress === 100 ? <Badge status="COMPLETED" /> : `${progress}%`,
                    Actions: ({ id, progress, assignee }) =>
                      (isAdmin || assignee?.id === user?.id) && (
                        <Action
                          run={() =>
                            atelier.mutate(UpdateEventTaskDocument, {
                              input: { id, progress: progress === 100 ? 0 : 100 },
                            })
                          }
                        >
                          {progress === 100 ? 'Reopen' : 'Mark done'}
                        </Action>
                      ),
                  }}
                />
              </>
            )}
          </Section>
        );
      }}
    </Await>
  );
}

function AddTask({
  eventId,
  data: { event, tasks, members },
}: {
  eventId: string;
  data: EventTasksQuery;
}) {
  const list = useId();
  const people =
    members?.nodes.flatMap(({ user }) => (user ? [[user.id, user.email] as const] : [])) ?? [];

  async function add(title: string, assigneeId: string): Promise<void> {
    const task =
      tasks?.nodes.find((known) => known.title === title) ??
      (await atelier.mutate(CreateTaskDocument, { input: { title, category: 'EVENT' } })).task;
    const kept =
      event?.tasks?.flatMap((it) =>
        it.task ? [{ taskId: it.task.id, assigneeId: it.assignee?.id }] : [],
      ) ?? [];
    const added = { taskId: present(task).id, assigneeId: assigneeId || undefined };
    await atelier.mutate(AssignTasksDocument, { input: { eventId, tasks: [...kept, added] } });
  }

  return (
    <FormButton
      opener="Add a task"
      className="primary"
      submit="Add task"
      run={(text) => add(text('title'), text('assignee'))}
    >
      <Field label="Title" name="title" list={list} required />
      <datalist id={list}>
        {tasks?.nodes.map(({ id, title }) => (
          <option key={id} value={title} />
        ))}
      </datalist>
      <Select label="Assignee" name="assignee" choices={[['', 'Nobody'], ...people]} />
    </FormButton>
  );
}
