import type { Role } from '../../platform/access/principal.js';
import { defineEvent } from '../../platform/events/events.js';
import type { EventStatus, PhotoStatus } from './resolver-types.generated.js';

export const tenantCreated = defineEvent<{ ownerId: string }>('tenant.created');
export const apiKeyCreated = defineEvent<{ apiKeyId: string; role: Role }>('api_key.created');
export const apiKeyRevoked = defineEvent<{ apiKeyId: string }>('api_key.revoked');

export const memberInvited = defineEvent<{ invitationId: string; role: Role }>('member.invited');
export const memberJoined = defineEvent<{ userId: string; role: Role }>('member.joined');
export const memberRoleChanged = defineEvent<{ userId: string; from: Role; to: Role }>(
  'member.role_changed',
);
export const memberRemoved = defineEvent<{ userId: string }>('member.removed');
export const settingsChanged = defineEvent<{ changed: string[] }>('settings.changed');
export const tenantExported = defineEvent<object>('tenant.exported');
export const webhookEndpointChanged = defineEvent<{
  endpointId: string;
  change: 'created' | 'updated' | 'deleted';
}>('webhook_endpoint.changed');
export const eventCreated = defineEvent<{ eventId: string }>('event.created');
export const eventUpdated = defineEvent<{ eventId: string; status: EventStatus }>('event.updated');
export const photoUploaded = defineEvent<{ eventId: string; photoId: string }>('photo.uploaded');
export const photoModerated = defineEvent<{
  eventId: string;
  photoId: string;
  status: PhotoStatus;
}>('photo.moderated');
