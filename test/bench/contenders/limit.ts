// The limit: one handler with no GraphQL, which runs the same SQL and writes the same JSON.
import { json } from 'node:stream/consumers';
import { createContext } from '../../../platform/context.js';
import { signFileUrl } from '../../../platform/storage/file-urls.js';
import { holdFor } from '../../../subgraphs/billing/credits/credit.loaders.js';
import { deckById, outputsOfDeck } from '../../../subgraphs/content/decks/deck.loaders.js';
import { briefJobById } from '../../../subgraphs/jobs/jobs/job.loaders.js';
import { userById } from '../../../subgraphs/tenants/users/user.loaders.js';
import { callerOf, platform, serve } from './front.js';

async function readDeck(ctx, id) {
  const deck = await deckById(ctx, id);
  const { nodes: outputs } = await outputsOfDeck(ctx, id, { first: 20 });
  const [jobs, holds] = await Promise.all(
    [briefJobById, holdFor].map((load) =>
      Promise.all(outputs.map(({ jobId }) => load(ctx, jobId))),
    ),
  );
  const owners = await Promise.all(jobs.map(({ userId }) => userById(ctx, userId)));
  const nodes = outputs.map(({ id, status, file }, at) => ({
    id,
    status,
    url: signFileUrl(ctx, file.key),
    job: {
      id: jobs[at].id,
      status: jobs[at].status,
      creditsCharged: holds[at].amount,
      owner: { id: owners[at].id, email: owners[at].email },
    },
  }));
  return { id, name: deck.name, outputs: { nodes } };
}

serve(async (request, response) => {
  const { variables } = await json(request);
  const deck = await readDeck(
    createContext(platform, await callerOf(request.headers.authorization)),
    variables.id,
  );
  response.setHeader('content-type', 'application/json').end(JSON.stringify({ data: { deck } }));
});
