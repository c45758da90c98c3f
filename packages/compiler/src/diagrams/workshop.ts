import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Graph } from './graph-model.js';

/** A drawing to be made. Every thread sees every ticket, and the first to claim one draws it. */
export interface Ticket {
  id: number;
  graph: Graph;
  claimed: Int32Array;
}

export interface Answer {
  id: number;
  svg: string | undefined;
}

export function claim({ claimed }: Ticket): boolean {
  return Atomics.exchange(claimed, 0, 1) === 0;
}

interface Job {
  ticket: Ticket;
  /** Undefined hands the job back to the main thread. */
  settle(svg: string | undefined): void;
}

/** A thread costs about as much to start as this many drawings take. */
const JOBS_FOR_A_THREAD = 30;
const JOBS_FOR_ANOTHER = 300;
const MAX_THREADS = 3;

/** Draws on other threads while the main one builds pages, and on that too once it is waiting. */
export class Workshop {
  private readonly jobs = new Map<number, Job>();
  private readonly unstarted: Job[] = [];
  private threads: Worker[] = [];
  private count = 0;
  private helping = false;

  /** Without a `script`, all is drawn on the main thread. */
  constructor(
    private readonly draw: (graph: Graph) => Promise<string>,
    private readonly script: string | undefined,
    private readonly limit = Math.min(MAX_THREADS, availableParallelism() - 1),
  ) {}

  /** Starts on a drawing if a thread is worth it, and returns the function that waits for it. */
  add(graph: Graph): () => Promise<string> {
    const ticket = { id: this.count++, graph, claimed: new Int32Array(new SharedArrayBuffer(4)) };
    const answer = new Promise<string | undefined>((resolve) => {
      const job = { ticket, settle: resolve };
      this.jobs.set(ticket.id, job);
      this.unstarted.push(job);
    });
    for (const thread of this.threads) thread.postMessage(ticket);
    const { length } = this.threads;
    if (length < this.limit && this.jobs.size >= JOBS_FOR_A_THREAD + length * JOBS_FOR_ANOTHER)
      this.hire();
    return async () => {
      void this.help();
      return (await answer) ?? this.draw(graph);
    };
  }

  private hire(): void {
    if (!this.script) return;
    const thread = new Worker(this.script, { execArgv: [] });
    thread.on('message', ({ id, svg }: Answer) => this.finish(id, svg));
    thread.on('error', () => {
      for (const id of this.jobs.keys()) this.finish(id, undefined);
    });
    for (const { ticket } of this.jobs.values()) thread.postMessage(ticket);
    this.threads.push(thread);
  }

  /** Works from the last job backwards, to meet the threads that work from the first. */
  private async help(): Promise<void> {
    if (this.helping) return;
    this.helping = true;
    for (let job; (job = this.unstarted.pop());) {
      const { ticket } = job;
      if (!this.jobs.has(ticket.id) || !claim(ticket)) continue;
      this.finish(ticket.id, await this.draw(ticket.graph).catch(() => undefined));
    }
    this.helping = false;
  }

  private finish(id: number, svg: string | undefined): void {
    this.jobs.get(id)?.settle(svg);
    this.jobs.delete(id);
    if (this.jobs.size > 0) return;
    for (const thread of this.threads) void thread.terminate();
    this.threads = [];
  }
}
