import { findClosestMatches, formatSeries, prependArticle } from '@starspec/compiler/base';
import {
  getOutline,
  joinRef,
  splitRef,
  type Anchor,
  type DocumentTarget,
  type Finding,
  type Problem,
  type Spec,
} from '@starspec/compiler/core';
import { toTraceFinding } from '../common/findings.js';
import type { Marker } from './scan.js';

/** A marker together with its resolved target. */
export interface MarkerLink {
  marker: Marker;
  ref: string;
  /** The requirement that `ref` is, or is a criterion of. A scenario is its own requirement. */
  requirement: string | undefined;
}

/** Code may be marked with these too. That says what governs it, and gives no requirement a state. */
const MARKABLE_KINDS = new Set(['rule', 'action', 'event', 'operation', 'error', 'component']);

/** An item that is no tag, such as an operation of a contract, has the kind that its reader gave it. */
export function isMarkable({ document, anchor, tag }: DocumentTarget): boolean {
  const kind = tag?.name ?? document.anchors.find((each) => each.anchor === anchor)?.kind;
  return MARKABLE_KINDS.has(kind ?? '');
}

/** Returns the anchor of a target that is a Gherkin scenario. */
export function findScenarioAnchor({ document, anchor }: DocumentTarget): Anchor | undefined {
  return document.anchors.find((each) => each.kind === 'scenario' && each.anchor === anchor);
}

export function getRequirementRef(
  target: DocumentTarget | undefined,
  spec: Spec,
): string | undefined {
  if (target?.tag?.name === 'requirement') return target.ref;
  if (target && !target.tag && findScenarioAnchor(target)) return target.ref;
  if (target?.tag?.name !== 'criterion') return undefined;
  const criterion = getOutline(target.document).byKey.get(target.tag.key);
  const tested = criterion && spec.follow(criterion, 'requirement');
  return tested?.tag?.name === 'requirement' ? tested.ref : undefined;
}

/**
 * Suggests the ref that an unresolved one most likely meant. It matches the document first, then
 * the item in it.
 */
export function suggestNearestRef(text: string, spec: Spec): string | undefined {
  const [written, anchor] = splitRef(text);
  const id = written.replace(/^[^/:]*[/:]/, '');
  const refsWithSameId = spec.documents.filter((each) => each.id === id).map(({ ref }) => ref);
  const refs = spec.documents.map(({ ref }) => ref);
  const guesses = spec.document(written)
    ? [written]
    : [...findClosestMatches(written, refs), ...refsWithSameId];
  if (!anchor) return guesses[0];
  for (const document of guesses.flatMap((ref) => spec.document(ref) ?? [])) {
    const anchors = [...getOutline(document).byAnchor.keys()];
    const match =
      anchors.find((each) => each === anchor) ??
      anchors.find((each) => each.endsWith(`/${anchor}`)) ??
      findClosestMatches(anchor, anchors)[0];
    if (match) return joinRef(document.ref, match);
  }
  // The requirement may have moved to another document.
  return spec.named('requirement', anchor)[0]?.ref;
}

function formatRequirementsHint(ref: string, spec: Spec): string {
  const document = spec.document(splitRef(ref)[0]);
  const items = document ? spec.items('requirement', document).slice(0, 5) : [];
  const ids = items.map(({ anchor }) => `#${anchor ?? ''}`);
  return ids.length > 0
    ? `Name a requirement of ${splitRef(ref)[0]}, such as ${formatSeries(ids, 'or')}.`
    : 'Name a requirement as type/id#requirement, or remove the marker.';
}

function describeUnresolvedMarker(text: string, spec: Spec): Omit<Problem, 'at'> {
  const [ref, anchor] = splitRef(text);
  const message = spec.document(ref)
    ? `${ref} has no requirement or criterion "${anchor ?? ''}".`
    : `No document is named "${ref}".`;
  const match = suggestNearestRef(text, spec);
  const advice = match
    ? { hint: `Did you mean "${match}"?`, fix: { from: text, to: match } }
    : { hint: formatRequirementsHint(text, spec) };
  return { code: 'unresolved-marker', message, ...advice };
}

export function linkMarkers(
  markers: readonly Marker[],
  spec: Spec,
): { links: MarkerLink[]; findings: Finding[] } {
  const links: MarkerLink[] = [];
  const findings: Finding[] = [];
  const problemsByText = new Map<string, Omit<Problem, 'at'>>();
  for (const marker of markers) {
    const { text, file, at, candidates } = marker;
    if (candidates) continue;
    const target = spec.find(text);
    if (!target) {
      // The scan has reported a citation that leads nowhere.
      if (marker.cited || spec.document(splitRef(text)[0])?.broken) continue;
      const problem = problemsByText.get(text) ?? describeUnresolvedMarker(text, spec);
      problemsByText.set(text, problem);
      findings.push(toTraceFinding(file, { ...problem, at }));
      continue;
    }
    const requirement = getRequirementRef(target, spec);
    links.push({ marker, ref: target.ref, requirement });
    if (requirement || marker.cited || isMarkable(target)) continue;
    const kind = target.anchor ? prependArticle(target.tag?.name ?? 'item') : 'a whole document';
    const message = `"${text}" is ${kind}, so this marker counts towards no requirement.`;
    const hint = formatRequirementsHint(text, spec);
    findings.push(toTraceFinding(file, { code: 'untraceable-marker', at, message, hint }));
  }
  return { links, findings };
}
