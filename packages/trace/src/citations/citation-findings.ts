// Describes the citations of one file that earn no credit.
import { formatCount, formatSeries } from '@starspec/compiler/base';
import { createRelatedLocation, type Document, type Finding } from '@starspec/compiler/core';
import type { Citation } from '@starspec/compiler/processors';
import { toTraceFinding } from '../common/findings.js';
import type { CitedFile, NamedFeature } from './cited-file.js';

const MAX_NAMED = 3;

export interface AmbiguousCitation {
  citation: Citation;
  candidates: readonly Document[];
}

export function describeUnknownId(
  { id, offset }: Citation,
  feature: Document | undefined,
  file: CitedFile,
): Finding {
  const advice = feature
    ? file.index.describeMissing(feature, id)
    : {
        message: `No feature that this could mean has ${id}.`,
        hint: 'Correct the id, or remove it.',
      };
  return toTraceFinding(file.path, {
    code: 'unresolved-citation',
    at: file.lines.at(offset),
    ...advice,
  });
}

export function describeUnknownFeature({ name, start }: NamedFeature, file: CitedFile): Finding {
  return toTraceFinding(file.path, {
    code: 'unresolved-citation',
    at: file.lines.at(start),
    message: `No feature is named "${name}", so the ids that are cited with it count for nothing.`,
    hint: 'If it was renamed, write its new name. If it was deleted, remove the reference.',
  });
}

export function describeAmbiguous(
  [first, ...others]: readonly AmbiguousCitation[],
  file: CitedFile,
): Finding[] {
  if (!first) return [];
  const { citation, candidates } = first;
  const { index, lines, path } = file;
  const names = candidates.map((each) => index.getName(each));
  const owners =
    names.length === 1
      ? `${names[0]} or to a feature that this file names`
      : names.length > MAX_NAMED
        ? `any of ${names.length} features`
        : formatSeries(names, 'or');
  const rest =
    others.length > 0
      ? ` The same holds for ${formatCount(others.length, 'other reference')} in this file.`
      : '';
  const example = index.syntax.formatExample(
    names.length > MAX_NAMED ? '<name>' : (names[0] ?? ''),
    citation.id,
  );
  const firstLine = lines.at(citation.offset).line;
  const places = new Map(others.map(({ citation: { offset } }) => [lines.at(offset).line, offset]));
  places.delete(firstLine);
  return [
    toTraceFinding(path, {
      code: 'ambiguous-reference',
      at: lines.at(citation.offset),
      message: `${citation.id} could belong to ${owners}, so it does not count.${rest}`,
      hint: `Name the feature in the same comment, as in "${example}".`,
      related: [...places.values()]
        .slice(0, MAX_NAMED)
        .map((offset) => createRelatedLocation(path, lines.at(offset), 'This one is unclear too.')),
    }),
  ];
}
