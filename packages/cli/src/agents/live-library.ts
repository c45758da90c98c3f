import { isDeepStrictEqual } from 'node:util';
import { getErrorMessage, UsageError } from '@starspec/compiler/base';
import type { BundleSet, Spec } from '@starspec/compiler/core';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { Library, type Freshness } from '@starspec/mcp';
import { annotate } from '@starspec/trace/annotate';

/**
 * Code is not watched, so its traces are cached. They count as recent for this long, or for 20
 * times as long as the last scan took if that is longer.
 */
const TRACE_TTL_MS = 3000;

/** Holds the library of the latest spec, which is built on first use. */
export class LiveLibrary {
  private spec: Spec | undefined;
  private bundles: BundleSet | undefined;
  private compileError: string | undefined;
  private latest: Library | undefined;
  private latestBundles: object | undefined;
  private traceQueue: Promise<unknown> = Promise.resolve();
  private tracedAt = 0;
  private traceTtl = TRACE_TTL_MS;
  private readonly waiters: (() => void)[] = [];

  constructor(private readonly catchUp?: () => Promise<void> | undefined) {}

  /** Replaces the spec. The caller must already have annotated it with traces. */
  update(spec: Spec): void {
    this.spec = spec;
    this.bundles = undefined;
    this.compileError = undefined;
    this.tracedAt = performance.now();
    for (const wake of this.waiters.splice(0)) wake();
  }

  /**
   * Records that an edit could not be compiled. The last spec is still served, and the status
   * reports the error.
   */
  fail(error: unknown): void {
    const hint = error instanceof UsageError ? error.hint : undefined;
    this.compileError = [getErrorMessage(error), hint].filter(Boolean).join(' ');
  }

  /** Waits for the first spec if none has been compiled yet. */
  async getLibrary(freshness?: Freshness): Promise<Library> {
    const now = performance.now();
    if (freshness === 'saved' || freshness === 'traced') await this.catchUp?.();
    if (freshness === 'traced') await this.refreshTraces(now);
    if (freshness === 'recent') await this.refreshTraces(now - this.traceTtl);
    while (!this.spec) await new Promise<void>((wake) => this.waiters.push(wake));
    this.bundles ??= buildLibraryBundles(this.spec);
    if (
      !this.latest ||
      this.latestBundles !== this.bundles ||
      this.latest.compileError !== this.compileError
    ) {
      this.latest = new Library(this.bundles, this.latest, this.compileError);
      this.latestBundles = this.bundles;
    }
    return this.latest;
  }

  /** Scans the code again, unless it was scanned at or after `since`. Scans run one at a time. */
  private refreshTraces(since: number): Promise<void> {
    const task = this.traceQueue.then(async () => {
      const { spec } = this;
      if (!spec || this.tracedAt >= since) return;
      const [before, started] = [spec.traces, performance.now()];
      // Other calls are answered during the scan. Building the bundles first keeps them from seeing
      // the spec without its traces.
      this.bundles ??= buildLibraryBundles(spec);
      await annotate(spec);
      this.traceTtl = Math.max(TRACE_TTL_MS, 20 * (performance.now() - started));
      if (spec !== this.spec) return;
      this.tracedAt = started;
      if (!isDeepStrictEqual(before, spec.traces)) this.bundles = undefined;
    });
    this.traceQueue = task.catch(() => undefined);
    return task;
  }
}
