import { FILE_START, type Config, type Finding } from '@starspec/compiler/core';
import { toTraceFinding } from '../common/findings.js';
import { createRootedMatcher } from '../common/globs.js';

/**
 * Reports each entry of `trace.include` that matches none of the listed `files`. The tests that it
 * was meant to find would otherwise be missed without a word.
 */
export function findUnmatchedIncludes(config: Config, files: readonly string[]): Finding[] {
  return (config.trace.include ?? []).flatMap((glob, index) => {
    if (files.some(createRootedMatcher([glob], config.root))) return [];
    const at = config.locateInclude?.(index) ?? FILE_START;
    return toTraceFinding(at.file ?? glob, {
      code: 'unmatched-include',
      at,
      message: `"${glob}" in trace.include matches no file that is searched for markers.`,
      hint: 'Write it from the project root, with forward slashes. Ignored and excluded files, symbolic links, prose and data are never searched.',
    });
  });
}
