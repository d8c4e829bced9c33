import type { Transaction } from '../../../platform/context.js';
import { insertRow, type Row } from '../../../platform/database/rows.js';
import { Plan } from './plan.entity.js';

const GB = 1024 ** 3;

const DEFAULT_PLANS: Omit<Plan, keyof Row | 'position'>[] = [
  {
    key: 'free',
    name: 'Free',
    description: 'For trying things out.',
    isDefault: true,
    monthlyCredits: 200,
    features: [],
    limits: {
      apiKeys: 5,
      eventGuests: 20,
      eventPhotos: 50,
      galleryDays: 14,
      eventsPerMonth: 1,
      freeSamplesPerMonth: 15,
      runningJobs: 4,
      seats: 3,
      storageBytes: 2 * GB,
      webhookEndpoints: 3,
      jobsPerMinute: 30,
      reportsPerMinute: 10,
      styleRequestsPerMinute: 5,
      subscriptionsPerMinute: 300,
      tenantRequestsPerMinute: 100,
      uploadsPerMinute: 10,
      userRequestsPerHour: 1000,
    },
  },
  {
    key: 'pro',
    name: 'Pro',
    description: 'For teams in production.',
    isDefault: false,
    monthlyCredits: 3000,
    features: ['analytics', 'upscale'],
    limits: {
      apiKeys: 50,
      eventsPerMonth: 20,
      freeSamplesPerMonth: 200,
      runningJobs: 32,
      seats: 25,
      storageBytes: 200 * GB,
      webhookEndpoints: 20,
      jobsPerMinute: 1200,
      reportsPerMinute: 60,
      styleRequestsPerMinute: 120,
      subscriptionsPerMinute: 3000,
      tenantRequestsPerMinute: 3000,
      uploadsPerMinute: 120,
      userRequestsPerHour: 50_000,
    },
  },
];

/** Fills an empty catalog. One that has plans is the operator's, and is left alone. */
export async function seedDefaultCatalog(tx: Transaction): Promise<void> {
  if (await tx.db.exists(Plan)) return;
  for (const [position, plan] of DEFAULT_PLANS.entries()) {
    await insertRow(tx, Plan, { ...plan, position });
  }
}
