import type { Image, Link as LinkNode } from 'mdast';
import { assetFile, isDownload } from './assets.js';
import { isParent } from './ast-walker.js';
import type { Document } from './document.js';
import type { Item, Link, Target } from './edge.js';
import {
  anchor,
  badge,
  blocks,
  card,
  code,
  facts,
  hyperlink,
  joined,
  nodesOf,
  paragraph,
  phrasing,
  type Child,
} from './elements.js';
import { isLeftOut } from './journal-site.js';
import { outlineOf } from './outline.js';
import type { OutputFile } from './output-file.js';
import { PageState } from './page-state.js';
import type { Spec } from './spec.js';
import type { Content, Tag } from './tag.js';
import { imageUrl, isSafeUrl, siteUrl, withBase } from './urls.js';
import { humanise } from './words.js';

/** Puts a mark straight after the last word of what has been rendered. */
function cling(mark: Child, rendered: Content[], inSentence: boolean): void {
  const last = rendered.at(-1);
  if (last?.type === 'text') rendered.splice(-1, 1, { ...last, value: last.value.trimEnd() });
  if (last?.type === 'paragraph') rendered.splice(-1, 1, paragraph(last, mark));
  else nodesOf(inSentence ? phrasing(mark) : blocks(mark), rendered);
}

/** Turns prose, tags and references into the mdast of one page. */
export class ContentBuilder {
  constructor(
    readonly spec: Spec,
    /** What is shared by all the builders of one page. */
    readonly state: PageState = new PageState(),
    private readonly current?: Document,
  ) {}

  /** The document whose content is being rendered. On an aggregate page, call `within` first. */
  get document(): Document {
    if (!this.current) throw new Error('Call page.within(document) before rendering its content.');
    return this.current;
  }

  /** Whether that content stands on its own page, as against an aggregate's. */
  get atHome(): boolean {
    return this.current !== undefined && this.current === this.state.document;
  }

  /** A builder for the same page that renders another document's content. */
  within(document: Document): ContentBuilder {
    return document === this.current ? this : new ContentBuilder(this.spec, this.state, document);
  }

  /** The id for a tag's element. Away from its own page it has none, since ids could collide. */
  anchorOf(tag: Tag<unknown>): string | undefined {
    return this.atHome ? tag.anchor : undefined;
  }

  item(tag: Tag<unknown>): Item {
    const item = outlineOf(this.document).byKey.get(tag.key);
    if (!item) throw new Error(`The ${tag.name} tag is not part of ${this.document.ref}.`);
    return item;
  }

  /** The URL of a page or a file of the site, from its path. */
  url(path: string, fragment?: string): string {
    return siteUrl(this.spec.config.base, path, fragment);
  }

  /** Undefined for a file that has no page. */
  href(target: Target | Document): string | undefined {
    const document = 'format' in target ? target : target.document;
    if (!document) return undefined;
    return this.url(this.spec.slugOf(document), 'anchor' in target ? target.anchor : undefined);
  }

  /** A link that reads as the label, else as the target's title. */
  linkTo(target: Target | Document, label?: Child): Content[] {
    const url = this.href(target);
    if (!url) return nodesOf(label ?? code(target.path));
    return [hyperlink(url, label ?? target.title)];
  }

  /** A reference as a link, or as the author's own text when it has no target here. */
  link({ text, target }: Link, label?: Child): Content[] {
    return target ? this.linkTo(target, label) : nodesOf(label ?? text);
  }

  /** The references of one kind that a tag holds, with commas between them. */
  links(tag: Tag<unknown>, kind: string): Child {
    return joined(this.spec.links(this.document, tag, kind).map((link) => this.link(link)));
  }

  /** Adds a file that the page needs, such as a drawing. */
  attach(file: OutputFile): void {
    this.state.files.push(file);
  }

  /** Renders prose and the tags in it. */
  render(nodes: readonly Content[]): Content[] {
    const result: Content[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Content;
      if (node.type !== 'tag') {
        nodesOf(this.renderProse(node), result);
        continue;
      }
      const processor = this.spec.registry.tags.get(node.name);
      let output: Child;
      if (processor?.renderAll) {
        const run = [node];
        for (
          let next;
          (next = nodes[index + 1])?.type === 'tag' && next.name === node.name;
          index++
        ) {
          run.push(next);
        }
        output = processor.renderAll(run, this);
      } else if (!processor) output = this.body(node);
      else output = processor.render ? processor.render(node, this) : this.defaultCard(node);
      if (processor?.clings) cling(output, result, node.inline);
      else nodesOf(node.inline ? phrasing(output) : blocks(output), result);
    }
    return result;
  }

  /** A tag's rendered body. */
  body(tag: Tag<unknown>): Content[] {
    return this.render(tag.children);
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

  private defaultCard(tag: Tag): Child {
    const identity = this.spec.registry.identityOf(tag.name) ?? 'id';
    const body = [this.attributes(tag, [identity]), this.body(tag)];
    if (tag.name === this.document.type) return body;
    const title = tag.id && code(tag.id);
    return card({ anchor: this.anchorOf(tag), title, badges: badge(tag.name, 'kind') }, body);
  }

  private renderProse(node: Content): Child {
    if (node.type === 'link') return this.renderLink(node);
    if (node.type === 'image') return this.renderImage(node);
    if (!isParent(node)) return node;
    const copy = { ...node, children: this.render(node.children) } as Content;
    const id = node.type === 'heading' && this.atHome ? node.data?.id : undefined;
    return id ? [blocks(anchor(id)), copy] : copy;
  }

  private targetOf(node: LinkNode | Image): Target | undefined {
    return this.spec.targetOf(outlineOf(this.document).reference(node.data?.reference));
  }

  private renderLink(node: LinkNode): Child {
    const label = this.render(node.children);
    if (node.data?.reference === undefined) {
      if (isLeftOut(node.url, this.spec)) return label;
      const url = withBase(this.spec.config.base, node.url);
      return isSafeUrl(url) ? ({ ...node, url, children: label } as Content) : label;
    }
    const link = { text: node.url, target: this.targetOf(node) };
    if (link.target && isDownload(link.target, this.document, this.spec)) {
      return hyperlink(this.asset(link.target.path), label.length > 0 ? label : link.target.title);
    }
    return this.link(link, label.length > 0 ? label : undefined);
  }

  private renderImage(node: Image): Child {
    if (node.data?.reference === undefined) {
      const url = imageUrl(withBase(this.spec.config.base, node.url));
      return url ? { ...node, url } : node.alt;
    }
    const target = this.targetOf(node);
    return target ? { ...node, url: this.asset(target.path) } : node.alt;
  }

  /** Copies a file of the project to the site, and returns its URL there. */
  asset(path: string): string {
    // Astro serves its public folder as it is.
    if (path.startsWith('public/')) return this.url(path.slice('public/'.length));
    const file = assetFile(path, this.spec);
    this.attach(file);
    return this.url(file.path.replace(/^public\//, ''));
  }
}
