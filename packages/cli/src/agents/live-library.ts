import type { JsonObject } from '@starspec/compiler/core/json.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { messageOf, UsageError } from '@starspec/compiler/core/usage-error.js';
import { Library } from '@starspec/mcp/library.js';
import { bundlesOf } from './bundles.js';

/** The library of the latest spec. It is built when it is first asked for. */
export class LiveLibrary {
  private spec: Spec | undefined;
  private bundles: Map<string, JsonObject> | undefined;
  private fault: string | undefined;
  private latest: Library | undefined;
  private isCurrent = false;
  private readonly waiting: (() => void)[] = [];

  update(spec: Spec): void {
    this.spec = spec;
    this.bundles = undefined;
    this.fault = undefined;
    this.isCurrent = false;
    for (const wake of this.waiting.splice(0)) wake();
  }

  /** An edit could not be compiled. The last spec stays, and the status says that it is old. */
  fail(error: unknown): void {
    const hint = error instanceof UsageError ? error.hint : undefined;
    this.fault = [messageOf(error), hint].filter(Boolean).join(' ');
    this.isCurrent = false;
  }

  /** Waits for the first spec. */
  async current(): Promise<Library> {
    while (!this.spec) await new Promise<void>((wake) => this.waiting.push(wake));
    if (!this.latest || !this.isCurrent) {
      this.bundles ??= bundlesOf(this.spec);
      this.latest = new Library(this.bundles, this.latest, this.fault);
      this.isCurrent = true;
    }
    return this.latest;
  }
}
