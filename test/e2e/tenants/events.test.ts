import { atOnce, tally } from '../../support/content.js';
import { addPhoto, newEvent, newGuest, newTask } from '../../support/events.js';
import { eventually } from '../../support/eventually.js';
import { photo } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newEmail, newMember, newTenant } from '../../support/tenants.js';
import { leaksIn } from '../sweep/tenant-rows.js';

const server = useSharedServer();

const photoIds = async (client, event, args = '') =>
  (
    await client.query(`{ eventPhotos(eventId: "${event.id}" ${args}) { nodes { id } } }`)
  ).eventPhotos.nodes.map(({ id }) => id);

test('slugs come from any script and are unique, and search ignores case and accents', async () => {
  const owner = await newTenant(server, { plan: 'pro' });
  const made = await Promise.all(
    ['Hochzeit Müller', 'Hochzeit Mu\u0308ller!', '東京', 'दिवाली', '🎉'].map((title) =>
      newEvent(owner, { title, location: title === '東京' ? 'Straße 1' : '' }),
    ),
  );
  expect(made.map(({ slug }) => slug).sort()).toEqual([
    'event',
    'hochzeit-müller',
    'hochzeit-müller-2',
    'दिवाली',
    '東京',
  ]);
  expect(
    await owner.failureOf('eventCreate', { title: 'x', date: '2031-01-01', slug: '東京' }),
  ).toBe('SLUG_TAKEN');
  expect(
    await owner.query(
      `{ event(slug: "HOCHZEIT-MÜLLER") { date } a: events(search: "MULLER") { totalCount } b: events(search: "strasse") { totalCount } c: events(status: DRAFT) { totalCount } }`,
    ),
  ).toEqual({
    event: { date: '2031-05-01' },
    a: { totalCount: 2 },
    b: { totalCount: 1 },
    c: { totalCount: 0 },
  });
  expect(await owner.failureOf('eventCreate', { title: 'x', date: '2031-02-30' })).toBe(
    'BAD_USER_INPUT',
  );
});

test("an event uses the plan's allowance, and then a credit", async () => {
  const owner = await newTenant(server);
  await atOnce(4, () => newEvent(owner));
  await atOnce(3, () => newEvent(owner, { idempotencyKey: 'once' }));
  expect([await balanceOf(owner), await owner.query('{ events { totalCount } }')]).toEqual([
    { available: 196, held: 0 },
    { events: { totalCount: 5 } },
  ]);
});

test('of simultaneous updates one wins, and the others get the current event', async () => {
  const owner = await newTenant(server);
  const { id, etag: ifMatch } = await newEvent(owner);
  const results = await atOnce(4, (index) =>
    owner.mutate('eventUpdate', { id, ifMatch, title: `Title ${index}` }, 'event { title etag }'),
  );
  expect(tally(results.map(({ userErrors }) => userErrors[0]?.code))).toEqual({
    ok: 1,
    PRECONDITION_FAILED: 3,
  });
  expect(new Set(results.map(({ event }) => event.title)).size).toBe(1);
  expect(
    await (
      await newMember(owner)
    ).failureOf('eventArchive', { id, ifMatch: results[0].event.etag }),
  ).toBe('FORBIDDEN');
});

test('a guest is invited, pending, then active, and sees that one event and nobody’s address', async () => {
  const owner = await newTenant(server);
  const [event, other] = [await newEvent(owner, { status: 'DRAFT' }), await newEvent(owner)];
  const statuses = async () =>
    (
      await owner.query(`{ event(slug: "${event.slug}") { members { nodes { status } } } }`)
    ).event.members.nodes.map(({ status }) => status);
  const guest = await newGuest(owner, event);
  await owner.succeed('eventMemberInvite', { eventId: event.id, email: newEmail() });
  expect([await statuses(), await guest.query('{ events { totalCount } }')]).toEqual([
    ['INVITED', 'PENDING'],
    { events: { totalCount: 0 } },
  ]);

  await owner.succeed('eventUpdate', { id: event.id, ifMatch: event.etag, status: 'ACTIVE' });
  await owner.succeed('photoModerate', {
    id: await addPhoto(owner, event),
    ifMatch: 'v1',
    status: 'FEATURED',
  });
  expect(await statuses()).toEqual(['INVITED', 'ACTIVE']);
  expect(
    await guest.query(
      `{ events { nodes { id } } eventPhotos(eventId: "${event.id}") { nodes { uploader { email } } } }`,
    ),
  ).toEqual({
    events: { nodes: [{ id: event.id }] },
    eventPhotos: { nodes: [{ uploader: null }] },
  });
  expect(await guest.failureOf('photoUploadCreate', { eventId: other.id })).toBe('NOT_FOUND');
  expect(
    (await guest.request('{ jobs { totalCount } members { totalCount } }')).errors,
  ).toHaveLength(2);
});

test('guests see approved photos and their own, in lists and live', async () => {
  const owner = await newTenant(server);
  const event = await newEvent(owner);
  const [guest, another, helper] = [
    await newGuest(owner, event),
    await newGuest(owner, event),
    await newGuest(owner, event, 'MEMBER'),
  ];
  const { results, stop } = guest.subscribe(
    `subscription { eventPhotoAdded(eventId: "${event.id}") { id } }`,
  );
  const own = [];
  await eventually(async () => {
    own.unshift(await addPhoto(guest, event));
    await eventually(() => expect(results.at(-1).data.eventPhotoAdded.id).toBe(own[0]), 1000);
  });

  const [rejected, approved] = [await addPhoto(another, event), await addPhoto(another, event)];
  expect(
    await owner.failureOf('photoModerate', { id: rejected, ifMatch: 'v1', status: 'REJECTED' }),
  ).toBe('INVALID_INPUT');
  await owner.succeed('photoModerate', {
    id: rejected,
    ifMatch: 'v1',
    status: 'REJECTED',
    reason: 'Blurred',
  });
  await owner.succeed('photoModerate', { id: approved, ifMatch: 'v1', status: 'APPROVED' });
  await eventually(() => expect(results.at(-1).data.eventPhotoAdded.id).toBe(approved));
  stop();

  expect(leaksIn(results, [rejected])).toEqual([]);
  expect([await photoIds(guest, event), await photoIds(helper, event, 'status: REJECTED')]).toEqual(
    [[approved, ...own], [rejected]],
  );
  expect([
    await guest.failureOf('photoLike', { id: rejected }),
    await guest.failureOf('photoDelete', { id: approved, ifMatch: 'v2' }),
    await another.failureOf('photoDelete', { id: approved, ifMatch: 'v1' }),
  ]).toEqual(['NOT_FOUND', 'FORBIDDEN', 'PRECONDITION_FAILED']);
});

test('likes and views count once per person, and a like moves no photo past a cursor', async () => {
  const owner = await newTenant(server);
  const event = await newEvent(owner);
  const [first, second, third] = [
    await addPhoto(owner, event),
    await addPhoto(owner, event),
    await addPhoto(owner, event),
  ];
  await atOnce(6, (index) => owner.succeed(index % 2 ? 'photoLike' : 'photoView', { id: second }));
  const { eventPhotos } = await owner.query(
    `{ eventPhotos(eventId: "${event.id}", sort: MOST_LIKED, first: 2) { nodes { id likes views isLiked } pageInfo { endCursor } } }`,
  );
  expect(eventPhotos.nodes).toMatchObject([
    { id: second, likes: 1, views: 1, isLiked: true },
    { id: third },
  ]);

  await owner.succeed('photoLike', { id: first });
  await owner.succeed('photoLike', { id: second, isLiked: false });
  expect(
    await photoIds(owner, event, `sort: MOST_LIKED after: "${eventPhotos.pageInfo.endCursor}"`),
  ).toEqual([first]);
  await owner.succeed('photoDelete', { id: third, ifMatch: 'v1' });
  expect(
    (await owner.query(`{ event(slug: "${event.slug}") { stats { photos likes views uploads } } }`))
      .event.stats,
  ).toEqual({ photos: 2, likes: 1, views: 1, uploads: 3 });
});

test("an event's limits hold under races, and an abandoned upload frees its place", async () => {
  const owner = await newTenant(server);
  const { id: eventId, slug } = await newEvent(owner);
  const { limits } = (await owner.query(`{ event(slug: "${slug}") { limits { photos guests } } }`))
    .event;
  const upload = () => owner.mutate('photoUploadCreate', { eventId }, 'uploadUrl');
  const uploads = await atOnce(limits.photos + 5, upload);
  expect(tally(uploads.map(({ userErrors }) => userErrors[0]?.code))).toEqual({
    ok: limits.photos,
    PACKAGE_LIMIT_EXCEEDED: 5,
  });
  expect(
    tally(
      await atOnce(limits.guests + 3, () =>
        owner.failureOf('eventMemberInvite', { eventId, email: newEmail() }),
      ),
    ),
  ).toEqual({ ok: limits.guests, PACKAGE_LIMIT_EXCEEDED: 3 });

  const put = async (url, body) => (await fetch(url, { method: 'PUT', body })).status;
  await server.sql(
    `UPDATE tenants.photo_uploads SET expires_at = now() - interval '1 s' WHERE event_id = $1`,
    [eventId],
  );
  expect(await put(uploads.find(({ uploadUrl }) => uploadUrl).uploadUrl, await photo())).toBe(410);
  const { uploadUrl } = await upload();
  expect([await put(`${uploadUrl}x`, await photo()), await put(uploadUrl, '%PDF')]).toEqual([
    403, 415,
  ]);
  expect(tally(await atOnce(3, async () => put(uploadUrl, await photo())))).toEqual({
    201: 1,
    410: 2,
  });

  await server.sql(
    `UPDATE tenants.events SET date = '2020-01-01', created_at = '2020-01-01' WHERE id = $1`,
    [eventId],
  );
  expect((await upload()).userErrors).toMatchObject([
    { code: 'PACKAGE_LIMIT_EXCEEDED', message: expect.stringContaining('gallery days') },
  ]);
});

test('tasks keep their progress when they are reordered, and one query gives the dashboard', async () => {
  const owner = await newTenant(server);
  const member = await newMember(owner);
  const event = await newEvent(owner);
  await addPhoto(member, event);
  const [global, own] = [
    (await owner.query('{ tasks(category: PHOTO) { nodes { id } } }')).tasks.nodes[0].id,
    await newTask(owner),
  ];
  const assign = async (tasks) =>
    (
      await owner.succeed(
        'eventTasksAssign',
        { eventId: event.id, tasks },
        'event { taskProgress tasks { id progress task { id } } }',
      )
    ).event;

  const { tasks } = await assign([{ taskId: global, assigneeId: member.userId }, { taskId: own }]);
  expect(await member.failureOf('eventTaskUpdate', { id: tasks[1].id, progress: 10 })).toBe(
    'FORBIDDEN',
  );
  await member.succeed('eventTaskUpdate', { id: tasks[0].id, progress: 100 });
  expect(await assign([{ taskId: own }, { taskId: global }])).toMatchObject({
    taskProgress: 50,
    tasks: [{ task: { id: own } }, { progress: 100 }],
  });

  expect(
    (
      await member.query(
        '{ viewer { tenant { creditBalance { available } plan { name } dashboard { activeEvents newPhotos taskProgress } } } }',
      )
    ).viewer.tenant,
  ).toEqual({
    creditBalance: { available: 200 },
    plan: { name: 'Free' },
    dashboard: { activeEvents: 1, newPhotos: 1, taskProgress: 50 },
  });
  expect((await assign([])).tasks).toEqual([]);
});
