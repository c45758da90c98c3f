import { isDeepStrictEqual } from 'node:util';
import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { messageOf, UsageError } from '@starspec/compiler/core/usage-error.js';
import { Library } from '@starspec/mcp/library.js';
import type { Freshness } from '@starspec/mcp/tools/tool.js';
import { annotate } from '@starspec/trace/annotate.js';
import { bundlesOf } from './bundles.js';

/** Code is not watched. Unasked, it is read again after this long, or 20 times what that takes. */
const TRACE_LIFE_MS = 3000;

/** The library of the latest spec. It is built when it is first asked for. */
export class LiveLibrary {
  private spec: Spec | undefined;
  private bundles: Map<string, JsonObject> | undefined;
  private fault: string | undefined;
  private latest: Library | undefined;
  private built: object | undefined;
  private tracing: Promise<unknown> = Promise.resolve();
  private tracedAt = 0;
  private traceLife = TRACE_LIFE_MS;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly catchUp?: () => Promise<void> | undefined) {}

  /** The spec has its traces already. */
  update(spec: Spec): void {
    this.spec = spec;
    this.bundles = undefined;
    this.fault = undefined;
    this.tracedAt = performance.now();
    for (const wake of this.waiting.splice(0)) wake();
  }

  /** An edit could not be compiled. The last spec stays, and the status says what is wrong. */
  fail(error: unknown): void {
    const hint = error instanceof UsageError ? error.hint : undefined;
    this.fault = [messageOf(error), hint].filter(Boolean).join(' ');
  }

  /** Waits for the first spec. */
  async current(freshness?: Freshness): Promise<Library> {
    const now = performance.now();
    if (freshness === 'saved' || freshness === 'traced') await this.catchUp?.();
    if (freshness === 'traced') await this.trace(now);
    if (freshness === 'recent') await this.trace(now - this.traceLife);
    while (!this.spec) await new Promise<void>((wake) => this.waiting.push(wake));
    this.bundles ??= bundlesOf(this.spec);
    if (!this.latest || this.built !== this.bundles || this.latest.fault !== this.fault) {
      this.latest = new Library(this.bundles, this.latest, this.fault);
      this.built = this.bundles;
    }
    return this.latest;
  }

  /** Reads the code again, unless that has been done since a time. Callers take turns. */
  private trace(since: number): Promise<void> {
    const turn = this.tracing.then(async () => {
      const { spec } = this;
      if (!spec || this.tracedAt >= since) return;
      const [before, started] = [spec.traces, performance.now()];
      // Other calls go on meanwhile, and must not find the spec without its traces.
      this.bundles ??= bundlesOf(spec);
      await annotate(spec);
      this.traceLife = Math.max(TRACE_LIFE_MS, 20 * (performance.now() - started));
      if (spec !== this.spec) return;
      this.tracedAt = started;
      if (!isDeepStrictEqual(before, spec.traces)) this.bundles = undefined;
    });
    this.tracing = turn.catch(() => undefined);
    return turn;
  }
}
