/** Long enough to gather a save that touches several files, and too short to notice. */
const QUIET_MS = 20;

/** Gathers changed paths, and hands them to `handle` one batch at a time. */
export class Batches {
  private readonly pending = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly handle: (paths: string[]) => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(path: string): void {
    if (this.closed) return;
    this.pending.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => void this.after(() => this.flush()).catch(this.onError),
      QUIET_MS,
    );
  }

  /** Runs a task once the batch in hand is done, and holds back the next batch meanwhile. */
  after(task: () => Promise<void>): Promise<void> {
    const result = this.running.then(task);
    this.running = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.running;
  }

  private async flush(): Promise<void> {
    const paths = [...this.pending];
    this.pending.clear();
    if (paths.length > 0 && !this.closed) await this.handle(paths);
  }
}
