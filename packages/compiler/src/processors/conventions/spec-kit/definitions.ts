// Reads the places where a spec-kit spec defines an FR, an NFR or an SC.
import { slug } from 'github-slugger';
import type { ListItem, Table, TableRow } from 'mdast';
import { forEachNode } from '../../../core/ast-walker.js';
import { plainText } from '../../../core/plain-text.js';
import type { TagInput } from '../../../core/reader.js';
import type { Content } from '../../../core/tag.js';
import { mapSections } from '../../../readers/sections.js';
import { joinChildren, paragraph, strong } from '../../../render/elements.js';
import { toIdKey } from '../citations/citation.js';
import { SPEC_KIT_ID } from '../citations/spec-kit-syntax.js';
import type { MainFile } from '../common/document.js';
import { UniqueIds } from '../markdown/ids.js';
import {
  getEnd,
  getInlineText,
  getStart,
  mapListItems,
  splitParagraphs,
  stripPrefix,
  toItemBody,
} from '../markdown/nodes.js';
import { inferPriority } from '../common/priority.js';

/** An id that starts a list or a range, or is the subject of "FR-003's", is only being cited. */
const LEADING_ID = new RegExp(
  String.raw`^\[?(${SPEC_KIT_ID})\]?(?![/,、'’+~–-]|\.\.| ?(?:[/&+~–-]|and|to) ?(?:N?FR|SC)-)`,
);
const ID_PREFIX = new RegExp(String.raw`^\[?${SPEC_KIT_ID}\]?\s*(?:[:：.]|[—–·-](?=\s))?\s*`);
/** Without emphasis, only a colon or a dash tells a definition from a sentence about the id. */
const PLAIN_DEFINITION = /^\S+?\s*(?:[(（[][^)）\]]*[)）\]]\s*)?(?:[:：]|\s[—–-]\s)/;
const LINE_START = new RegExp(String.raw`\*\*${SPEC_KIT_ID}|${SPEC_KIT_ID}[:：]`);

/** A spec may repeat an id in a summary or a table. Of its forms, the first in this order counts. */
const FORMS = ['heading', 'statement', 'remark', 'row'] as const;

interface Definition {
  id: string;
  form: (typeof FORMS)[number];
}

/** A table may number its rows before their ids. */
function getCells({ children }: TableRow): TableRow['children'] {
  return /^\d+\.?$/.test(getInlineText(children[0])) ? children.slice(1) : children;
}

function readDefinition(node: Content): Definition | undefined {
  const isBlock = node.type === 'heading' || node.type === 'paragraph';
  const first = isBlock ? node : node.type === 'tableRow' ? getCells(node)[0] : undefined;
  const [lead] = first?.children ?? [];
  if (!first || lead?.type === 'delete' || !/^\[?(?:N?FR|SC)/.test(getInlineText(lead)))
    return undefined;
  const text = getInlineText(first);
  const id = LEADING_ID.exec(text)?.[1];
  if (!id) return undefined;
  if (node.type !== 'paragraph') return { id, form: node.type === 'heading' ? 'heading' : 'row' };
  if (PLAIN_DEFINITION.test(text)) return { id, form: 'statement' };
  return lead?.type === 'strong' ? { id, form: 'remark' } : undefined;
}

/** Finds the nodes that define an id, and not those that repeat it in a weaker form. */
function findDefinitions(nodes: readonly Content[]): Map<Content, string> {
  const best = new Map<string, { rank: number; nodes: [Content, string][] }>();
  forEachNode(nodes, (node) => {
    const { id, form } = readDefinition(node) ?? {};
    if (!id || !form) return;
    const [key, rank] = [toIdKey(id), FORMS.indexOf(form)];
    const known = best.get(key);
    if (!known || rank < known.rank) best.set(key, { rank, nodes: [[node, id]] });
    else if (rank === known.rank && form !== 'row' && form !== 'remark')
      known.nodes.push([node, id]);
  });
  return new Map([...best.values()].flatMap((each) => each.nodes));
}

/** The longest cell is the text, and the others follow it under the names of their columns. */
function readRowBody(row: TableRow, header: TableRow): Content[] {
  const cells = getCells(row).slice(1);
  const names = header.children.slice(row.children.length - cells.length);
  const lengths = cells.map((cell) => plainText([cell]).length);
  const longest = lengths.indexOf(Math.max(...lengths));
  const fields = cells.flatMap((cell, index) =>
    index === longest || cell.children.length === 0
      ? []
      : [[strong(plainText(names.slice(index, index + 1))), ': ', cell.children]],
  );
  return [
    paragraph(cells[longest]?.children),
    ...(fields.length > 0 ? [paragraph(joinChildren(fields, ' · '))] : []),
  ];
}

export function isDefinitionTag(node: Content): boolean {
  return node.type === 'tag' && (node.name === 'requirement' || node.name === 'success-criterion');
}

class DefinitionReader {
  private readonly ids: UniqueIds;

  constructor(
    private readonly definitions: ReadonlyMap<Content, string>,
    private readonly main: MainFile,
  ) {
    this.ids = new UniqueIds(main);
  }

  read(nodes: readonly Content[]): Content[] {
    const withHeadings = mapSections(nodes, 'any', ({ heading, title, at, body }) => {
      const label = title.replace(ID_PREFIX, '');
      const text = body.length > 0 ? body : [{ ...paragraph(label), position: heading.position }];
      return this.createItems(
        heading,
        { at, aliases: [slug(title)], attributes: { label: label || undefined } },
        text,
      );
    });
    return withHeadings.flatMap((node, index) => {
      if (this.getIntroduction(withHeadings, index)) return [];
      if (node.type === 'table') return this.readTable(node);
      if (node.type === 'list') return mapListItems(node, (item) => this.readListItem(item));
      if (node.type === 'blockquote' || node.type === 'mdxJsxFlowElement') {
        const content = this.read(node.children);
        const children = content.filter((each) => !isDefinitionTag(each));
        const rest = children.length > 0 ? [{ ...node, children } as Content] : [];
        return [...rest, ...content.filter(isDefinitionTag)];
      }
      if (node.type !== 'paragraph') return node;
      const next = withHeadings[index + 1];
      const blocks = next && this.getIntroduction(withHeadings, index + 1) ? [node, next] : [node];
      return this.createItems(node, { at: getStart(node) }, stripPrefix(blocks, ID_PREFIX)) ?? node;
    });
  }

  /** Returns the defining paragraph that a list or a code block belongs to. */
  private getIntroduction(nodes: readonly Content[], index: number): Content | undefined {
    const [before, node] = [nodes[index - 1], nodes[index]];
    const belongs = node?.type === 'list' || node?.type === 'code';
    return belongs && before?.type === 'paragraph' && this.definitions.has(before)
      ? before
      : undefined;
  }

  /** Items do not nest, so those that are defined inside this one follow it. */
  private createItems(
    node: Content | undefined,
    input: TagInput,
    blocks: readonly Content[],
  ): Content[] | undefined {
    const written = node && this.definitions.get(node);
    if (!written) return undefined;
    const id = this.ids.claim(written.toLowerCase().replace('\u2011', '-'), input.at, written);
    const content = this.read(blocks);
    const body = toItemBody(content.filter((each) => !isDefinitionTag(each)));
    const isRequirement = !written.startsWith('SC');
    const priority = isRequirement ? inferPriority(body) : undefined;
    const attributes = { ...input.attributes, id, priority };
    const tag = this.main.createTag(isRequirement ? 'requirement' : 'success-criterion', {
      ...input,
      attributes,
      body,
    });
    return [tag, ...content.filter(isDefinitionTag)];
  }

  private readListItem(item: ListItem): Content[] | undefined {
    const place = { at: getStart(item), end: getEnd(item) };
    const [first] = item.children;
    if (first && this.definitions.has(first))
      return this.createItems(first, place, stripPrefix(item.children, ID_PREFIX));
    // A bullet may be the title of a group of definitions.
    const content = this.read(item.children);
    return content.some(isDefinitionTag) ? content : undefined;
  }

  private readTable(table: Table): Content[] {
    const [header, ...rows] = table.children;
    if (!header || !rows.some((row) => this.definitions.has(row))) return [table];
    const others = rows.filter((row) => !this.definitions.has(row));
    const items = rows.flatMap((row) => {
      const title = stripPrefix([paragraph(getCells(row)[0]?.children)], ID_PREFIX);
      const place = { at: getStart(row), end: getEnd(row) };
      return this.createItems(row, place, [...title, ...readRowBody(row, header)]) ?? [];
    });
    return others.length > 0 ? [...items, { ...table, children: [header, ...others] }] : items;
  }
}

/** Replaces each definition with a requirement or a success criterion. */
export async function readDefinitions(
  nodes: readonly Content[],
  main: MainFile,
): Promise<Content[]> {
  const blocks = await splitParagraphs(nodes, LINE_START, main);
  return new DefinitionReader(findDefinitions(blocks), main).read(blocks);
}
