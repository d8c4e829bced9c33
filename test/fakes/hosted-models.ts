import { formOf, useHttpServer } from '../support/http-server.js';
import { quarters } from '../support/images.js';

export const PROVIDER_KEY = 'the-operators-provider-key';

const png = await quarters().png().toBuffer();
const image = png.toString('base64');

/** Each provider's answer to a prompt. The prompts "filtered" and "nothing" get its way of saying so. */
const ANSWERS = {
  '/glif': ({ inputs }, prompt, url) => {
    if (prompt === 'filtered') return { inputs, output: null, error: 'NSFW content detected' };
    const output = prompt === 'nothing' ? '' : `${url}/picture.png`;
    return {
      inputs,
      output,
      price: '0.25',
      outputFull: { type: 'IMAGE', value: output },
      nodes: [{ name: 'draw' }],
    };
  },
  '/openai/chat/completions': (_, prompt) => ({
    choices: [
      {
        finish_reason: prompt === 'filtered' ? 'content_filter' : 'stop',
        message: { role: 'assistant', content: prompt === 'nothing' ? '' : `About ${prompt}` },
      },
    ],
  }),
  '/openai/images/generations': (_, prompt) =>
    prompt === 'filtered'
      ? { status: 400, error: { code: 'moderation_blocked', message: 'Rejected.' } }
      : { data: prompt === 'nothing' ? [] : [{ b64_json: image }] },
  '/openai/images/edits': (_, __, url) => ({ data: [{ url: `${url}/picture.png` }] }),
  '/gemini/v1beta/models/a-model:generateContent': ({ generationConfig }, prompt) => {
    if (prompt === 'filtered') return { promptFeedback: { blockReason: 'SAFETY' } };
    if (prompt === 'nothing') return { candidates: [{ finishReason: 'NO_IMAGE' }] };
    const part =
      generationConfig.responseModalities[0] === 'IMAGE'
        ? { inlineData: { mimeType: 'image/png', data: image } }
        : { text: `About ${prompt}` };
    return { candidates: [{ finishReason: 'STOP', content: { parts: [part] } }] };
  },
  '/stability/v2beta/stable-image/generate/core': (_, prompt) => ({
    image: prompt === 'nothing' ? undefined : image,
    seed: 7,
    finish_reason: prompt === 'filtered' ? 'CONTENT_FILTERED' : 'SUCCESS',
  }),
  '/http': (_, prompt, url) => ({ output: prompt === 'nothing' ? [] : [`${url}/picture.png`] }),
};

/** Glif, OpenAI, Gemini, Stability and a plain HTTP API, each under its own path. */
export function useHostedModels() {
  const hosted = useHttpServer(async (request, response) => {
    const { method, path, headers } = request;
    if (path === '/picture.png') return response.setHeader('content-type', 'image/png').end(png);
    if (method === 'GET') return { data: [], models: [] };

    const body = headers['content-type'].startsWith('multipart')
      ? Object.fromEntries(await formOf(request))
      : request.json();
    const prompt =
      body.prompt ??
      body.messages?.at(-1).content ??
      body.contents?.[0].parts[0].text ??
      Object.values(body.inputs)[0];
    const key = headers['x-goog-api-key'] ?? headers.authorization?.replace('Bearer ', '');
    const call = {
      path,
      key,
      body,
      prompt,
      headers,
      text: request.body.toString(),
      at: Date.now(),
      isOpen: true,
    };
    hosted.calls.push(call);
    response.on('close', () => (call.isOpen = false));
    if (String(prompt).startsWith('hold')) await new Promise((resolve) => (call.release = resolve));

    const { status = 200, ...answer } =
      hosted.trouble?.(response, key) ?? ANSWERS[path](body, prompt, hosted.url);
    if (status !== 200) response.statusCode = status;
    return answer;
  });

  return Object.assign(hosted, {
    calls: [],
    /** Answers in the provider's place. */
    trouble: undefined,
    callsAbout: (prompt) => hosted.calls.filter((call) => call.prompt === prompt),
    env: () => ({
      GLIF_BASE_URL: `${hosted.url}/glif`,
      OPENAI_BASE_URL: `${hosted.url}/openai`,
      GEMINI_BASE_URL: `${hosted.url}/gemini`,
      STABILITY_BASE_URL: `${hosted.url}/stability`,
      ...Object.fromEntries(
        ['GLIF_API_TOKEN', 'OPENAI_API_KEY', 'GEMINI_API_KEY', 'STABILITY_API_KEY'].map((name) => [
          name,
          PROVIDER_KEY,
        ]),
      ),
    }),
  });
}
