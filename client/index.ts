export {
  createClient,
  type AtelierClient,
  type ClientOptions,
  type UploadedImage,
} from './client.js';
export { AtelierError, hasCode, present, type ErrorDetails } from './errors.js';
export type { GenerateRequest, Generation, JobState } from './generate.js';
export { createStore, type Observable, type Store } from './observable.js';
export type { Operation, VariablesArgument } from './operation.js';
export { CancelJobDocument, StylesDocument, WatchJobDocument } from './operations.generated.js';
export type { OauthApp } from './pkce.js';
export type { KeyValueStorage, Session } from './session.js';
export type { Sink } from './socket.js';
export type { TransferOptions, Uploadable } from './upload.js';
export { watched, type Loaded, type Watched } from './watched.js';
