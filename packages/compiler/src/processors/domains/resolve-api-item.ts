import type { z } from 'zod';
import { createRefSchema } from '../../core/attributes.js';
import type { Document } from '../../core/document.js';
import type { Resolution, Resolver } from '../../core/resolver.js';
import { intersectScopes } from '../../core/scope.js';
import type { Spec } from '../../core/spec.js';
import { formatSeries, prependArticle } from '../../core/words.js';
import { resolveDocument } from '../../graph/resolve-document.js';
import { getTargetKind } from '../../graph/unresolved.js';
import { API_KINDS } from './membership.js';
import { resolveItem } from './resolve-item.js';

const HOW_TO_NAME =
  'Name an action, event, operation or error of an api, or an operation of a contract as contract/id#operation.';

/** An action, event, operation or error by its name or ref, or a contract's operation by its ref. */
export function apiItemRef(): z.ZodString {
  return createRefSchema({ form: 'api-item', types: API_KINDS, hidesWithTarget: true });
}

function toNonApiProblem(text: string, kind: string): Resolution {
  const message = `"${text}" is ${prependArticle(kind)}, where a part of the API is expected.`;
  return { problem: { code: 'wrong-ref-type', message, hint: HOW_TO_NAME } };
}

/** One document may have an action and an operation of the same name, and either may be meant. */
function findKindAmbiguity(name: string, owner: Document, spec: Spec): Resolution['problem'] {
  const namesakes = API_KINDS.flatMap(
    (kind) => spec.named(kind, name).find(({ document }) => document === owner) ?? [],
  );
  if (namesakes.length < 2) return undefined;
  const choices = namesakes.map(({ ref, tag }) => `${ref} for the ${tag.name}`);
  return {
    code: 'ambiguous-ref',
    message: `"${name}" names more than one part of the API.`,
    hint: `Write ${formatSeries(choices, 'or')}.`,
    hintScope: intersectScopes(namesakes.map(({ tag }) => tag.scope)),
  };
}

export const resolveApiItem: Resolver = (reference, document, spec) => {
  const { text } = reference;
  const whole = spec.document(text);
  if (whole) return toNonApiProblem(text, whole.type);
  const resolution = text.includes('#')
    ? resolveDocument({ ...reference, types: undefined }, document, spec)
    : resolveItem(reference, document, spec);
  const { target, problem } = resolution;
  if (problem?.code === 'unresolved-ref' && !problem.hintScope && !text.includes('#'))
    return { problem: { ...problem, hint: HOW_TO_NAME } };
  if (!target?.document || target.document.broken || target.tag?.faulty) return resolution;
  const kind = getTargetKind(target);
  if (!API_KINDS.some((each) => each === kind)) return toNonApiProblem(text, kind);
  return { target, problem: problem ?? findKindAmbiguity(text, target.document, spec) };
};
