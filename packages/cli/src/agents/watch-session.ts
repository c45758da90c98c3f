import { isDeepStrictEqual } from 'node:util';
import type { Spec } from '@starspec/compiler/core';
import { buildLibraryBundles, type Project } from '@starspec/compiler/project';
import { watchProject, type Watch } from '@starspec/compiler/watch';
import { annotate } from '@starspec/trace/annotate';
import { compileAndReport } from '../compiling/compile-and-report.js';
import { getTraceInputs } from '../compiling/trace-inputs.js';
import { BundleEncoder } from './bundle-changes.js';
import { createCodeReader } from './code-reader.js';
import {
  toPlainConfig,
  toPlainError,
  type CodeQuestion,
  type WatchTask,
  type WorkerEvent,
  type WorkerRequest,
} from './messages.js';

type TraceResult = Pick<Spec, 'traces' | 'traceProblems' | 'markedItems'>;

function getTraceResult({ traces, traceProblems, markedItems }: Spec): TraceResult {
  return { traces, traceProblems, markedItems };
}

/** Watches, compiles and traces a project on a worker thread, and posts the results. */
export class WatchSession {
  private readonly encoder = new BundleEncoder();
  private readonly watch: Promise<Watch | undefined>;
  private queue: Promise<unknown> = Promise.resolve();
  private spec: Spec | undefined;
  /** The states and problems in the bundles that were last posted. */
  private postedTrace: TraceResult | undefined;
  /** The code was read after this moment. */
  private scannedAt = 0;
  private resume: (() => void) | undefined;

  constructor(
    private readonly task: WatchTask,
    private readonly post: (event: WorkerEvent) => void,
  ) {
    this.watch = this.open();
  }

  async handle(request: WorkerRequest): Promise<void> {
    if (request.type === 'resume') return this.resume?.();
    const askedAt = performance.now();
    const watch = await this.watch;
    if (request.type === 'close') {
      await watch?.close();
      // This ends only the thread, which a plugin's timer could otherwise keep alive.
      process.exit(0);
    }
    try {
      if (request.type === 'ask') {
        const value = await this.answer(request.question);
        return this.post({ type: 'answered', id: request.id, value });
      }
      if (request.files) await watch?.catchUp();
      if (request.code) await this.enqueue(() => this.scanCode(askedAt));
      this.post({ type: 'answered', id: request.id });
    } catch (error) {
      this.post({ type: 'answered', id: request.id, error: toPlainError(error) });
    }
  }

  private async open(): Promise<Watch | undefined> {
    const { task, post } = this;
    const options: Parameters<typeof watchProject>[0] = {
      ...task.flags,
      ...(task.command === 'dev' && { inputs: getTraceInputs }),
      onStart: () => post({ type: 'started' }),
      onError: (error) => post({ type: 'failed', error: toPlainError(error) }),
    };
    try {
      const watch = await watchProject(options, (project) =>
        this.enqueue(() => this.compile(project)),
      );
      post({ type: 'opened' });
      return watch;
    } catch (error) {
      post({ type: 'opened', error: toPlainError(error) });
      return undefined;
    }
  }

  /** Compiles and scans both change the spec, so they run one at a time. */
  private enqueue<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private answer(question: CodeQuestion): Promise<unknown> {
    return this.enqueue<unknown>(() => {
      if (!this.spec) throw new Error('The spec has not been compiled yet.');
      const reader = createCodeReader(this.spec);
      return question.method === 'findPlace'
        ? reader.findPlace(question.text)
        : reader.findAffected(question.revision);
    });
  }

  private async compile(project: Project): Promise<void> {
    const started = performance.now();
    const spec = await this.buildSpec(project);
    const changes = this.task.serves ? this.encoder.encode(buildLibraryBundles(spec)) : undefined;
    [this.spec, this.postedTrace, this.scannedAt] = [spec, getTraceResult(spec), started];
    // Astro could miss outputs that change while it starts, so the next compile waits for it.
    await new Promise<void>((resolve) => {
      this.resume = resolve;
      this.post({ type: 'compiled', config: toPlainConfig(spec.config), changes });
    });
  }

  private async buildSpec(project: Project): Promise<Spec> {
    if (this.task.command === 'dev') {
      // Without Astro there can be no site, and that is reported before anything is written.
      (await import('@starspec/site')).findAstro(project.config.root);
      return (await compileAndReport(project, this.task.flags)).spec;
    }
    const spec = await project.load();
    await annotate(spec);
    return spec;
  }

  /** Scans the code again, unless a scan began at or after `since`. */
  private async scanCode(since: number): Promise<void> {
    const { spec } = this;
    if (!spec || this.scannedAt >= since) return;
    const started = performance.now();
    await annotate(spec);
    this.post({ type: 'scanned', milliseconds: performance.now() - started });
    const trace = getTraceResult(spec);
    if (!isDeepStrictEqual(this.postedTrace, trace))
      this.post({ type: 'bundles', changes: this.encoder.encode(buildLibraryBundles(spec)) });
    [this.postedTrace, this.scannedAt] = [trace, started];
  }
}
