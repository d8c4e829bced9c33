import type { Connector } from './connector.js';
import { imageConnector } from './image/image-connector.js';

const CONNECTORS: readonly Connector[] = [imageConnector];

export function connectorNamed(name: string): Connector {
  const connector = CONNECTORS.find((candidate) => candidate.name === name);
  if (!connector) throw new Error(`There is no connector named ${name}.`);
  return connector;
}
