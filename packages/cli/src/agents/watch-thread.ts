import { SHARE_ENV, Worker } from 'node:worker_threads';
import { getErrorMessage } from '@starspec/compiler/base';
import {
  fromPlainError,
  type WatchTask,
  type WatchWorkerData,
  type WorkerEvent,
  type WorkerRequest,
} from './messages.js';

export type CompilerEvent = Exclude<WorkerEvent, { type: 'output' | 'refreshed' }>;

interface PendingRefresh {
  resolve(): void;
  reject(error: Error): void;
}

/** Starts and stops the worker that compiles, and carries its requests and its output. */
export class WatchThread {
  /** Rejects if the worker ends without being closed. It never resolves. */
  readonly crashed: Promise<never>;
  private readonly worker: Worker;
  private readonly exited: Promise<unknown>;
  private readonly pending = new Map<number, PendingRefresh>();
  private nextId = 0;
  private isClosing = false;
  private endError: Error | undefined;

  /** `stdout` receives what the worker writes to its standard output. */
  constructor(
    private readonly task: WatchTask,
    stdout: NodeJS.WriteStream,
    onEvent: (event: CompilerEvent) => void,
  ) {
    const streams = { stdout, stderr: process.stderr };
    const isTerminal = { stdout: stdout.isTTY, stderr: process.stderr.isTTY };
    this.worker = new Worker(new URL('watch.worker.js', import.meta.url), {
      workerData: { ...task, isTerminal } satisfies WatchWorkerData,
      // A config may load variables, such as the token, that the server and the site then read.
      env: SHARE_ENV,
    });
    this.worker.on('message', (event: WorkerEvent) => {
      if (event.type === 'output') streams[event.stream].write(event.chunk);
      else if (event.type !== 'refreshed') onEvent(event);
      else {
        const refresh = this.pending.get(event.id);
        this.pending.delete(event.id);
        if (event.error) refresh?.reject(fromPlainError(event.error));
        else refresh?.resolve();
      }
    });
    this.exited = new Promise((resolve) => this.worker.once('exit', resolve));
    this.crashed = new Promise((_, reject) => {
      const end = (reason: string, options?: ErrorOptions): void => {
        this.endError ??= new Error(`The compiler's thread stopped: ${reason}`, options);
        for (const refresh of this.pending.values()) refresh.reject(this.endError);
        if (!this.isClosing) reject(this.endError);
      };
      this.worker.on('error', (cause) => end(getErrorMessage(cause), { cause }));
      this.worker.on('exit', (status) => end(`it exited with status ${status}.`));
    });
    // The command may be busy with something else when this happens, and look only later.
    this.crashed.catch(() => undefined);
  }

  /** Once the worker has ended, nothing follows edits, so no answer can be trusted. */
  assertRunning(): void {
    if (this.endError) throw this.endError;
  }

  refresh(what: { files: boolean; code: boolean }): Promise<void> {
    return new Promise((resolve, reject) => {
      this.assertRunning();
      const id = this.nextId++;
      this.pending.set(id, { resolve, reject });
      this.post({ type: 'refresh', id, ...what });
    });
  }

  post(request: WorkerRequest): void {
    this.worker.postMessage(request);
  }

  /** A compile that writes files is left to finish. Any other is stopped at once. */
  async close(): Promise<void> {
    this.isClosing = true;
    if (this.task.command === 'dev') this.post({ type: 'close' });
    else void this.worker.terminate();
    await this.exited;
  }
}
