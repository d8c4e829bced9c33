import {
  completedOutput,
  developCollection,
  endedOutput,
  kioskVisitor,
  MP4,
  newCollection,
  newDeck,
  pendingOutput,
  uploadBase64,
} from '../../../support/content.js';
import { styleInput, uploadPhoto } from '../../../support/images.js';
import { newKey } from '../../../support/tenants.js';

const imageId = async (owner) => (await uploadPhoto(owner)).id;
const fileId = async (owner) =>
  (await uploadBase64(owner, { data: MP4.toString('base64'), relationType: 'clip' })).data.id;
const IDENTITY = { platform: 'FARCASTER', accountId: '42' };

const byId = (make) => async (owner) => ({ args: { id: await make(owner) } });
const withId =
  (make, more = {}) =>
  async (owner) => ({ args: { input: { id: await make(owner), ...more } } });
const listing = (make) => async (owner) => void (await make(owner));
const onCollection = async (owner) => ({
  args: { input: { collectionId: await newCollection(owner) } },
});

async function styleId(owner) {
  const input = { title: owner.name, workflow: 'image-style', parameters: { filter: 'noir' } };
  return (await owner.succeed('styleCreate', input, 'style { id }')).style.id;
}

/** A kiosk answers its own pages only, so the others, who send no origin, must get nothing. */
async function atKiosk(owner) {
  const visitor = await kioskVisitor(owner);
  const input = await visitor.styleInput();
  const { id } = (await visitor.succeed('kioskStyleApply', input, 'kioskStyling { id }'))
    .kioskStyling;
  await endedOutput(owner, id);
  const args = { kioskId: visitor.kioskId, id };
  await visitor.succeed('kioskStylingKeep', args);
  return { as: visitor, args, input, isShared: true };
}

async function kioskCase(owner, argsOf = ({ args }) => args) {
  const found = await atKiosk(owner);
  return { ...found, args: argsOf(found) };
}

export const fields = {
  image: byId(imageId),
  images: listing(imageId),
  imageAdded: (owner) => ({ trigger: () => imageId(owner) }),
  imageResize: async (owner) => ({ args: { input: { imageId: await imageId(owner), width: 10 } } }),
  imageUpscale: async (owner) => ({ args: { input: { imageId: await imageId(owner) } } }),
  imageKeep: withId(imageId),
  imageUpdate: withId(imageId, { isPublic: true }),
  imageDelete: withId(imageId),
  imageStyleApply: async (owner) => ({ args: { input: await styleInput(owner) } }),
  imageStyleApplyBatch: async (owner) => ({
    args: { input: { imageIds: [await imageId(owner)], styleIds: [await styleId(owner)] } },
  }),
  styles: listing(styleId),
  styleCreate: async (owner) => ({
    args: {
      input: { title: 'Mine', workflow: 'image-resize', previewImageId: await imageId(owner) },
    },
  }),
  styleUpdate: withId(styleId, { title: 'Changed' }),

  output: byId(completedOutput),
  outputs: listing(completedOutput),
  outputCreate: async (owner) => ({ args: { input: { deckId: await newDeck(owner) } } }),
  outputComplete: withId(pendingOutput, { text: 'done' }),
  outputFail: withId(pendingOutput, { message: 'no luck' }),
  outputHide: withId(completedOutput),
  outputDelete: withId(completedOutput),
  outputMove: async (owner) => withId(completedOutput, { deckId: await newDeck(owner) })(owner),
  async outputDevelop(owner) {
    const id = await completedOutput(owner, {}, { fileId: await imageId(owner) });
    return { args: { input: { id, collectionId: await developCollection(owner.server) } } };
  },

  deck: byId(newDeck),
  decks: listing(newDeck),
  deckCreate: async (owner) => ({
    args: { input: { name: 'Mine', collectionId: await newCollection(owner) } },
  }),
  deckUpdate: withId(newDeck, { name: 'Changed' }),
  deckPublish: withId(newDeck),
  deckLock: withId(newDeck),
  deckArchive: withId(newDeck),
  async publishedDeck(owner) {
    const [id, unpublished] = [await newDeck(owner), await newDeck(owner)];
    await owner.succeed('deckPublish', { id });
    return { args: { id }, othersArgs: { id: unpublished } };
  },

  collection: byId(newCollection),
  collections: listing(newCollection),
  developCollections: listing(({ server }) => developCollection(server)),
  collectionCreate: async (owner) => ({
    args: {
      input: {
        title: 'Mine',
        workflow: 'image-resize',
        variables: [{ name: 'image' }],
        coverImageId: await imageId(owner),
      },
    },
  }),
  collectionCreateSimple: () => ({
    args: {
      input: { socialIdentity: IDENTITY, variables: [], jobType: 'FETCH_API', template: {} },
    },
  }),
  collectionUpdate: withId(newCollection, { title: 'Changed' }),
  collectionGenerate: onCollection,
  collectionSamplesGenerate: onCollection,

  custodyTokenCreate: async (owner) => ({
    as: await newKey(owner, { isServiceKey: true }),
    args: { input: { socialIdentity: IDENTITY } },
  }),
  async custodyClaim(owner) {
    await newDeck(owner, { socialIdentity: IDENTITY });
    const key = await newKey(owner, { isServiceKey: true });
    return {
      args: {
        input: {
          token: (await key.succeed('custodyTokenCreate', { socialIdentity: IDENTITY }, 'token'))
            .token,
        },
      },
    };
  },

  file: byId(fileId),
  files: listing(fileId),
  fileUploadCreate: () => ({ args: { input: { bytes: 10 } } }),
  fileUploadComplete: withId(fileId),
  fileDelete: withId(fileId),

  kioskSettings: listing(kioskVisitor),
  kioskSettingsUpdate: async (owner) => (
    await kioskVisitor(owner),
    { args: { input: { isEnabled: false } } }
  ),
  kiosk: (owner) => kioskCase(owner, ({ args }) => ({ id: args.kioskId })),
  kioskImage: (owner) => kioskCase(owner),
  kioskStyling: (owner) => kioskCase(owner),
  kioskStylingUpdated: (owner) => kioskCase(owner),
  kioskStyleApply: (owner) => kioskCase(owner, ({ input }) => ({ input })),
  kioskStylingKeep: (owner) => kioskCase(owner, ({ args }) => ({ input: args })),
  async kioskImageAdded(owner) {
    const { as, args } = await atKiosk(owner);
    return {
      as,
      args: { kioskId: args.kioskId },
      trigger: () => owner.succeed('imageUpdate', { id: args.id, isPublic: true }),
    };
  },
};

export const entities = {};
