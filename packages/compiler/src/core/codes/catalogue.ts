import { artifactCodes } from './artifact.js';
import type { Codes } from './code.js';
import { diagramCodes } from './diagram.js';
import { instructionCodes } from './instruction.js';
import { journalCodes } from './journal.js';
import { fileCodes, flowCodes, languageCodes, linkCodes, namingCodes } from './language.js';
import { surfaceCodes } from './surface.js';
import { traceCodes } from './trace.js';

/** Every built-in code, under the heading that docs/diagnostics.md gives it. */
export const CODE_GROUPS = {
  Files: fileCodes,
  Language: languageCodes,
  Naming: namingCodes,
  References: linkCodes,
  Flows: flowCodes,
  Artifacts: artifactCodes,
  Diagrams: diagramCodes,
  Surfaces: surfaceCodes,
  Journal: journalCodes,
  Instructions: instructionCodes,
  Tracing: traceCodes,
} satisfies Record<string, Codes>;

export const CODES: Codes = Object.fromEntries(
  Object.values<Codes>(CODE_GROUPS).flatMap((group) => Object.entries(group)),
);
