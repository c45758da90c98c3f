import { isAbsolute, relative, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { z } from 'zod';
import { messageOf } from '@starspec/compiler/core/usage-error.js';

/** What Astro, Vite and their plugins add to an error. */
const Located = z.object({
  id: z.string().optional(),
  loc: z.object({ file: z.string().optional(), line: z.number().optional() }).optional(),
});

/** From Astro 7 on, the bundler gathers its faults in one error. */
const Gathered = z.object({ errors: z.array(z.unknown()).min(1) });

export interface BuildFault {
  /** `file` or `file:line`, if Astro names one. */
  place: string | undefined;
  message: string;
}

function faultOf(error: unknown, root: string): BuildFault {
  const { id, loc } = Located.safeParse(error).data ?? {};
  const [file] = (loc?.file ?? id)?.split('?') ?? [];
  const path = file && isAbsolute(file) ? relative(root, file).replaceAll(sep, '/') : file;
  return {
    place: path && loc?.line ? `${path}:${loc.line}` : path,
    message: stripVTControlCharacters(messageOf(error))
      .replaceAll(root + sep, '')
      .replaceAll('**', '')
      .replace(/^file: .*$/m, '')
      .trim(),
  };
}

/** Astro could not build the site. Its own error is the `cause`. */
export class BuildFailure extends Error {
  override readonly name = 'BuildFailure';
  readonly faults: BuildFault[];

  constructor(cause: unknown, root: string) {
    super('Astro could not build the site.', { cause });
    const errors = Gathered.safeParse(cause).data?.errors ?? [cause];
    this.faults = errors.map((error) => faultOf(error, root));
  }
}
