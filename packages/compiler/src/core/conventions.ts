// The other tools' layouts that are read where they are. `processors/conventions/` has their readers.

export const CONVENTION_NAMES = ['openspec', 'spec-kit', 'kiro', 'adr', 'cucumber'] as const;

export type ConventionName = (typeof CONVENTION_NAMES)[number];

/** What each convention is called, and the folders that it is looked for in. */
export const CONVENTIONS: Record<ConventionName, { label: string; folders: readonly string[] }> = {
  openspec: { label: 'OpenSpec', folders: ['openspec'] },
  'spec-kit': { label: 'spec-kit', folders: ['specs', '.specify/memory'] },
  kiro: { label: 'Kiro', folders: ['.kiro/specs', '.kiro/steering'] },
  adr: {
    label: 'ADRs',
    folders: [
      'adr',
      ...['doc', 'docs'].flatMap((top) =>
        ['adr', 'adrs', 'ADR', 'decisions', 'architecture/adr', 'architecture/decisions'].map(
          (folder) => `${top}/${folder}`,
        ),
      ),
    ],
  },
  cucumber: { label: 'Cucumber', folders: ['features'] },
};

/** Says that another tool's convention shaped a document. What is found in it is then a warning. */
export interface ConventionOrigin {
  name: ConventionName;
  /** The folder of the feature or change that the file belongs to. */
  folder?: string;
  /** The ids that a spec-kit spec defines with a prefix of its own, which are not traced. */
  otherIds?: string[];
  /** The words that a Kiro spec's headings use for "requirement", by which code cites it. */
  words?: string[];
}
