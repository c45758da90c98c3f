// Finds the links that prose makes by convention: `Persona: …` lines, and bullets that start with a
// path.
import type { Paragraph, PhrasingContent } from 'mdast';
import { forEachNode } from '../../../core/ast-walker.js';
import { FILE_START } from '../../../core/position.js';
import type { Content } from '../../../core/tag.js';
import type { LinkCollector } from './link-collector.js';
import { getLinkKind, getLinkTargetTypes } from './link-keys.js';
import { isDefinitelyPath, readLinkText, splitValues } from './link-text.js';

const LABEL = /^\s*(?:(?:source|primary|related)\s+)?([a-z-]+(?: maps?)?)\s*:\s*(.*)$/i;
const SLUG = /^[\p{Ll}\d]+(?:[-_.][\p{Ll}\d]+)*$/u;
/** A placeholder for an explicit Markdown link, which is checked separately. */
const WRITTEN_LINK = '\ufffc';

function flattenText(node: PhrasingContent): string {
  if (node.type === 'link' || node.type === 'image') return WRITTEN_LINK;
  if (node.type === 'break') return '\n';
  if ('value' in node) return node.value;
  return 'children' in node ? (node.children as PhrasingContent[]).map(flattenText).join('') : '';
}

/**
 * Turns the first occurrence of `text` among the nodes, at or after a line of the file, into a
 * link.
 */
function insertLink(
  nodes: PhrasingContent[],
  text: string,
  reference: number,
  line: number,
): boolean {
  return nodes.some((node, index) => {
    if (node.type === 'strong' || node.type === 'emphasis')
      return insertLink(node.children, text, reference, line);
    if (node.type !== 'text' && node.type !== 'inlineCode') return false;
    const start = node.value.indexOf(text);
    if (start === -1 || (node.position?.end.line ?? line) < line) return false;
    const label = { type: node.type, value: text };
    const parts: PhrasingContent[] = [
      { type: node.type, value: node.value.slice(0, start) },
      { type: 'link', url: text, data: { reference }, children: [label] },
      { type: node.type, value: node.value.slice(start + text.length) },
    ];
    nodes.splice(index, 1, ...parts.filter((part) => !('value' in part) || part.value));
    return true;
  });
}

interface Mention {
  kind: string;
  text: string;
  missing: 'warning' | 'ignore';
}

function findMentions(line: string, startsBullet: boolean): Mention[] {
  const [, label = '', rest = ''] = LABEL.exec(line) ?? [];
  const kind = label && getLinkKind(label);
  if (kind && getLinkTargetTypes(kind)) {
    return splitValues(rest, false).flatMap((value): Mention[] => {
      const { form, text } = readLinkText(value.text.replace(/\.$/, ''));
      if (text.includes(WRITTEN_LINK) || form === 'sentence') return [];
      // "Persona: Member" and "Feature: read/write" may be ordinary words and not links.
      const isIntendedLink =
        isDefinitelyPath(text) ||
        (/^(?:persona|journey)$/.test(kind) && (form === 'path' || SLUG.test(text)));
      return [{ kind, text, missing: isIntendedLink ? 'warning' : 'ignore' }];
    });
  }
  if (!startsBullet) return [];
  const { form, text } = readLinkText(line.replace(/^(\S+):(?=\s)/, '$1'));
  if (form !== 'path') return [];
  return [
    {
      kind: 'mention',
      text,
      missing: isDefinitelyPath(text) && text.includes('/') ? 'warning' : 'ignore',
    },
  ];
}

export function linkProse(body: readonly Content[], links: LinkCollector): void {
  const declared = [...links.references];
  const bulleted = new Set<Content | undefined>();
  const paragraphs: Paragraph[] = [];
  forEachNode(body, (node) => {
    if (node.type === 'listItem') bulleted.add(node.children[0]);
    else if (node.type === 'paragraph') paragraphs.push(node);
  });
  for (const paragraph of paragraphs) {
    const start = paragraph.position?.start ?? FILE_START;
    paragraph.children
      .map(flattenText)
      .join('')
      .split('\n')
      .forEach((text, index) => {
        const line = { line: start.line + index, column: index === 0 ? start.column : 1 };
        for (const mention of findMentions(text, index === 0 && bulleted.has(paragraph))) {
          const at = links.find(mention.text, line) ?? line;
          // Front matter wins: where it has this kind of link, prose adds no other.
          const declaredOfKind = declared.filter(({ kind }) => kind === mention.kind);
          const key =
            declaredOfKind.length > 0
              ? declaredOfKind.find((candidate) => candidate.text === mention.text)?.key
              : links.mention(mention.kind, mention.text, { at, valueAt: at }, mention.missing);
          if (key !== undefined) insertLink(paragraph.children, mention.text, key, line.line);
        }
      });
  }
}
