import { constants, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { drawWithGraphviz } from './engines/graphviz.js';
import { claimDrawRequest, type DrawRequest, type DrawResponse } from './worker-pool.js';

// The main thread has more work to do and draws whatever is left, so this worker yields to it. Only
// Linux can set the priority of a single thread.
try {
  if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // The process runs at a lower priority already.
}

async function handleRequest(request: DrawRequest): Promise<void> {
  if (!claimDrawRequest(request)) return;
  // If drawing fails, the main thread retries it and reports the failure as a diagnostic.
  const svg = await drawWithGraphviz(request.graph).catch(() => undefined);
  parentPort?.postMessage({ id: request.id, svg } satisfies DrawResponse);
}

// Requests are handled one at a time, so that another thread can still claim those that are
// waiting.
let queue = Promise.resolve();
parentPort?.on('message', (request: DrawRequest) => {
  queue = queue.then(() => handleRequest(request));
});
