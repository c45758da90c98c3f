// What `trace` says about tasks, and about the documents in which it has nothing to trace.
import { formatCount, formatFirstFew } from '@starspec/compiler/base';
import { joinRef, splitRef, type RequirementTrace, type Spec } from '@starspec/compiler/core';
import { getProgress, type Progress } from '@starspec/compiler/processors';
import { sanitiseForTerminal, type Paint } from '../report/terminal.js';

export interface DocumentProgress extends Progress {
  ref: string;
}

function listDocumentRefs(traces: readonly RequirementTrace[]): Set<string> {
  return new Set(traces.map(({ ref }) => splitRef(ref)[0]));
}

/** Lists the documents that have tasks. With `only`, they are those of these requirements. */
export function listProgress(spec: Spec, only?: readonly RequirementTrace[]): DocumentProgress[] {
  const wanted = only && listDocumentRefs(only);
  return spec.documents.flatMap((document) => {
    const progress = wanted?.has(document.ref) === false ? undefined : getProgress(document);
    return progress ? { ref: document.ref, ...progress } : [];
  });
}

export function formatDocumentHeading(ref: string, spec: Spec, paint: Paint): string {
  const document = spec.document(ref);
  const progress = document && getProgress(document);
  const tasks = progress ? `  ${progress.done} of ${formatCount(progress.total, 'task')} done` : '';
  return paint('bold', sanitiseForTerminal(ref)) + tasks;
}

/** Returns a line for each document that has tasks and no requirement, such as a change. */
export function formatProgressLines(
  progress: readonly DocumentProgress[],
  traces: readonly RequirementTrace[],
  spec: Spec,
  paint: Paint,
): string[] {
  const shown = listDocumentRefs(traces);
  const others = progress.filter(({ ref }) => !shown.has(ref));
  const lines = others.map(({ ref }) => formatDocumentHeading(ref, spec, paint));
  return lines.length > 0 ? [...lines, ''] : [];
}

export function formatTickedCounts(traces: readonly RequirementTrace[]): string[] {
  const ticked = traces.filter((trace) => trace.ticked);
  const untested = ticked.filter(({ tests }) => tests.length === 0);
  if (untested.length === 0) return [];
  const bare = untested.filter(({ code }) => code.length === 0).length;
  return [
    `${ticked.length} ticked off in the tasks: ${bare} with no code or test, ${untested.length - bare} with code and no test`,
  ];
}

/** Names a convention's features that give nothing to trace, so that they are not taken as met. */
export function describeUntraceable(spec: Spec, traces: readonly RequirementTrace[]): string[] {
  const shown = listDocumentRefs(traces);
  const features = spec
    .ofType('feature')
    .filter(({ convention, ref }) => convention && !shown.has(ref));
  const refs = features.filter(({ format }) => format !== 'feature').map(({ ref }) => ref);
  const scenarios = features.flatMap(({ ref, anchors }) =>
    anchors.flatMap(({ kind, anchor }) => (kind === 'scenario' ? joinRef(ref, anchor) : [])),
  );
  const [other, ...moreIds] = spec.documents.flatMap(({ ref, convention }) =>
    (convention?.otherIds ?? []).map((id) => `${id} of ${ref}`),
  );
  const lines = [
    other &&
      `Only FR and NFR ids are traced, and so not ${other}${moreIds.length > 0 ? ` or ${moreIds.length} like it` : ''}.`,
    refs.length > 0 && `No requirement was recognised in ${formatFirstFew(refs, 'and')}.`,
    scenarios.length > 0 &&
      `Not traced: ${formatCount(scenarios.length, 'Gherkin scenario')}. To trace one, mark its code with a comment such as "@spec ${scenarios[0]}".`,
  ];
  return lines.flatMap((line) => (line ? sanitiseForTerminal(line) : []));
}
