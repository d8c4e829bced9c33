import { once } from 'node:events';
import { onSchedule } from '../../platform/queue/tasks.js';
import { atMost } from '../../platform/repeat.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { administrationResolvers } from './administration/administration.resolvers.js';
import { AuditEntry } from './administration/audit-entry.entity.js';
import { auditHandler } from './administration/audit-log.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { apiKeyResolvers } from './api-keys/api-key.resolvers.js';
import { Invitation } from './members/invitation.entity.js';
import { memberResolvers } from './members/member.resolvers.js';
import { createTenantTables } from './migrations/0001-tenants.js';
import { createEventTables } from './migrations/0002-events.js';
import { OauthClient } from './oauth/oauth-client.entity.js';
import { oauthResolvers } from './oauth/oauth-clients.js';
import { oauthRoutes } from './oauth/oauth-routes.js';
import { EventMember, PhotoEvent } from './photo-events/event.entities.js';
import { eventById } from './photo-events/event.loaders.js';
import { eventResolvers } from './photo-events/event.resolvers.js';
import { photoUploadRoute } from './photos/photo-uploads.js';
import { Photo, PhotoUpload } from './photos/photo.entity.js';
import { photoResolvers } from './photos/photo.resolvers.js';
import { photoFiles } from './photos/photos.js';
import { pruneExpired } from './prune.js';
import { RefreshToken, Session } from './sessions/session.entities.js';
import { sessionResolvers } from './sessions/session.resolvers.js';
import { tenantSettings } from './settings.js';
import { seedTasks } from './tasks/event-tasks.js';
import { EventTask, TaskTemplate } from './tasks/task.entities.js';
import { taskResolvers } from './tasks/task.resolvers.js';
import { Membership, Tenant } from './tenants/tenant.entities.js';
import { tenantById } from './tenants/tenant.loaders.js';
import { tenantResolvers } from './tenants/tenant.resolvers.js';
import { passwordResetMail } from './users/account-recovery.js';
import { User } from './users/user.entity.js';
import { userById } from './users/user.loaders.js';
import { userResolvers } from './users/user.resolvers.js';
import { deliveryLag, webhookHandler } from './webhooks/deliveries.js';
import { finishDeliveries, webhookDelivery } from './webhooks/sender.js';
import { WebhookDelivery, WebhookEndpoint } from './webhooks/webhook.entities.js';
import { webhookResolvers } from './webhooks/webhook.resolvers.js';

export { authenticate } from './authenticate.js';

export const tenants: Subgraph = {
  name: 'tenants',
  tables: [
    Tenant,
    User,
    Membership,
    Invitation,
    Session,
    RefreshToken,
    ApiKey,
    OauthClient,
    AuditEntry,
    PhotoEvent,
    EventMember,
    Photo,
    PhotoUpload,
    TaskTemplate,
    EventTask,
    WebhookEndpoint,
    WebhookDelivery,
  ],
  migrations: [createTenantTables, createEventTables],
  resolvers: [
    tenantResolvers,
    userResolvers,
    sessionResolvers,
    apiKeyResolvers,
    oauthResolvers,
    memberResolvers,
    administrationResolvers,
    eventResolvers,
    photoResolvers,
    taskResolvers,
    webhookResolvers,
  ],
  entities: { Tenant: tenantById, User: userById, Event: eventById },
  routes: [...oauthRoutes, photoUploadRoute],
  tasks: [
    passwordResetMail,
    webhookDelivery,
    onSchedule('tenants.prune-expired', '17 3 * * *', pruneExpired),
  ],
  gauges: [deliveryLag],
  handlers: [auditHandler, webhookHandler],
  background: [
    (_, stopping) => once(stopping, 'abort').then(() => atMost(2000, finishDeliveries())),
  ],
  settings: [tenantSettings],
  seed: seedTasks,
  files: photoFiles,
};
