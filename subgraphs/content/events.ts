import { defineEvent } from '../../platform/events/events.js';
import type { SocialIdentity } from './resolver-types.generated.js';

export const outputCompleted = defineEvent<{ outputId: string; jobId: string | null }>(
  'output.completed',
);
export const deckPublished = defineEvent<{ deckId: string }>('deck.published');
export const custodyClaimed = defineEvent<{ userId: string; socialIdentity: SocialIdentity }>(
  'custody.claimed',
);
export const kioskChanged = defineEvent<{ isEnabled: boolean; dailyCreditCap: number }>(
  'kiosk.changed',
);
