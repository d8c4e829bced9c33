import { getOperationAST, parse } from 'graphql';
import { createClient } from 'graphql-ws';

const endpoint = new URL('graphql', location.href);

function isSubscription({ query, operationName }) {
  try {
    return getOperationAST(parse(query), operationName)?.operation === 'subscription';
  } catch {
    return false;
  }
}

/** A browser cannot set a WebSocket's headers, so they travel as connection parameters. */
function subscribe(operation, headers) {
  const url = endpoint.href.replace(/^http/, 'ws');
  return createClient({ url, connectionParams: headers, retryAttempts: 0 }).iterate(operation);
}

async function post(operation, headers) {
  const response = await fetch(endpoint, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(operation),
  });
  return response.json();
}

export function createFetcher(onData) {
  return async (operation, { headers = {} } = {}) => {
    if (isSubscription(operation)) return subscribe(operation, headers);
    // The schema is public, so an expired token need not hide it.
    const result = await post(
      operation,
      operation.operationName === 'IntrospectionQuery' ? {} : headers,
    );
    if (result.data) onData(result.data);
    return result;
  };
}

export async function uploadImage(file, headers) {
  const body = new FormData();
  body.append('image', file);
  const response = await fetch('api/images/upload', { method: 'POST', headers, body });
  return response.json();
}
