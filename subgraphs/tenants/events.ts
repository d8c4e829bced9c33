import type { Role } from '../../platform/access/principal.js';
import { defineEvent } from '../../platform/events/events.js';

export const tenantCreated = defineEvent<{ ownerId: string }>('tenant.created');
export const apiKeyCreated = defineEvent<{ apiKeyId: string; role: Role }>('api_key.created');
export const apiKeyRevoked = defineEvent<{ apiKeyId: string }>('api_key.revoked');
