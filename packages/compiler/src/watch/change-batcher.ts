/** The delay is long enough to batch a save that touches several files, and too short to notice. */
const DEBOUNCE_MS = 20;
/** The delay is longer than the 50 ms within which chokidar drops a file's second event. */
const RECHECK_MS = 150;

export interface BatchHandlers {
  handle(paths: string[]): Promise<void>;
  /** Finds the changes for which no event has arrived. */
  scan(): string[];
  failed(error: unknown): void;
}

/** Collects changed paths and passes them to the handler one batch at a time. */
export class ChangeBatcher {
  private readonly pending = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<unknown> = Promise.resolve();
  /** A queued scan that has not started, which later callers can share. */
  private nextScan: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly handlers: BatchHandlers) {}

  /**
   * Runs the first batch, which has no paths. Its error goes to the caller instead of to `failed`.
   */
  start(): Promise<void> {
    return this.enqueue(() => this.runBatch([]));
  }

  add(path: string): void {
    this.pending.add(path);
    this.schedule(DEBOUNCE_MS, () => this.enqueue(() => this.flush()).catch(this.handlers.failed));
  }

  catchUp(): Promise<void> {
    this.nextScan ??= this.enqueue(() => {
      this.nextScan = undefined;
      for (const path of this.handlers.scan()) this.pending.add(path);
      return this.flush();
    }).catch(this.handlers.failed);
    return this.nextScan;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.running;
  }

  private schedule(delay: number, task: () => Promise<void>): void {
    clearTimeout(this.timer);
    if (!this.closed) this.timer = setTimeout(() => void task(), delay);
  }

  /** Runs a task after those already queued, so that batches never overlap. */
  private enqueue(task: () => Promise<void>): Promise<void> {
    const result = this.running.then(task);
    this.running = result.catch(() => undefined);
    return result;
  }

  private async flush(): Promise<void> {
    const paths = [...this.pending];
    this.pending.clear();
    if (paths.length > 0 && !this.closed) await this.runBatch(paths);
  }

  private async runBatch(paths: string[]): Promise<void> {
    try {
      await this.handlers.handle(paths);
    } finally {
      // If another batch is pending, it schedules the recheck when it finishes.
      if (this.pending.size === 0) this.schedule(RECHECK_MS, () => this.catchUp());
    }
  }
}
