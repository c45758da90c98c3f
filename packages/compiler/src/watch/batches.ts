/** Long enough to gather a save that touches several files, and too short to notice. */
const QUIET_MS = 20;
/** Longer than the 50 ms in which chokidar drops a file's second event. */
const RECHECK_MS = 150;

export interface BatchWork {
  handle(paths: string[]): Promise<void>;
  /** Finds the changes for which no event has come. */
  scan(): string[];
  failed(error: unknown): void;
}

/** Gathers changed paths, and hands them on one batch at a time. */
export class Batches {
  private readonly pending = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<unknown> = Promise.resolve();
  /** A scan that has not begun, which later callers can share. */
  private nextScan: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly work: BatchWork) {}

  /** The first round, which has no paths and whose failure is the caller's. */
  start(): Promise<void> {
    return this.after(() => this.round([]));
  }

  add(path: string): void {
    this.pending.add(path);
    this.schedule(QUIET_MS, () => this.after(() => this.flush()).catch(this.work.failed));
  }

  catchUp(): Promise<void> {
    this.nextScan ??= this.after(() => {
      this.nextScan = undefined;
      for (const path of this.work.scan()) this.pending.add(path);
      return this.flush();
    }).catch(this.work.failed);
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

  /** Runs a task once the batch in hand is done, and holds back the next batch meanwhile. */
  private after(task: () => Promise<void>): Promise<void> {
    const result = this.running.then(task);
    this.running = result.catch(() => undefined);
    return result;
  }

  private async flush(): Promise<void> {
    const paths = [...this.pending];
    this.pending.clear();
    if (paths.length > 0 && !this.closed) await this.round(paths);
  }

  private async round(paths: string[]): Promise<void> {
    try {
      await this.work.handle(paths);
    } finally {
      // A batch that is waiting ends here too.
      if (this.pending.size === 0) this.schedule(RECHECK_MS, () => this.catchUp());
    }
  }
}
