import { compile as compileSpec, type CompileResult, type ConfigOptions } from '@starspec/compiler';
import { annotate } from '@starspec/trace/annotate';

export * from '@starspec/compiler';

/**
 * Does what `starspec compile` does, including trace states. Errors in the spec are returned in the
 * result, not thrown.
 */
export function compile(options: ConfigOptions = {}): Promise<CompileResult> {
  return compileSpec({ ...options, annotate });
}
