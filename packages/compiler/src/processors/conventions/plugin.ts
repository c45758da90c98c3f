import type { ConventionName } from '../../core/conventions.js';
import { toDocumentType, type Plugin } from '../../core/plugin.js';
import { resolveCitation } from './citations/resolve-citation.js';
import { conventionCodes } from './codes.js';
import { delta, resolveDeltaTarget, unarchivedChange } from './openspec/delta.js';
import { READERS } from './readers.js';
import { resolveConventionLink, resolveDocumentPath } from './resolve-link.js';

const TYPES = {
  change: 'A proposed change to the requirements, with its tasks.',
  decision: 'An architecture decision record.',
  plan: 'The design of one feature.',
  note: 'Other prose that stands beside a spec, such as research or a checklist.',
};

export function createConventionsPlugin(names: readonly ConventionName[]): Plugin {
  return {
    documentTypes: Object.entries(TYPES).map(([name, description]) =>
      toDocumentType({ name, description }, { readerOnly: true }),
    ),
    tags: [delta],
    readers: names.map((name) => READERS[name]),
    resolvers: {
      citation: resolveCitation,
      'convention-link': resolveConventionLink,
      'document-path': resolveDocumentPath,
      'delta-target': resolveDeltaTarget,
    },
    rules: [unarchivedChange],
    codes: conventionCodes,
  };
}
