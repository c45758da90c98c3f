// Reads a spec-kit spec's user stories, and the numbered scenarios under each.
import { slug } from 'github-slugger';
import type { List } from 'mdast';
import { plainText } from '../../../core/plain-text.js';
import type { Content } from '../../../core/tag.js';
import { mapSections } from '../../../readers/sections.js';
import type { MainFile } from '../common/document.js';
import { UniqueIds } from '../markdown/ids.js';
import { getEnd, getStart, toItemBody } from '../markdown/nodes.js';
import { isDefinitionTag } from './definitions.js';

const ENGLISH =
  /^[^\p{L}\p{N}]*(?:(?:User )?Story |US-?)(\d+[a-z]?|[A-Z](?= ?[-—–:]))(?![\p{L}\d])/iu;
/** In any language, a story is a numbered heading that gives a priority such as `P1`. */
const TRANSLATED = /^[^\p{L}\p{N}]*\p{L}[\p{L}\p{M}' ]{0,40}(\d+)(?=.*[(（][^()（）]*\bP\d\b)/u;
const PRIORITY = /\s*[(（](?:[^()（）·,;]{0,20}[:：] ?)?(P\d)[)）]/;

/** The steps are in bold in any language, or else in English words. */
function holdsScenarios({ ordered, children }: List, label: Content | undefined): boolean {
  if (label && /accept/i.test(plainText([label]).slice(0, 30))) return true;
  return children.some(({ children: [first] }) => {
    if (first?.type !== 'paragraph') return false;
    const hasSteps = /\b(?:Given|When)\b.*\b[Tt]hen\b/.test(plainText([first]));
    return (
      hasSteps || (ordered && first.children.filter(({ type }) => type === 'strong').length > 1)
    );
  });
}

function readScenarios(body: readonly Content[], main: MainFile): Content[] {
  let count = 0;
  return body.flatMap((node, index) => {
    if (node.type !== 'list' || !holdsScenarios(node, body[index - 1])) return node;
    return node.children.map((item) =>
      main.createTag('acceptance-scenario', {
        at: getStart(item),
        end: getEnd(item),
        attributes: { id: String(++count) },
        body: item.children,
      }),
    );
  });
}

export function readStories(nodes: readonly Content[], main: MainFile): Content[] {
  const ids = new UniqueIds(main);
  const isEnglish = nodes.some(
    (node) => node.type === 'heading' && ENGLISH.test(plainText([node])),
  );
  return mapSections(nodes, 'any', ({ title, at, body }) => {
    const [prefix, number] = (isEnglish ? ENGLISH : TRANSLATED).exec(title) ?? [];
    if (!prefix || !number) return undefined;
    const label = title
      .slice(prefix.length)
      .replace(PRIORITY, '')
      .replace(/^[\s:：.—–-]+/, '');
    const id = ids.claim(`us${number.toLowerCase()}`, at, prefix);
    const own = body.filter((node) => !isDefinitionTag(node));
    const story = main.createTag('user-story', {
      at,
      attributes: { id, label: label || undefined, priority: PRIORITY.exec(title)?.[1] },
      aliases: [slug(title)],
      body: readScenarios(toItemBody(own), main),
    });
    return [story, ...body.filter(isDefinitionTag)];
  });
}
