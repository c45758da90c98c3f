// Tracing reads the whole spec, so a problem in a file of code may name an item of any scope.
import { splitRef, type Document } from '../core/document.js';
import { getOutline } from '../core/outline.js';
import { isVisibleTo, type Audience } from '../core/scope.js';
import type { Spec } from '../core/spec.js';
import { listRefsInText, type TraceProblem } from '../core/trace-problem.js';
import { getFindingScope } from './finding-scope.js';

const HIDDEN_MESSAGE = 'This is about text outside your scope. "starspec trace" shows it.';
const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_-]/u;

function listItemNames(document: Document): string[] {
  const { byAnchor, items } = getOutline(document);
  return [...byAnchor.keys(), ...items.flatMap(({ tag }) => tag.id ?? [])];
}

function listHiddenNames(document: Document, visiblePart: Document): string[] {
  if (document === visiblePart) return [];
  const visible = new Set(listItemNames(visiblePart));
  return listItemNames(document).filter((name) => !visible.has(name));
}

/** A message writes an item as `#name` or `"name"`. A bare word is taken as plain language. */
function mentionsName(text: string, name: string): boolean {
  const [, ...tails] = text.split(`#${name}`);
  return text.includes(`"${name}"`) || tails.some((tail) => !NAME_CHARACTER.test(tail.charAt(0)));
}

/** Checks the documents that a text names, and its mentions of their items or those of `near`. */
function mentionsHiddenItem(text: string, near: Document[], spec: Spec, view: Spec): boolean {
  const named = listNamedDocuments(text, spec);
  if (named.some(({ ref }) => !view.document(ref))) return true;
  return [...named, ...near].some((document) => {
    const visiblePart = view.document(document.ref);
    const hidden = visiblePart ? listHiddenNames(document, visiblePart) : listItemNames(document);
    return hidden.some((name) => mentionsName(text, name));
  });
}

function listNamedDocuments(text: string, spec: Spec): Document[] {
  return listRefsInText(text).flatMap((ref) => spec.document(splitRef(ref)[0]) ?? []);
}

/** A problem that is left out would pass for no problem, so its severity and code are kept. */
function redactProblem({ severity, code, input }: TraceProblem): TraceProblem {
  return { severity, code, message: HIDDEN_MESSAGE, ...(input && { input }) };
}

function limitToAgents(problem: TraceProblem, spec: Spec, view: Spec): TraceProblem {
  const { hint, ...withoutHint } = problem;
  const { at, message, scope = 'both', hintScope = 'both' } = problem;
  if (!isVisibleTo(scope, 'agent') || (at && !isVisibleTo(getFindingScope(at, spec), 'agent')))
    return redactProblem(problem);
  const holder = at && spec.documentAt(at.file);
  const near = [...(holder ? [holder] : []), ...listNamedDocuments(message, spec)];
  if (mentionsHiddenItem(message, near, spec, view)) return redactProblem(problem);
  const hidesHint =
    !isVisibleTo(hintScope, 'agent') || mentionsHiddenItem(hint ?? '', near, spec, view);
  return hidesHint ? withoutHint : problem;
}

/** Returns the spec's trace problems as the audience of `view` may see them. */
export function filterTraceProblems(
  spec: Spec,
  view: Spec,
  audience: Audience,
): TraceProblem[] | undefined {
  const problems = spec.traceProblems;
  // The code is not known to be public, so the site learns only that an input is in doubt.
  return audience === 'public'
    ? problems?.filter(({ input }) => input).map(redactProblem)
    : problems?.map((problem) => limitToAgents(problem, spec, view));
}
