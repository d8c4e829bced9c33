import { WebSocketServer } from 'ws';
import { formOf, useHttpServer, withStatus } from '../support/http-server.js';
import { quarters } from '../support/images.js';

export const MODEL = 'sd15.safetensors';

const OBJECT_INFO = {
  CheckpointLoaderSimple: { python_module: 'nodes', input: { required: { ckpt_name: [[MODEL]] } } },
  ...Object.fromEntries(
    ['KSampler', 'CLIPTextEncode', 'LoadImage', 'SaveImage', 'PreviewImage'].map((name) => [
      name,
      { python_module: 'nodes', input: {} },
    ]),
  ),
  VHS_VideoCombine: { python_module: 'custom_nodes.ComfyUI-VideoHelperSuite', input: {} },
};

/** A small text-to-image graph in API format. */
export function comfyGraph({ text = 'a lake', seed = 1, model = MODEL, more = {} } = {}) {
  return {
    1: { class_type: 'CheckpointLoaderSimple', inputs: { ckpt_name: model } },
    2: { class_type: 'CLIPTextEncode', inputs: { text, clip: ['1', 1] } },
    3: { class_type: 'KSampler', inputs: { seed, steps: 4, model: ['1', 0], positive: ['2', 0] } },
    4: { class_type: 'SaveImage', inputs: { filename_prefix: 'out', images: ['3', 0] } },
    ...more,
  };
}

/**
 * ComfyUI's server, after its server.py: one prompt at a time, a history, and a socket that replays
 * nothing. A prompt's text steers it: "hold" waits half-way until `release`, and "raise X" fails.
 */
export function useComfyUi() {
  const sockets = new Map();
  const files = new Map();
  const cache = new Map();
  let [pending, history, running] = [[], new Map(), undefined];

  const send = ({ id, clientId }, type, data = {}) =>
    sockets.get(clientId)?.send(JSON.stringify({ type, data: { ...data, prompt_id: id } }));

  async function work() {
    while (!running && pending.length > 0) {
      const prompt = (running = pending.shift());
      const entry = await execute(prompt);
      if (running !== prompt) return;
      send(prompt, entry.status.messages[0][0]);
      history.set(prompt.id, entry);
      running = undefined;
      send(prompt, 'executing', { node: null });
    }
  }

  async function execute(prompt) {
    const nodes = Object.entries(prompt.graph);
    const ended = (type, data, outputs = {}) => ({
      outputs,
      status: {
        status_str: type === 'execution_success' ? 'success' : 'error',
        messages: [[type, data]],
      },
    });
    const signature = JSON.stringify(prompt.graph);
    if (cache.has(signature)) {
      send(prompt, 'execution_cached', { nodes: nodes.map(([id]) => id) });
      return ended('execution_success', {}, cache.get(signature));
    }

    const text = prompt.graph[2].inputs.text;
    for (const node of ['1', '2', '3']) send(prompt, 'executing', { node });
    send(prompt, 'progress', { node: '3', value: 2, max: 4 });
    sockets.get(prompt.clientId)?.send(Buffer.from([0, 0, 0, 1, 0, 0, 0, 1, 255]));
    if (
      text.startsWith('hold') &&
      (await new Promise((resolve) => (prompt.resume = resolve))) === 'interrupt'
    ) {
      return ended('execution_interrupted', { node_id: '3' });
    }
    if (text.startsWith('raise ')) {
      return ended('execution_error', {
        node_id: '3',
        node_type: 'KSampler',
        exception_type: 'RuntimeError',
        exception_message: text.slice(6),
        traceback: ['  File "nodes.py", line 1\n'],
      });
    }

    const outputs = {};
    for (const [id, { class_type: kind }] of nodes) {
      const file = (extension, type, content) => {
        files.set(`${prompt.id}-${id}.${extension}`, content);
        return [{ filename: `${prompt.id}-${id}.${extension}`, subfolder: '', type }];
      };
      const png = await quarters()
        .withExif({})
        .withXmp(`<graph>${signature.length}</graph>`)
        .png()
        .toBuffer();
      if (kind === 'SaveImage' && text !== 'nothing')
        outputs[id] = { images: file('png', 'output', png) };
      if (kind === 'PreviewImage') outputs[id] = { images: file('png', 'temp', png) };
      if (kind === 'VHS_VideoCombine')
        outputs[id] = { gifs: file('mp4', 'output', Buffer.from('a video')), animated: [true] };
    }
    cache.set(signature, outputs);
    return ended('execution_success', {}, outputs);
  }

  function queuePrompt(request, response) {
    const { prompt: graph, prompt_id: id, client_id: clientId } = request.json();
    const error = {
      type: 'value_not_in_list',
      message: 'Value not in list',
      details: 'sampler_name',
    };
    const nodeErrors = graph[3].inputs.sampler_name
      ? { 3: { class_type: 'KSampler', errors: [error] } }
      : {};
    if (graph[3].inputs.sampler_name === 'all bad')
      return withStatus(response, 400, { error, node_errors: nodeErrors });
    const prompt = { id, clientId, graph, text: request.body.toString() };
    comfy.prompts.push(prompt);
    pending.push(prompt);
    void work();
    return { prompt_id: id, number: comfy.prompts.length, node_errors: nodeErrors };
  }

  const comfy = useHttpServer(async (request, response) => {
    const { method, path, query } = request;
    const item = ({ id }) => [0, id, {}, {}, []];
    if (path.startsWith('/history/'))
      return history.has(path.slice(9)) ? { [path.slice(9)]: history.get(path.slice(9)) } : {};
    switch (`${method} ${path}`) {
      case 'GET /system_stats':
        return { system: { comfyui_version: '0.3.64' }, devices: [] };
      case 'GET /object_info':
        return OBJECT_INFO;
      case 'GET /queue':
        return { queue_running: running ? [item(running)] : [], queue_pending: pending.map(item) };
      case 'POST /prompt':
        return comfy.trouble?.(response) ?? queuePrompt(request, response);
      case 'POST /queue':
        pending = pending.filter(({ id }) => !request.json().delete.includes(id));
        return {};
      case 'POST /interrupt':
        // As older servers do, it stops whatever is running.
        running?.resume?.('interrupt');
        return {};
      case 'POST /upload/image': {
        const image = (await formOf(request)).get('image');
        comfy.uploads.set(`renamed-${image.name}`, Buffer.from(await image.arrayBuffer()));
        return { name: `renamed-${image.name}`, subfolder: '', type: 'input' };
      }
      case 'GET /view':
        return files.has(query.get('filename'))
          ? response.end(files.get(query.get('filename')))
          : withStatus(response, 404, {});
      default:
        return withStatus(response, 404, {});
    }
  });

  const socketServer = new WebSocketServer({
    server: comfy.server,
    verifyClient: () => comfy.hasSocket,
  });
  socketServer.on('connection', (socket, { url }) =>
    sockets.set(new URL(url, comfy.url).searchParams.get('clientId'), socket),
  );
  afterAll(() => socketServer.clients.forEach((socket) => socket.terminate()));

  return Object.assign(comfy, {
    prompts: [],
    uploads: new Map(),
    hasSocket: true,
    /** Answers `POST /prompt` in the server's place. */
    trouble: undefined,
    running: () => running,
    pending: () => pending,
    release: () => running?.resume?.(),
    restart() {
      [pending, history, running] = [[], new Map(), undefined];
      socketServer.clients.forEach((socket) => socket.terminate());
    },
  });
}
