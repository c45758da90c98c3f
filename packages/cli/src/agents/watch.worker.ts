// The thread on which `serve` and `dev` compile, so that calls are answered meanwhile.
import { parentPort, workerData } from 'node:worker_threads';
import type { WatchWorkerData, WorkerEvent, WorkerRequest } from './messages.js';
import { WatchSession } from './watch-session.js';

const { isTerminal, ...task } = workerData as WatchWorkerData;

function post(event: WorkerEvent): void {
  parentPort?.postMessage(event);
}

// A worker's streams are never terminals, and hold text back while the worker is busy. Posting the
// text keeps a report's colours, and its order among the events. Node calls private methods of
// these streams, so they are redirected and not replaced.
for (const stream of ['stdout', 'stderr'] as const) {
  const output = process[stream];
  output.isTTY = isTerminal[stream];
  output._writev = undefined;
  output._write = (text: string | Uint8Array, encoding, done) => {
    const chunk = typeof text === 'string' ? Buffer.from(text, encoding) : text;
    post({ type: 'output', stream, chunk });
    done();
  };
}

const session = new WatchSession(task, post);
parentPort?.on('message', (request: WorkerRequest) => void session.handle(request));
