import { compile as compileSpec, type CompileResult, type ConfigOptions } from '@starspec/compiler';
import { annotate } from '@starspec/trace/annotate.js';

export * from '@starspec/compiler';

/** Does what `starspec compile` does, trace states included. Errors in the spec are in the result. */
export function compile(options: ConfigOptions = {}): Promise<CompileResult> {
  return compileSpec({ ...options, annotate });
}
