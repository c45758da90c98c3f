import { formatErrorText, getErrorMessage, UsageError } from '@starspec/compiler/base';
import type { BundleSet, Config } from '@starspec/compiler/core';
import { Library, type CodeReader, type Freshness } from '@starspec/mcp';
import { BundleDecoder, type BundleChanges } from './bundle-changes.js';
import { fromPlainError, type WatchTask } from './messages.js';
import { WatchThread, type CompilerEvent } from './watch-thread.js';

/**
 * Code is not watched, so its traces are cached. They count as recent for this long, or for 20
 * times as long as the last scan took if that is longer.
 */
const TRACE_TTL_MS = 3000;

export interface LiveLibraryOptions {
  task: WatchTask;
  /** Where the compiler and the plugins print. Standard output by default. */
  stdout?: NodeJS.WriteStream;
  /** Runs after each compile, and the next waits for it. An error counts as the compile's own. */
  onCompile(config: Config, library: Library | undefined): void | Promise<void>;
}

/** Holds the library of the last finished compile, while another thread works on the next. */
export class LiveLibrary {
  private readonly thread: WatchThread;
  private readonly decoder = new BundleDecoder();
  private readonly code: CodeReader = {
    findPlace: (text) => this.thread.ask({ method: 'findPlace', text }),
    findAffected: (revision) => this.thread.ask({ method: 'findAffected', revision }),
  };
  private readonly watching: Promise<void>;
  /** Settles `watching`. It is unset once the watch has started. */
  private startUp: { resolve(): void; reject(error: unknown): void } | undefined;
  private bundles: BundleSet | undefined;
  private library: Library | undefined;
  private isCompiling = true;
  private tracedAt = 0;
  private traceTtl = TRACE_TTL_MS;
  private dueScan: { done: Promise<void>; stopWaiting(): void } | undefined;

  constructor(private readonly options: LiveLibraryOptions) {
    const { task, stdout = process.stdout } = options;
    this.watching = new Promise((resolve, reject) => (this.startUp = { resolve, reject }));
    this.thread = new WatchThread(task, stdout, (event) => this.handle(event));
  }

  /** Rejects if the compiler's thread dies. The command must then end. */
  get crashed(): Promise<never> {
    return this.thread.crashed;
  }

  /** Waits for the first compile, and throws its error. Later errors are printed instead. */
  start(): Promise<void> {
    return Promise.race([this.watching, this.crashed]);
  }

  close(): Promise<void> {
    return this.thread.close();
  }

  async getLibrary(freshness?: Freshness): Promise<Library> {
    if (freshness === 'recent') await this.scanIfDue();
    else if (freshness) await this.thread.refresh({ files: true, code: freshness === 'traced' });
    this.thread.assertRunning();
    if (!this.library) throw new Error('The spec has not been compiled yet.');
    return this.library;
  }

  /** A compile scans the code itself, so a call neither asks during one nor waits behind one. */
  private async scanIfDue(): Promise<void> {
    if (this.isCompiling || performance.now() < this.tracedAt + this.traceTtl) return;
    if (!this.dueScan) {
      let stopWaiting = (): void => undefined;
      const done = new Promise<void>((resolve, reject) => {
        stopWaiting = resolve;
        this.thread.refresh({ files: false, code: true }).then(resolve, reject);
      });
      this.dueScan = { done: done.finally(() => (this.dueScan = undefined)), stopWaiting };
    }
    await this.dueScan.done;
  }

  private handle(event: CompilerEvent): void {
    switch (event.type) {
      case 'started':
        this.isCompiling = true;
        return this.dueScan?.stopWaiting();
      case 'scanned':
        this.tracedAt = performance.now() - event.milliseconds;
        this.traceTtl = Math.max(TRACE_TTL_MS, 20 * event.milliseconds);
        return;
      case 'bundles':
        return this.update(event.changes, this.library?.compileError);
      case 'compiled':
        return void this.finishCompile(event.config, event.changes);
      case 'failed':
        this.isCompiling = false;
        return this.fail(fromPlainError(event.error));
      case 'opened':
        if (event.error) this.startUp?.reject(fromPlainError(event.error));
        else this.startUp?.resolve();
        this.startUp = undefined;
    }
  }

  private async finishCompile(config: Config, changes: BundleChanges | undefined): Promise<void> {
    try {
      this.update(changes, undefined);
      this.tracedAt = performance.now();
      await this.options.onCompile(config, this.library);
    } catch (error) {
      if (this.startUp) this.startUp.reject(error);
      else this.fail(error);
    }
    this.isCompiling = false;
    this.thread.post({ type: 'resume' });
  }

  /** The last bundles are still served, and the status reports the error. */
  private fail(error: unknown): void {
    process.stderr.write(formatErrorText(error));
    const hint = error instanceof UsageError ? error.hint : undefined;
    this.update(undefined, [getErrorMessage(error), hint].filter(Boolean).join(' '));
  }

  private update(changes: BundleChanges | undefined, compileError: string | undefined): void {
    if (changes) this.bundles = this.decoder.decode(changes);
    if (this.bundles)
      this.library = new Library(this.bundles, this.library, compileError, this.code);
  }
}
