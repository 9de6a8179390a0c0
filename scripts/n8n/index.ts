/** The harness that runs this package in a real n8n: for the demo, the editor and the tests. */
export type { SavedCredential, SavedWorkflow } from './client';
export type { Editor } from './editor';
export type { Execution } from './execution';
export { startQueueServices } from './queue';
export { SandboxedN8n } from './sandboxed-n8n';
export { waitFor } from './wait';
export { byId, chain, node, type Workflow } from './workflow';
