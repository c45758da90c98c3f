// Reads the numbered requirements of a Kiro spec, whose headings may be in any language.
import { slug } from 'github-slugger';
import { groupBy } from '../../../core/order.js';
import { plainText } from '../../../core/plain-text.js';
import type { Content } from '../../../core/tag.js';
import { mapSections, type MarkdownSection } from '../../../readers/sections.js';
import { wrapCriteria } from '../common/criteria.js';
import type { MainFile } from '../common/document.js';
import { slugify, UniqueIds } from '../markdown/ids.js';
import { getEnd, getStart, splitParagraphs, toItemBody } from '../markdown/nodes.js';
import { readWholeNumber, splitCriteria, type RequirementContent } from './criteria.js';
import { alignHeadings, parseTitle } from './headings.js';

interface Candidate extends RequirementContent {
  section: MarkdownSection;
  word: string;
  number: string;
  label: string;
}

function toCandidate(section: MarkdownSection, main: MainFile): Candidate | undefined {
  const { title, body, heading } = section;
  const [, word = '', written, label = title] = parseTitle(title) ?? [];
  // In a bugfix spec the headings have no numbers, and the criteria under them have whole ones.
  const own = body.slice(0, body.findIndex(({ type }) => type === 'heading') >>> 0);
  const firstBlocks = own.map((node) =>
    node.type === 'list' ? node.children[0]?.children[0] : node,
  );
  const number = written ?? firstBlocks.map(readWholeNumber).find(Boolean)?.[0];
  if (!number || heading.depth === 1) return undefined;
  return {
    section,
    word,
    number: number.toLowerCase(),
    label,
    ...splitCriteria(body, number, main),
  };
}

/** Picks the kinds of numbered heading that are requirements, with the main kind first. */
function selectGroups(candidates: readonly Candidate[]): Candidate[][] {
  const countCriteria = (group: readonly Candidate[]): number =>
    group.filter(({ criteria }) => criteria.length > 0).length;
  const isNamed = ([first]: readonly Candidate[]): boolean => /req|^N?FR$/i.test(first?.word ?? '');
  const groups = [
    ...groupBy(candidates, ({ word, section }) => `${section.heading.depth} ${word}`).values(),
  ]
    .filter((group) => isNamed(group) || countCriteria(group) > 0)
    .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)) || countCriteria(b) - countCriteria(a));
  const [main, ...others] = groups;
  const word = main?.[0]?.word;
  const getLabel = (each: Candidate | undefined): string => plainText(each?.prose.slice(-1) ?? []);
  // Another kind counts if its word holds the main one, or its criteria have the same label.
  const isAlike = (group: readonly Candidate[]): boolean =>
    isNamed(group) ||
    (!!word && group[0]?.word.includes(word) === true) ||
    (getLabel(main?.[0]) !== '' &&
      getLabel(group[0]) === getLabel(main?.[0]) &&
      group[0]?.section.heading.depth === main?.[0]?.section.heading.depth);
  return main ? [main, ...others.filter(isAlike)] : [];
}

function createItems(
  candidate: Candidate,
  id: string,
  priority: string | undefined,
  main: MainFile,
): Content[] {
  const {
    section: { at, title, heading, body },
    label,
    prose,
  } = candidate;
  const end = getEnd(body.at(-1) ?? heading);
  const attributes = { id, label: label || undefined, priority };
  const requirement = main.createTag('requirement', {
    at,
    end,
    attributes,
    aliases: [slug(title)],
    body: toItemBody(prose),
  });
  const ids = new UniqueIds(main);
  const criteria = candidate.criteria.map(({ number, node, body: text }) => {
    const own = ids.claim(`${id}.${number}`, getStart(node));
    const place = { at: getStart(node), end: getEnd(node), anchor: own };
    return main.createTag('criterion', {
      ...place,
      attributes: { requirement: id, id: own },
      body: text,
    });
  });
  return [requirement, ...wrapCriteria(criteria, main)];
}

export async function readRequirements(
  nodes: readonly Content[],
  words: readonly string[],
  main: MainFile,
): Promise<Content[]> {
  const blocks = alignHeadings(await splitParagraphs(nodes, /\d+\.\d+[a-z]?[.:)]? /, main), words);
  const candidates: Candidate[] = [];
  mapSections(blocks, 'any', (section) => {
    const candidate = toCandidate(section, main);
    if (candidate) candidates.push(candidate);
    return undefined;
  });
  const groups = selectGroups(candidates);
  const byHeading = new Map(groups.flat().map((each) => [each.section.heading, each]));
  const ids = new UniqueIds(main);
  const isBugfix = /\/bugfix\.md$/i.test(main.file.path) && byHeading.size > 1;
  return mapSections(blocks, 'any', ({ heading, title, at }) => {
    const candidate = byHeading.get(heading);
    if (!candidate) return undefined;
    const { word, number } = candidate;
    // "NFR 1" may stand beside "Requirement 1".
    const isTaken =
      word !== groups[0]?.[0]?.word && groups[0]?.some((each) => each.number === number);
    const id = ids.claim(isTaken ? slugify(`${word} ${number}`) : number, at, title);
    // The first section of a bugfix spec describes the defect, which is not to be implemented.
    return createItems(candidate, id, isBugfix && id === '1' && !word ? 'wont' : undefined, main);
  });
}
