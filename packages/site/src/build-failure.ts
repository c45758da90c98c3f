import { isAbsolute, relative, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { z } from 'zod';
import { getErrorMessage } from '@starspec/compiler/base';

/** The location fields that Astro, Vite and their plugins add to an error. */
const LocatedError = z.object({
  id: z.string().optional(),
  loc: z.object({ file: z.string().optional(), line: z.number().optional() }).optional(),
});

/** From Astro 7 on, the bundler collects all its errors in one. */
const AggregatedError = z.object({ errors: z.array(z.unknown()).min(1) });

export interface SiteBuildError {
  /** `file` or `file:line`, if Astro names one. */
  place: string | undefined;
  message: string;
}

function toSiteBuildError(error: unknown, root: string): SiteBuildError {
  const { id, loc } = LocatedError.safeParse(error).data ?? {};
  const [file] = (loc?.file ?? id)?.split('?') ?? [];
  const path = file && isAbsolute(file) ? relative(root, file).replaceAll(sep, '/') : file;
  return {
    place: path && loc?.line ? `${path}:${loc.line}` : path,
    message: stripVTControlCharacters(getErrorMessage(error))
      .replaceAll(root + sep, '')
      .replaceAll('**', '')
      .replace(/^file: .*$/m, '')
      .trim(),
  };
}

/** Thrown when Astro cannot build the site. Astro's error is the `cause`. */
export class BuildFailure extends Error {
  override readonly name = 'BuildFailure';
  readonly problems: SiteBuildError[];

  constructor(cause: unknown, root: string) {
    super('Astro could not build the site.', { cause });
    const errors = AggregatedError.safeParse(cause).data?.errors ?? [cause];
    this.problems = errors.map((error) => toSiteBuildError(error, root));
  }
}
