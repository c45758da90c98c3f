import { constants, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { drawWithGraphviz } from './engines/graphviz.js';
import { claim, type Answer, type Ticket } from './workshop.js';

// The main thread has the longer way to go, and draws whatever is left. Only on Linux does a
// priority belong to one thread.
try {
  if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // The process runs at a lower priority already.
}

async function answer(ticket: Ticket): Promise<void> {
  if (!claim(ticket)) return;
  // A failure is left for the main thread to repeat, where it becomes a diagnostic.
  const svg = await drawWithGraphviz(ticket.graph).catch(() => undefined);
  parentPort?.postMessage({ id: ticket.id, svg } satisfies Answer);
}

// One at a time, so that each ticket stays free for another thread until its turn.
let queue = Promise.resolve();
parentPort?.on('message', (ticket: Ticket) => {
  queue = queue.then(() => answer(ticket));
});
