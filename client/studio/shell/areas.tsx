import type { ReactNode } from 'react';
import { BillingPage } from '../billing/billing-page.js';
import { CreatePage } from '../create/create-page.js';
import { EventPage, EventsPage } from '../events/events-page.js';
import { JobPage } from '../jobs/job-page.js';
import { JobsPage } from '../jobs/jobs-page.js';
import { WorkersPage } from '../jobs/workers-page.js';
import { DeckPage, LibraryPage } from '../library/library-page.js';
import { SettingsPage } from '../settings/settings-page.js';
import type { IconName } from '../ui/icon.js';
import { isAtLeast, type Viewer } from './viewer.js';

interface Area {
  name: IconName;
  isFor: (viewer: Viewer) => boolean;
  /** Takes the rest of the path. */
  page: (section?: string, id?: string) => ReactNode;
}

const members = (viewer: Viewer) => isAtLeast(viewer, 'MEMBER');

export const AREAS: Area[] = [
  { name: 'create', isFor: members, page: (section) => <CreatePage section={section} /> },
  {
    name: 'library',
    isFor: members,
    page: (section, id) => (id ? <DeckPage id={id} /> : <LibraryPage section={section} />),
  },
  {
    name: 'jobs',
    isFor: (viewer) => viewer.isOperator || members(viewer),
    page: (id) => (id ? <JobPage id={id} /> : <JobsPage />),
  },
  { name: 'workers', isFor: ({ isOperator }) => isOperator, page: () => <WorkersPage /> },
  {
    name: 'events',
    isFor: ({ isOperator }) => !isOperator,
    page: (slug, section) => (slug ? <EventPage slug={slug} section={section} /> : <EventsPage />),
  },
  { name: 'billing', isFor: members, page: (section) => <BillingPage section={section} /> },
  { name: 'settings', isFor: members, page: (section) => <SettingsPage section={section} /> },
];
