// Tracing, the gate, the lock, impact and diff.
export { accept, resolveRequirements, type Acceptance } from '../accept.js';
export { findAffected, type Affected, type AffectedOptions } from '../affected/affected.js';
export { carryLock } from '../carry-lock.js';
export type { Change } from '../diff/changes.js';
export { diffSpecs } from '../diff/diff.js';
export { compareRevisions, type Comparison } from '../diff/revisions.js';
export { blocksGate, findUnreadFeatures, evaluateGate, isUnreadableInput } from '../gate.js';
export { analyseImpact, type AffectedPlace, type Impact } from '../impact/impact.js';
export { findCodePlace } from '../places/code-place.js';
export { formatLock, LOCK_FILE, parseLock, readLock, writeLock } from '../lock/lock-file.js';
export { resolveTargetArgument } from '../resolve-target.js';
export { findReportFiles } from '../reports/reports.js';
export { getRequirementRef, linkMarkers } from '../scan/marker-links.js';
export { scan, scanProject } from '../scan/scan.js';
export { listSourceFiles } from '../scan/source-files.js';
export { traceSpec, type Trace, type TraceOptions } from '../trace.js';
export { findUnmatchedIncludes } from '../scan/unmatched-includes.js';
export { scanWithUnsavedTexts } from '../scan/unsaved-markers.js';
