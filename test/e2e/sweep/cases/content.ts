import { endedJob, startStyleJob, styleInput, uploadPhoto } from '../../../support/images.js';

const imageId = async (owner) => (await uploadPhoto(owner)).id;

async function outputId(owner) {
  const { outputs } = await endedJob(owner, await startStyleJob(owner), 'outputs { id }');
  return outputs[0].id;
}

export const fields = {
  image: async (owner) => ({ args: { id: await imageId(owner) } }),
  images: async (owner) => void (await imageId(owner)),
  imageResize: async (owner) => ({ args: { input: { imageId: await imageId(owner), width: 10 } } }),
  imageUpscale: async (owner) => ({ args: { input: { imageId: await imageId(owner) } } }),
  imageStyleApply: async (owner) => ({ args: { input: await styleInput(owner) } }),
  styles: () => ({}),
  output: async (owner) => ({ args: { id: await outputId(owner) } }),
};

export const entities = {};
