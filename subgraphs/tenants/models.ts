// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Principal as Viewer } from '../../platform/access/principal.js';
export type { AuditEntry } from './administration/audit-entry.entity.js';
export type { ApiKey } from './api-keys/api-key.entity.js';
export type { Invitation } from './members/invitation.entity.js';
export type { OauthClient } from './oauth/oauth-client.entity.js';
export type { EventMember, PhotoEvent as Event } from './photo-events/event.entities.js';
export type { Photo } from './photos/photo.entity.js';
export type { EventTask, TaskTemplate as Task } from './tasks/task.entities.js';
export type { Membership, Tenant, Tenant as TenantSettings } from './tenants/tenant.entities.js';
export type { User, User as UserPreferences } from './users/user.entity.js';
export type { WebhookDelivery, WebhookEndpoint } from './webhooks/webhook.entities.js';
