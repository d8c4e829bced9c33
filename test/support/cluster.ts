import { freePort } from '../../cli/free-port.js';
import { Client } from './client.js';
import { launchAtelier } from './command.js';
import { eventually } from './eventually.js';
import { OPERATOR_KEY } from './server.js';

/** One `atelier serve`, which keeps its ports when it is started again. */
class Node {
  running;
  isStopping = false;
  /** What it wrote each time that it ended unasked. */
  crashes = [];

  constructor(
    public args,
    public env,
  ) {
    this.url = `http://127.0.0.1:${env.ATELIER_PORT}`;
  }

  async start() {
    this.isStopping = false;
    const running = (this.running = launchAtelier(this.args, { env: this.env }));
    await eventually(
      () =>
        expect(running.stdout.includes('"msg":"ready"') || running.child.exitCode !== null).toBe(
          true,
        ),
      100_000,
    );
    if (running.child.exitCode !== null)
      throw new Error(`${this.args} did not start:\n${running.output}`);
    void running.ended.then(() => this.isStopping || this.crashes.push(running.stderr));
    return this;
  }

  async stop(signal = 'SIGTERM') {
    this.isStopping = true;
    this.running?.child.kill(signal);
    await this.running?.ended;
  }

  get anonymous() {
    return new Client(this);
  }

  get operator() {
    return new Client(this, OPERATOR_KEY);
  }
}

/** Gives the function that makes a process of a cluster. All are killed when the test file ends. */
export function useCluster() {
  const nodes = [];
  afterEach(() => expect(nodes.flatMap(({ crashes }) => crashes)).toEqual([]));
  afterAll(() => Promise.all(nodes.map((node) => node.stop('SIGKILL'))));
  return async (args, env) => {
    const own = {
      ATELIER_HOST: '127.0.0.1',
      ATELIER_PORT: `${await unusedPort()}`,
      ATELIER_METRICS_HOST: '127.0.0.1',
      ATELIER_METRICS_PORT: `${await unusedPort()}`,
    };
    nodes.push(new Node(args, { ...env, ...own, ATELIER_OPERATOR_KEY: OPERATOR_KEY }));
    return nodes.at(-1);
  };
}

let lastPort = 10_000 + Number(process.env.JEST_WORKER_ID) * 2000;

/** Below the range that outgoing connections use, so none takes it while its process is down. */
export function unusedPort() {
  return freePort('127.0.0.1', ++lastPort).catch(unusedPort);
}
