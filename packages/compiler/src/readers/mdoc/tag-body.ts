// Builds the mdast of one tag's body, or of the top level of a file.
import type { AlignType, Heading, List, ListItem, Paragraph, Parent, TableCell } from 'mdast';
import type { Content } from '../../core/tag.js';
import { toBlockContent } from '../../render/markdown/children.js';
import { applyAnnotations } from './annotations.js';
import { getTokenAttribute, type Token } from './markdown-it.js';
import { Phrasing, type ProseContext } from './phrasing.js';
import type { ReadingState } from './reading-state.js';

type Container = Content & Parent;

/** A paragraph, heading or cell that can still take text. */
export interface OpenText {
  node: Paragraph | Heading | TableCell;
  phrasing: Phrasing;
  siblings: Content[];
  /** The line after its last one. */
  nextLine: number;
}

function createContainer(token: Token, inner: Token | undefined): Container {
  const children: never[] = [];
  if (token.tag === 'li') return { type: 'listItem', children };
  if (token.tag === 'blockquote') return { type: 'blockquote', children };
  if (token.tag === 'table') return { type: 'table', children };
  if (token.tag === 'tr') return { type: 'tableRow', children };
  const ordered = token.tag === 'ol';
  const start = ordered ? Number(inner?.info) : undefined;
  return { type: 'list', ordered, start, spread: false, children };
}

function finishItem(item: ListItem, list: List): void {
  item.spread = list.spread === true || item.children.some(({ type }) => type === 'tag');
  const [first] = item.children;
  const lead = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (lead?.type !== 'text' || !/^\[[ x]\] ./i.test(lead.value)) return;
  item.checked = lead.value[1] !== ' ';
  lead.value = lead.value.slice(4);
}

/** An included fragment that is more than one paragraph cannot stay inside a sentence. */
function promoteIncludeToBlock(node: Content): Content {
  if (node.type !== 'tag' || node.name !== 'include') return node;
  const shown = node.children.filter(({ type }) => type !== 'definition');
  const fits = shown.length < 2 && shown.every(({ type }) => type === 'paragraph');
  return fits ? node : { ...node, inline: false };
}

/**
 * Tags need not line up with Markdown's blocks: one may start in a list and end after it. So a
 * body makes its own node for each list, quotation or table in which it has content.
 */
export class TagBody {
  text: OpenText | undefined;
  private readonly content: Content[] = [];
  /** The nodes made for the tokens that are open, outermost first. */
  private readonly containers: { token: Token; node: Container }[] = [];
  private readonly lists: List[] = [];
  private readonly definitions: Content[] = [];
  /** By depth, the open tokens that are around this body or in a child, and so get no node. */
  private foreign: Token[];

  /** `path` is the tokens of the lists, items, quotations, tables and rows that are open. */
  constructor(
    private readonly path: readonly Token[],
    private readonly context: ProseContext,
    readonly reading: ReadingState,
  ) {
    this.foreign = path.slice();
  }

  /** Whether the current place is in a list or quotation of this body. */
  get isNested(): boolean {
    return this.path.some((token, depth) => token !== this.foreign[depth]);
  }

  /** Makes the nodes for the open tokens, and returns the innermost one. */
  enter(): Container | undefined {
    this.endText();
    const { path, containers, foreign } = this;
    let count = 0;
    for (let depth = 0; depth < path.length; depth++) {
      const token = path[depth] as Token;
      // A list or table belongs to whichever body its current item or row does.
      const owner = token.tag === 'li' || token.tag === 'tr' || token.tag === 'blockquote';
      const deciding = owner ? depth : depth + 1;
      if (path[deciding] === foreign[deciding]) continue;
      if (containers[count]?.token !== token) {
        const node = createContainer(token, path[depth + 1]);
        this.getChildren(containers[count - 1]?.node).push(node);
        if (node.type === 'list') this.lists.push(node);
        containers.splice(count, Infinity, { token, node });
      }
      count++;
    }
    if (containers.length > count) containers.length = count;
    return containers[count - 1]?.node;
  }

  addBlock(node: Content): void {
    const parent = this.enter();
    this.getChildren(parent?.type === 'tableRow' ? undefined : parent).push(node);
  }

  /** Adds to the list item or quotation that `enter` last returned. */
  addToCurrentContainer(nodes: readonly Content[]): void {
    const children = this.getChildren(this.containers.at(-1)?.node);
    for (const node of nodes) children.push(node);
  }

  addDefinition(node: Content): void {
    this.definitions.push(node);
  }

  /** Adds a tag at the top level of the body, which ends the lists and quotations around it. */
  addOutsideContainers(nodes: readonly Content[]): void {
    // A table could not go on after a gap, so it stays open and the tag follows it.
    const row = this.containers.at(-1);
    if (row?.node.type !== 'tableRow' || row.token !== this.path.at(-1)) {
      this.endText();
      const { containers } = this;
      // The bullet before a tag would be an empty item.
      while (containers.at(-1)?.node.children.length === 0) {
        containers.pop();
        this.getChildren(containers.at(-1)?.node).pop();
      }
      containers.length = 0;
      this.foreign = this.path.slice();
    }
    this.flushDefinitions();
    for (const node of nodes) this.content.push(node);
  }

  /** Disowns the tokens that were opened inside a child and are still open. */
  skipContainersOpenedAfter(outer: readonly Token[]): void {
    for (const [depth, token] of this.path.entries())
      if (token !== outer[depth]) this.foreign[depth] = token;
  }

  /** Starts a paragraph, or the given heading, or a cell if the current place is a row. */
  startText(token: Token | undefined, heading?: Heading): OpenText {
    const parent = this.enter();
    const outer = this.containers.at(-2)?.node;
    if (outer?.type === 'list' && token?.tag === 'p') outer.spread ||= !token.hidden;
    if (outer?.type === 'table' && token?.tag === 'th') {
      const side = /left|center|right/.exec(getTokenAttribute(token, 'style') ?? '')?.[0] ?? null;
      (outer.align ??= []).push(side as AlignType);
    }
    const type = parent?.type === 'tableRow' ? 'tableCell' : 'paragraph';
    return (this.text = {
      node: heading ?? { type, children: [] },
      phrasing: new Phrasing(this.context),
      siblings: this.getChildren(parent),
      nextLine: -1,
    });
  }

  finish(): Content[] {
    this.endText();
    this.flushDefinitions();
    for (const list of this.lists) for (const item of list.children) finishItem(item, list);
    // The copy saves memory: an array that grew by `push` reserves room for 17 entries.
    return this.content.slice();
  }

  private endText(): void {
    if (!this.text) return;
    const { node, phrasing, siblings } = this.text;
    this.text = undefined;
    node.children = phrasing.read();
    // Only tags can be blocks or annotations.
    if (!phrasing.hasNodes && node.children.length > 0) return void siblings.push(node);
    const parts =
      node.type === 'paragraph' ? toBlockContent(node.children.map(promoteIncludeToBlock)) : [node];
    for (const part of parts) siblings.push(...applyAnnotations(part, this.reading));
  }

  private flushDefinitions(): void {
    if (this.definitions.length === 0) return;
    for (const node of this.definitions.splice(0)) this.content.push(node);
  }

  private getChildren(parent: Container | undefined): Content[] {
    return parent?.children ?? this.content;
  }
}
