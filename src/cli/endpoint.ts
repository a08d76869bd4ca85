import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import nodeEndpoint, { type NodeEndpoint } from 'comlink/dist/esm/node-adapter';

/** Comlink's typing of its Node adapter does not match Node's own, though the objects fit. */
export function endpointOf(port: MessagePort | Worker): Endpoint {
  return nodeEndpoint(port as unknown as NodeEndpoint);
}
