import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createElement as h, useMemo, useState } from 'react';
import { createRoot } from 'react-dom/client';
import example from './example.graphql';
import { createFetcher, uploadImage } from './fetcher.js';

function parseOrEmpty(json) {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

/** An update for an editor of JSON that sets the values that are present, and keeps the rest. */
const merging = (values) => (json) => {
  const present = Object.entries(values).filter(([, value]) => value);
  if (present.length === 0) return json;
  return JSON.stringify({ ...parseOrEmpty(json), ...Object.fromEntries(present) }, null, 2);
};

function randomHex(bytes) {
  return [...crypto.getRandomValues(new Uint8Array(bytes))]
    .map((byte) => byte.toString(16))
    .join('');
}

function UploadButton({ headers, onUploaded }) {
  const [label, setLabel] = useState('Upload a photo');
  async function onChange({ target }) {
    const { data, error } = await uploadImage(target.files[0], parseOrEmpty(headers));
    target.value = '';
    setLabel(error ? error.message : 'Uploaded. Upload another');
    if (data) onUploaded(data.id);
  }
  const input = h('input', { type: 'file', hidden: true, onChange });
  return h(
    'label',
    { className: 'graphiql-button', style: { fontSize: 14, whiteSpace: 'nowrap' } },
    label,
    input,
  );
}

function App() {
  const [headers, setHeaders] = useState('');
  const [variables, setVariables] = useState(() =>
    merging({ email: `you-${randomHex(4)}@example.com`, password: randomHex(12) })(''),
  );
  const fetcher = useMemo(
    () =>
      createFetcher((data) => {
        const [{ accessToken, job } = {}] = Object.values(data).filter(Boolean);
        setHeaders(merging({ Authorization: accessToken && `Bearer ${accessToken}` }));
        setVariables(merging({ styleId: data.styles?.nodes?.[0]?.id, jobId: job?.id }));
      }),
    [],
  );
  const onUploaded = (imageId) => setVariables(merging({ imageId }));

  const props = {
    fetcher,
    headers,
    variables,
    onEditHeaders: setHeaders,
    onEditVariables: setVariables,
    defaultQuery: example,
    defaultEditorToolsVisibility: 'variables',
  };
  return h(GraphiQL, props, h(GraphiQL.Logo, null, h(UploadButton, { headers, onUploaded })));
}

createRoot(document.getElementById('root')).render(h(App));
