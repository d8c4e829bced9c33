import { useHttpServer, withStatus } from '../support/http-server.js';

/** An OpenTelemetry collector that speaks OTLP as JSON over HTTP. */
export function useCollector() {
  const flat = (attributes) =>
    Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));
  const collector = useHttpServer((request, response) => {
    if (collector.isDown) return withStatus(response, 500, {});
    const { resourceLogs = [], resourceSpans = [] } = request.json();
    for (const { body, attributes } of resourceLogs
      .flatMap((it) => it.scopeLogs)
      .flatMap((it) => it.logRecords)) {
      collector.lines.push({ text: body.stringValue, ...flat(attributes) });
    }
    collector.spans.push(...resourceSpans.flatMap((it) => it.scopeSpans).flatMap((it) => it.spans));
    return {};
  });
  return Object.assign(collector, { lines: [], spans: [], isDown: false });
}
