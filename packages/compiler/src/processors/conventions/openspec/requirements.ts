// Reads OpenSpec's `### Requirement: <name>` sections, in a spec and in a change's delta.
import { slug } from 'github-slugger';
import type { Content, Tag } from '../../../core/tag.js';
import { plainText } from '../../../core/plain-text.js';
import { mapSections, type MarkdownSection } from '../../../readers/sections.js';
import { wrapCriteria } from '../common/criteria.js';
import type { MainFile } from '../common/document.js';
import { slugify, UniqueIds } from '../markdown/ids.js';
import { toItemBody } from '../markdown/nodes.js';
import { inferPriority } from '../common/priority.js';
import { DELTA_KINDS, type DeltaKind } from './delta.js';

const ENGLISH_LABEL = /^(?:Requirement|Scenario)(?: [\d.]+)? ?[:：] ?/i;
/** The same in any language: one or two words, perhaps a number, and a colon. */
const LABEL = /^\p{L}[\p{L}\p{M}]*(?: \p{L}+)? ?[\d.]*(?: ?:(?: |$)|： ?)/u;

export function getDeltaKind(title: string): DeltaKind | undefined {
  const word = /^(\w+)(?: Requirements?\b|\W*$|\s*\P{ASCII})/iu.exec(title)?.[1]?.toLowerCase();
  return DELTA_KINDS.find((kind) => kind === word);
}

/** Returns the name in a requirement's or a scenario's heading. */
export function stripLabel(title: string): string {
  return title.replace(LABEL, '') || title.replace(/ ?[:：]$/, '');
}

/** A heading that says what it is counts as that, even at the wrong level. */
export function alignHeadings(nodes: readonly Content[]): Content[] {
  return nodes.map((node) => {
    const word =
      node.type === 'heading' && node.depth > 1 && ENGLISH_LABEL.exec(plainText([node]))?.[0];
    return word ? { ...node, depth: /^r/i.test(word) ? 3 : 4 } : node;
  });
}

/** Returns a test for the `###` sections of a file that are requirements. */
export function createRequirementTest(
  nodes: readonly Content[],
): (section: MarkdownSection) => boolean {
  const isEnglish = nodes.some(
    (node) => node.type === 'heading' && node.depth === 3 && ENGLISH_LABEL.test(plainText([node])),
  );
  const hasScenario = (body: readonly Content[]): boolean =>
    body.some((node) => node.type === 'heading' && LABEL.test(plainText([node])));
  return ({ title, body }) =>
    (/^req/i.test(title) && ENGLISH_LABEL.test(title)) ||
    hasScenario(body) ||
    (!isEnglish && LABEL.test(title));
}

function readRequirement(
  { title, at, body }: MarkdownSection,
  ids: UniqueIds,
  main: MainFile,
): Content[] {
  const label = stripLabel(title);
  const id = ids.claim(slugify(label) || 'requirement', at, label);
  const criteria: Tag[] = [];
  const criterionIds = new UniqueIds();
  const text = mapSections(body, 'any', (scenario) => {
    const name = stripLabel(scenario.title);
    const own = criterionIds.claim(slugify(name) || 'scenario', scenario.at);
    criteria.push(
      main.createTag('criterion', {
        at: scenario.at,
        attributes: { requirement: id, id: own, label: name },
        aliases: [slug(scenario.title), `${id}/${slug(name)}`],
        body: toItemBody(scenario.body),
      }),
    );
    return [];
  });
  const attributes = { id, label, priority: inferPriority(text) };
  const aliases = [slug(title), slug(label)];
  const requirement = main.createTag('requirement', {
    at,
    attributes,
    aliases,
    body: toItemBody(text),
  });
  return [requirement, ...wrapCriteria(criteria, main)];
}

/** Replaces the requirements of a current spec with items. */
export function readRequirements(written: readonly Content[], main: MainFile): Content[] {
  const nodes = alignHeadings(written);
  const isRequirement = createRequirementTest(nodes);
  const ids = new UniqueIds(main);
  return mapSections(nodes, 'any', (section) => {
    const { heading, title, body } = section;
    // A delta that was copied into a spec may still list what it removed.
    if (heading.depth === 2 && getDeltaKind(title) === 'removed') return [heading, ...body];
    return heading.depth === 3 && isRequirement(section)
      ? readRequirement(section, ids, main)
      : undefined;
  });
}
