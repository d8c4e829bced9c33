import { present } from '../../index.js';
import { atelier } from '../atelier.js';
import { useList, useQuery } from '../data.js';
import { day } from '../format.js';
import {
  CreateEventDocument,
  EventBySlugDocument,
  EventsDocument,
  UpdateEventDocument,
  type OccasionFragment,
} from '../operations.generated.js';
import { href, navigate } from '../route.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { FormButton } from '../ui/dialog.js';
import { Field } from '../ui/form.js';
import { PageTitle, Tabs } from '../ui/page.js';
import { Await, Empty, Listed } from '../ui/states.js';
import { Badge } from '../ui/table.js';
import { Guests } from './guests.js';
import { EventPhotos, Moderation } from './photos.js';
import { Tasks } from './tasks.js';

const whenAndWhere = ({ date, location }: OccasionFragment) =>
  [day(date), location].filter(Boolean).join(' · ');

export function EventsPage() {
  const { isAdmin, isMember } = useViewer();
  const list = useList(EventsDocument, {}, (data) => data.events);
  // A guest has come to add photos, and mostly to one event.
  const [only, other] = list.data?.items ?? [];
  if (!isMember && only && !other) return <EventPage slug={only.slug} />;

  return (
    <>
      <PageTitle title="Events" lead="Gather the photos that your guests take.">
        {isAdmin && (
          <FormButton
            opener="New event"
            className="primary"
            submit="Create event"
            run={createEvent}
          >
            <Field label="Title" name="title" required />
            <Field label="Date" name="date" type="date" required />
            <Field label="Location" name="location" />
          </FormButton>
        )}
      </PageTitle>
      <Listed
        list={list}
        empty={
          <Empty title="No events yet">
            {isAdmin
              ? 'Create one, and invite your guests.'
              : 'An event appears here once it is open.'}
          </Empty>
        }
      >
        {(events) => (
          <div className="tiles large">
            {events.map((event) => (
              <a key={event.id} className="tile card stack" href={href('events', event.slug)}>
                <span className="spread">
                  <strong>{event.title}</strong>
                  <Badge status={event.status} />
                </span>
                <small>{whenAndWhere(event)}</small>
              </a>
            ))}
          </div>
        )}
      </Listed>
    </>
  );
}

async function createEvent(text: (name: string) => string): Promise<void> {
  const input = {
    title: text('title'),
    date: text('date'),
    location: text('location'),
    status: 'ACTIVE',
  } as const;
  const { event } = await atelier.mutate(CreateEventDocument, { input });
  navigate('events', present(event).slug);
}

export function EventPage({ slug, section }: { slug: string; section?: string }) {
  const { isAdmin, isMember } = useViewer();
  return (
    <Await query={useQuery(EventBySlugDocument, { slug })}>
      {({ event }) =>
        event ? (
          <>
            <PageTitle title={event.title} lead={whenAndWhere(event)}>
              {isMember && <Badge status={event.status} />}
              {isAdmin && event.status === 'DRAFT' && (
                <Action
                  className="primary"
                  run={() =>
                    atelier.mutate(UpdateEventDocument, {
                      input: { id: event.id, ifMatch: event.etag, status: 'ACTIVE' },
                    })
                  }
                >
                  Open to guests
                </Action>
              )}
            </PageTitle>
            <Tabs
              base={['events', slug]}
              current={section}
              tabs={{
                photos: <EventPhotos eventId={event.id} />,
                moderation: isAdmin && <Moderation eventId={event.id} />,
                guests: isMember && <Guests event={event} />,
                tasks: isMember && <Tasks event={event} />,
              }}
            />
          </>
        ) : (
          <Empty title="There is no such event" />
        )
      }
    </Await>
  );
}
