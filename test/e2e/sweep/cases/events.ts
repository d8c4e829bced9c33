import { addPhoto, newEvent, newTask } from '../../../support/events.js';
import { newEmail } from '../../../support/tenants.js';

const onEvent = (argsOf) => async (owner) => ({ args: await argsOf(await newEvent(owner), owner) });
const onPhoto = (more = {}) =>
  onEvent(async (event, owner) => ({ input: { id: await addPhoto(owner, event), ...more } }));
const onTask = async (owner) => ({ args: { input: { id: await newTask(owner) } } });
const ifMatch = 'v1';

export const fields = {
  event: onEvent(({ slug }) => ({ slug })),
  events: onEvent(() => ({})),
  eventCreate: () => ({ args: { input: { title: 'Mine', date: '2031-01-01' } } }),
  eventUpdate: onEvent(({ id }) => ({ input: { id, ifMatch, title: 'Changed' } })),
  eventArchive: onEvent(({ id }) => ({ input: { id, ifMatch } })),
  eventMemberInvite: onEvent(({ id }) => ({ input: { eventId: id, email: newEmail() } })),
  eventMemberRemove: onEvent(async ({ id }, owner) => ({
    input: (
      await owner.succeed(
        'eventMemberInvite',
        { eventId: id, email: newEmail() },
        'eventMember { id }',
      )
    ).eventMember,
  })),

  eventPhoto: onEvent(async (event, owner) => ({
    eventId: event.id,
    id: await addPhoto(owner, event),
  })),
  eventPhotos: onEvent(
    async (event, owner) => (await addPhoto(owner, event), { eventId: event.id }),
  ),
  async eventPhotoAdded(owner) {
    const event = await newEvent(owner);
    return { args: { eventId: event.id }, trigger: () => addPhoto(owner, event) };
  },
  photoUploadCreate: onEvent(({ id }) => ({ input: { eventId: id } })),
  photoModerate: onPhoto({ ifMatch, status: 'APPROVED' }),
  photoDelete: onPhoto({ ifMatch }),
  photoLike: onPhoto(),
  photoView: onPhoto(),

  tasks: async (owner) => void (await newTask(owner)),
  taskCreate: () => ({ args: { input: { title: 'Mine', category: 'PHOTO' } } }),
  taskUpdate: onTask,
  taskDelete: onTask,
  eventTasksAssign: onEvent(async ({ id }, owner) => ({
    input: { eventId: id, tasks: [{ taskId: await newTask(owner) }] },
  })),
  eventTaskUpdate: onEvent(async ({ id }, owner) => {
    const { event } = await owner.succeed(
      'eventTasksAssign',
      { eventId: id, tasks: [{ taskId: await newTask(owner) }] },
      'event { tasks { id } }',
    );
    return { input: { id: event.tasks[0].id, progress: 50 } };
  }),
};

async function eventWithPackage(owner) {
  const { id } = await newEvent(owner);
  await owner.server.operator.succeed('entitlementGrant', {
    tenantId: owner.tenantId,
    resourceId: id,
    name: 'A package',
  });
  return id;
}

export const entities = { Event: eventWithPackage };
