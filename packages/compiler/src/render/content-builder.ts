import type { Heading, Image, Link as LinkNode } from 'mdast';
import { createAssetFile, isDownload } from '../core/assets.js';
import { isTag } from '../core/ast-walker.js';
import type { Document } from '../core/document.js';
import type { DisplayLink, Item, Target } from '../core/edge.js';
import { getOutline } from '../core/outline.js';
import type { OutputFile } from '../core/output-file.js';
import type { Spec } from '../core/spec.js';
import type { Content, Tag } from '../core/tag.js';
import { isSafeUrl, prependBase, toImageUrl, toSiteUrl } from '../core/urls.js';
import { humanise } from '../core/words.js';
import {
  anchor,
  badge,
  card,
  code,
  facts,
  hyperlink,
  joinChildren,
  paragraph,
} from './elements.js';
import { isFullModeOnlyUrl } from './journal-site.js';
import { toBlockContent, toNodes, toPhrasingContent, type Child } from './markdown/children.js';
import { keepMdx } from './markdown/write.js';
import { PageState } from './page-state.js';
import { findReusableItem } from './reusable-body.js';
import { rewriteTree, type RewriteContext, type Rewriters } from './rewrite.js';

/** Appends a mark to the rendered content with no space between it and the last word. */
function appendToLastWord(mark: Child, rendered: Content[], inSentence: boolean): void {
  const last = rendered.at(-1);
  if (last?.type === 'text') rendered.splice(-1, 1, { ...last, value: last.value.trimEnd() });
  if (last?.type === 'paragraph') rendered.splice(-1, 1, paragraph(last, mark));
  else toNodes(inSentence ? toPhrasingContent(mark) : toBlockContent(mark), rendered);
}

/** Renders a body once for its own page and for every aggregate that shows it. */
function renderBody(
  spec: Spec,
  { document, tag }: Item,
): { nodes: Content[]; files: OutputFile[] } {
  const page = new ContentBuilder(spec, new PageState(), document);
  const nodes = page.render(tag.children);
  keepMdx(nodes);
  return { nodes, files: page.state.files };
}

/** Turns prose, tags and references into the mdast of one page. */
export class ContentBuilder {
  private readonly rewriters: Rewriters = {
    tag: (tag, context) => this.renderTag(tag, context),
    link: (link) => this.renderLink(link),
    image: (image) => this.renderImage(image),
    heading: (node) => this.renderHeading(node),
  };

  constructor(
    readonly spec: Spec,
    /** The state that all the builders of one page share. */
    readonly state: PageState = new PageState(),
    private readonly current?: Document,
  ) {}

  /** The document whose content is being rendered. On an aggregate page, call `within` first. */
  get document(): Document {
    if (!this.current) throw new Error('Call page.within(document) before rendering its content.');
    return this.current;
  }

  /** Whether the document is being rendered on its own page rather than on an aggregate's. */
  get atHome(): boolean {
    return this.current !== undefined && this.current === this.state.document;
  }

  /** A plugin may change the nodes that it is given, so it gets none that others use too. */
  private get hasPlugins(): boolean {
    return this.spec.config.plugins.length > 0;
  }

  /** A builder for the same page that renders another document's content. */
  within(document: Document): ContentBuilder {
    return document === this.current ? this : new ContentBuilder(this.spec, this.state, document);
  }

  /**
   * Returns the id for a tag's element. On any page but its document's own there is none, because
   * ids could collide.
   */
  anchorOf(tag: Tag<unknown>): string | undefined {
    return this.atHome ? tag.anchor : undefined;
  }

  item(tag: Tag<unknown>): Item {
    const item = getOutline(this.document).byKey.get(tag.key);
    if (!item) throw new Error(`The ${tag.name} tag is not part of ${this.document.ref}.`);
    return item;
  }

  /** The URL of a page or a file of the site, from its path. */
  url(path: string, fragment?: string): string {
    return toSiteUrl(this.spec.config.base, path, fragment);
  }

  /** Returns the URL of the target, or undefined for a file that has no page. */
  href(target: Target | Document): string | undefined {
    const document = 'format' in target ? target : target.document;
    if (!document) return undefined;
    return this.url(this.spec.slugOf(document), 'anchor' in target ? target.anchor : undefined);
  }

  /** Renders a link to the target. Its text is the label, or else the target's title. */
  linkTo(target: Target | Document, label?: Child): Content[] {
    const url = this.href(target);
    if (!url) return toNodes(label ?? code(target.path));
    return [hyperlink(url, label ?? target.title)];
  }

  /** A reference as a link, or as the author's own text when it has no target here. */
  link({ text, target }: DisplayLink, label?: Child): Content[] {
    return target ? this.linkTo(target, label) : toNodes(label ?? text);
  }

  /** The references of one kind that a tag holds, with commas between them. */
  links(tag: Tag<unknown>, kind: string): Child {
    return joinChildren(this.spec.links(this.document, tag, kind).map((link) => this.link(link)));
  }

  /** Adds a file that the page needs, such as a drawing. */
  attach(file: OutputFile): void {
    this.state.files.push(file);
  }

  /** Renders prose and the tags in it. */
  render(nodes: readonly Content[]): Content[] {
    return rewriteTree(nodes, this.rewriters, this.hasPlugins);
  }

  /** A tag's rendered body. */
  body(tag: Tag<unknown>): Content[] {
    const item = !this.hasPlugins && findReusableItem(this.document, tag);
    if (!item) return this.render(tag.children);
    const { nodes, files } = this.spec.memo(renderBody, item);
    for (const file of files) this.attach(file);
    return nodes.slice();
  }

  /** A tag's attributes as a list of facts, with its references as links. */
  attributes(tag: Tag<unknown>, except: readonly string[] = []): Content[] {
    const values = tag.attributes as Record<string, unknown>;
    const specs = this.spec.registry.attributesOf(tag.name);
    return facts(
      specs
        .filter(({ name }) => !except.includes(name) && values[name] !== undefined)
        .map(({ name, expects }) => [
          humanise(name),
          expects
            ? this.links(tag, name === 'ref' ? tag.name : name)
            : [values[name]].flat().join(', '),
        ]),
    );
  }

  private renderDefaultCard(tag: Tag): Child {
    const identity = this.spec.registry.identityOf(tag.name) ?? 'id';
    const body = [this.attributes(tag, [identity]), this.body(tag)];
    if (tag.name === this.document.type) return body;
    const title = tag.id && code(tag.id);
    return card({ anchor: this.anchorOf(tag), title, badges: badge(tag.name, 'kind') }, body);
  }

  private renderTag(tag: Tag, { siblings, index, output }: RewriteContext): Child {
    const processor = this.spec.registry.tags.get(tag.name);
    let rendered: Child;
    if (processor?.renderAll) {
      // The first tag of a run renders the whole run.
      if (isTag(siblings[index - 1], tag.name)) return undefined;
      let end = index + 1;
      while (isTag(siblings[end], tag.name)) end++;
      rendered = processor.renderAll(siblings.slice(index, end) as Tag[], this);
    } else if (!processor) rendered = this.body(tag);
    else rendered = processor.render ? processor.render(tag, this) : this.renderDefaultCard(tag);
    if (!processor?.clings)
      return tag.inline ? toPhrasingContent(rendered) : toBlockContent(rendered);
    appendToLastWord(rendered, output, tag.inline);
    return undefined;
  }

  private renderHeading(node: Heading): Child {
    const copy = { ...node, children: this.render(node.children) } as Content;
    const id = this.atHome ? node.data?.id : undefined;
    return id ? [toBlockContent(anchor(id)), copy] : copy;
  }

  private getLinkTarget(node: LinkNode | Image): Target | undefined {
    return this.spec.targetOf(getOutline(this.document).reference(node.data?.reference));
  }

  private renderLink(node: LinkNode): Child {
    const label = this.render(node.children);
    if (node.data?.reference === undefined) {
      if (isFullModeOnlyUrl(node.url, this.spec)) return label;
      const url = prependBase(this.spec.config.base, node.url);
      return isSafeUrl(url) ? ({ ...node, url, children: label } as Content) : label;
    }
    const link = { text: node.url, target: this.getLinkTarget(node) };
    if (link.target && isDownload(link.target, this.document, this.spec)) {
      return hyperlink(this.asset(link.target.path), label.length > 0 ? label : link.target.title);
    }
    return this.link(link, label.length > 0 ? label : undefined);
  }

  private renderImage(node: Image): Child {
    if (node.data?.reference === undefined) {
      const url = toImageUrl(prependBase(this.spec.config.base, node.url));
      return url ? { ...node, url } : node.alt;
    }
    const target = this.getLinkTarget(node);
    return target ? { ...node, url: this.asset(target.path) } : node.alt;
  }

  /** Copies a file of the project to the site, and returns its URL there. */
  asset(path: string): string {
    // Astro serves its public folder as it is.
    if (path.startsWith('public/')) return this.url(path.slice('public/'.length));
    const file = createAssetFile(path, this.spec);
    this.attach(file);
    return this.url(file.path.replace(/^public\//, ''));
  }
}
