import { Client } from './client.js';
import { photo } from './images.js';
import { tokenIn } from './mail.js';
import { newEmail, PASSWORD } from './tenants.js';

export async function inviteMember(owner, { email = newEmail(), role = 'MEMBER' } = {}) {
  const { invitation, url } = await owner.succeed(
    'memberInvite',
    { email, role },
    'invitation { id } url',
  );
  return { id: invitation.id, email, token: tokenIn(url) };
}

/** A client signed in through an invitation. */
export async function accept(server, token) {
  const { accessToken, refreshToken, user } = await server.anonymous.succeed(
    'invitationAccept',
    { token, password: PASSWORD },
    'accessToken refreshToken user { id email }',
  );
  return Object.assign(new Client(server, accessToken), {
    refreshToken,
    userId: user.id,
    email: user.email,
  });
}

export async function newEvent(owner, input = {}) {
  return (
    await owner.succeed(
      'eventCreate',
      { title: 'A party', date: '2031-05-01', status: 'ACTIVE', ...input },
      'event { id slug etag }',
    )
  ).event;
}

export async function newGuest(owner, event, role = 'GUEST') {
  const { url } = await owner.succeed(
    'eventMemberInvite',
    { eventId: event.id, email: newEmail(), role },
    'url',
  );
  return accept(owner.server, tokenIn(url));
}

/** Uploads a photo to an event, and gives its id. */
export async function addPhoto(client, event) {
  const { photoId, uploadUrl } = await client.succeed(
    'photoUploadCreate',
    { eventId: event.id },
    'photoId uploadUrl',
  );
  expect((await fetch(uploadUrl, { method: 'PUT', body: await photo() })).status).toBe(201);
  return photoId;
}

export async function newTask(owner, input = {}) {
  return (
    await owner.succeed(
      'taskCreate',
      { title: 'Hang the lights', category: 'SETUP', ...input },
      'task { id }',
    )
  ).task.id;
}
