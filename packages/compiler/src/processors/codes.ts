import { fileCodes, languageCodes, linkCodes, namingCodes, type Codes } from '../core/codes.js';
import { artifactCodes } from './artifacts/codes.js';
import { conventionCodes } from './conventions/codes.js';
import { diagramCodes } from './diagrams/codes.js';
import { flowCodes } from './flows/codes.js';
import { instructionCodes } from './guides/codes.js';
import { journalCodes } from './journal/codes.js';
import { traceCodes } from './requirements/codes.js';
import { surfaceCodes } from './surfaces/codes.js';

/** Every built-in code, under the heading that docs/diagnostics.md gives it. */
export const CODE_GROUPS = {
  Files: fileCodes,
  Language: languageCodes,
  Naming: namingCodes,
  References: linkCodes,
  Flows: flowCodes,
  Artifacts: artifactCodes,
  Conventions: conventionCodes,
  Diagrams: diagramCodes,
  Surfaces: surfaceCodes,
  Journal: journalCodes,
  Instructions: instructionCodes,
  Tracing: traceCodes,
} satisfies Record<string, Codes>;

export const CODES: Codes = Object.fromEntries(
  Object.values<Codes>(CODE_GROUPS).flatMap((group) => Object.entries(group)),
);
