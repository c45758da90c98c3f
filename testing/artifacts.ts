import { build } from './project.js';

type Files = Record<string, string>;
export type Built = Awaited<ReturnType<typeof build>>;

const CHAIN_CHECKS_OFF = {
  'journey-without-persona': 'off',
  'story-without-journey': 'off',
  'feature-without-story': 'off',
  'outside-capability': 'off',
} as const;

/** A persona, a journey and a story for the file under test to link to. */
export const CHAIN: Files = {
  'specs/personas/member.md': '# Member\n',
  'specs/journeys/first-loan.md': '# First loan\n\n### 1. Find\n\n### 2. Borrow\n\n### 3. Return\n',
  'specs/stories/borrow.md': '# Borrow\n',
};

/** Compiles a few artifacts that are not meant to form a whole chain. */
export function buildArtifacts(files: Files): Promise<Built> {
  return build(files, { rules: CHAIN_CHECKS_OFF });
}

/** A document's edges as "kind target". */
export function edgesOf({ spec }: Built, ref: string): string[] {
  const document = spec.document(ref);
  if (!document) throw new Error(`There is no ${ref}.`);
  return spec.edgesFrom(document).map(({ kind, to }) => `${kind} ${to.ref}`);
}

/** Formats each diagnostic on one line, with its location and its full text. */
export function formatBuiltDiagnostics({ diagnostics }: Built): string[] {
  return diagnostics.map(
    ({ file, line, column, severity, code, message, hint }) =>
      `${file}:${line}:${column} ${severity} ${code}: ${message} ${hint}`,
  );
}
