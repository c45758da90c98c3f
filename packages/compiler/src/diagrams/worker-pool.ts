import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Graph } from './model/graph-model.js';

/**
 * A graph to draw. Every thread receives every request, and the first thread to claim one draws it.
 */
export interface DrawRequest {
  id: number;
  graph: Graph;
  claimed: Int32Array;
}

export interface DrawResponse {
  id: number;
  svg: string | undefined;
}

export function claimDrawRequest({ claimed }: DrawRequest): boolean {
  return Atomics.exchange(claimed, 0, 1) === 0;
}

interface DrawJob {
  ticket: DrawRequest;
  /** Passing undefined makes the main thread draw the graph instead. */
  settle(svg: string | undefined): void;
}

/** Starting a thread takes about as long as making this many drawings. */
const JOBS_FOR_FIRST_THREAD = 30;
const JOBS_PER_EXTRA_THREAD = 300;
const MAX_THREADS = 3;
/** A thread keeps nothing between drawings, so a larger young generation only holds garbage. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 6 };

/**
 * Draws graphs on worker threads while the main thread builds pages. The main thread also draws
 * once it is waiting for a result.
 */
export class DrawWorkerPool {
  private readonly jobs = new Map<number, DrawJob>();
  private readonly unstarted: DrawJob[] = [];
  private threads: Worker[] = [];
  private nextId = 0;
  private isDrawingOnMainThread = false;

  /** Without a `script`, everything is drawn on the main thread. */
  constructor(
    private readonly draw: (graph: Graph) => Promise<string>,
    private readonly script: string | undefined,
    private readonly limit = Math.min(MAX_THREADS, availableParallelism() - 1),
  ) {}

  /**
   * Queues a drawing, and starts a worker if enough jobs are waiting. Returns a function that waits
   * for the SVG.
   */
  add(graph: Graph): () => Promise<string> {
    const ticket = { id: this.nextId++, graph, claimed: new Int32Array(new SharedArrayBuffer(4)) };
    const response = new Promise<string | undefined>((resolve) => {
      const job = { ticket, settle: resolve };
      this.jobs.set(ticket.id, job);
      this.unstarted.push(job);
    });
    for (const thread of this.threads) thread.postMessage(ticket);
    const { length } = this.threads;
    if (
      length < this.limit &&
      this.jobs.size >= JOBS_FOR_FIRST_THREAD + length * JOBS_PER_EXTRA_THREAD
    )
      this.startWorker();
    return async () => {
      void this.drawOnMainThread();
      return (await response) ?? this.draw(graph);
    };
  }

  private startWorker(): void {
    if (!this.script) return;
    const thread = new Worker(this.script, { execArgv: [], resourceLimits: THREAD_LIMITS });
    thread.on('message', ({ id, svg }: DrawResponse) => this.finish(id, svg));
    thread.on('error', () => {
      for (const id of this.jobs.keys()) this.finish(id, undefined);
    });
    for (const { ticket } of this.jobs.values()) thread.postMessage(ticket);
    this.threads.push(thread);
  }

  /**
   * The main thread takes jobs from the end of the queue, because the workers take them from the
   * start.
   */
  private async drawOnMainThread(): Promise<void> {
    if (this.isDrawingOnMainThread) return;
    this.isDrawingOnMainThread = true;
    for (let job; (job = this.unstarted.pop());) {
      const { ticket } = job;
      if (!this.jobs.has(ticket.id) || !claimDrawRequest(ticket)) continue;
      this.finish(ticket.id, await this.draw(ticket.graph).catch(() => undefined));
    }
    this.isDrawingOnMainThread = false;
  }

  private finish(id: number, svg: string | undefined): void {
    this.jobs.get(id)?.settle(svg);
    this.jobs.delete(id);
    if (this.jobs.size > 0) return;
    for (const thread of this.threads) void thread.terminate();
    this.threads = [];
  }
}
