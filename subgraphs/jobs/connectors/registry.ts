import { perEnvironment } from '../../../platform/settings.js';
import { comfyConnector, comfySettings } from './comfyui/comfy-connector.js';
import { commandConnector, commandSettings } from './command/command-connector.js';
import type { Connector, ConnectorSource } from './connector.js';
import { geminiConnector, geminiSettings } from './gemini.js';
import { glifConnector, glifSettings } from './glif.js';
import { httpConnector, httpSettings } from './http.js';
import { imageConnector } from './image/image-connector.js';
import { openaiConnector, openaiSettings } from './openai.js';
import { stabilityConnector, stabilitySettings } from './stability.js';

export const CONNECTOR_SETTINGS = [
  comfySettings,
  glifSettings,
  openaiSettings,
  geminiSettings,
  stabilitySettings,
  httpSettings,
  commandSettings,
];

export const connectorsOf = perEnvironment((source: ConnectorSource): readonly Connector[] => [
  imageConnector,
  comfyConnector(source),
  glifConnector(source),
  openaiConnector(source),
  geminiConnector(source),
  stabilityConnector(source),
  httpConnector(source),
  commandConnector(source),
]);

export function connectorNamed(source: ConnectorSource, name: string): Connector {
  const connector = connectorsOf(source).find((candidate) => candidate.name === name);
  if (!connector) throw new Error(`There is no connector named ${name}.`);
  return connector;
}
