import { SHARE_ENV, Worker } from 'node:worker_threads';
import { getErrorMessage } from '@starspec/compiler/base';
import {
  fromPlainError,
  type CodeQuestion,
  type WatchTask,
  type WatchWorkerData,
  type WorkerEvent,
  type WorkerRequest,
} from './messages.js';

export type CompilerEvent = Exclude<WorkerEvent, { type: 'output' | 'answered' }>;

interface PendingRequest {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** Starts and stops the worker that compiles, and carries its requests and its output. */
export class WatchThread {
  /** Rejects if the worker ends without being closed. It never resolves. */
  readonly crashed: Promise<never>;
  private readonly worker: Worker;
  private readonly exited: Promise<unknown>;
  private readonly pending = new Map<number, PendingRequest>();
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
      else if (event.type !== 'answered') onEvent(event);
      else {
        const request = this.pending.get(event.id);
        this.pending.delete(event.id);
        if (event.error) request?.reject(fromPlainError(event.error));
        else request?.resolve(event.value);
      }
    });
    this.exited = new Promise((resolve) => this.worker.once('exit', resolve));
    this.crashed = new Promise((_, reject) => {
      const end = (reason: string, options?: ErrorOptions): void => {
        this.endError ??= new Error(`The compiler's thread stopped: ${reason}`, options);
        for (const request of this.pending.values()) request.reject(this.endError);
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

  async refresh(what: { files: boolean; code: boolean }): Promise<void> {
    await this.request((id) => ({ type: 'refresh', id, ...what }));
  }

  ask<T>(question: CodeQuestion): Promise<T> {
    return this.request((id) => ({ type: 'ask', id, question })) as Promise<T>;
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

  private request(create: (id: number) => WorkerRequest): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.assertRunning();
      const id = this.nextId++;
      this.pending.set(id, { resolve, reject });
      this.post(create(id));
    });
  }
}
