// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Reference as Job } from '../../platform/subgraph.js';
export type { Collection } from './collections/collection.entity.js';
export type { Deck, Deck as PublishedDeck } from './decks/deck.entity.js';
export type { UploadedFile as File } from './files/file.entity.js';
export type { Image, Image as KioskImage } from './images/image.entity.js';
export type { Kiosk, Kiosk as KioskSettings } from './kiosk/kiosk.entity.js';
export type {
  Output as KioskStyling,
  Output,
  Output as PublishedOutput,
} from './outputs/output.entity.js';
export type { Style } from './styles/style.entity.js';
