import type { Code } from 'mdast';
import { z } from 'zod';
import { slug } from '../core/attributes.js';
import type { BundleBuilder, Row } from '../core/bundle-builder.js';
import type { ContentBuilder } from '../core/content-builder.js';
import { badge, block, card, fence as fenceNode, type Child } from '../core/elements.js';
import { defineTag, type ParseContext } from '../core/tag-processor.js';
import type { Content, Tag } from '../core/tag.js';
import { isExternal } from '../core/urls.js';
import { humanise } from '../core/words.js';
import { drawFence, languageOf, placeIn } from './authored.js';
import { attachDrawing, drawingFile } from './drawing-file.js';
import { linksIn, withLinks } from './svg/links.js';
import { panel, viewer } from './viewer.js';

const attributes = z.object({
  id: slug.describe('Names the diagram'),
  title: z.string().optional().describe('Stands above the drawing'),
  type: z.string().optional().describe('What kind of diagram it is, such as sequence'),
});

export type DiagramTag = Tag<z.infer<typeof attributes>, { svg?: string }>;

const LINK = 'diagram-link';

function fencesOf(tag: Tag<unknown>): Code[] {
  return tag.children.filter((node): node is Code => node.type === 'code' && !!languageOf(node));
}

export function titleOf({ attributes: { title, id } }: DiagramTag): string {
  return title || humanise(id || 'diagram');
}

/** A link to `type/id` or to a source file is checked, as one in prose is. */
function referLinks(svg: string, fence: Code, tag: Tag<unknown>, context: ParseContext): void {
  const lines = fence.value.split('\n');
  for (const text of linksIn(svg).filter((url) => !isExternal(url))) {
    const line = Math.max(1, lines.findIndex((each) => each.includes(text)) + 1);
    context.refer({ form: 'link', kind: LINK, text, at: placeIn(fence, line, tag.at) });
  }
}

function linked(svg: string, tag: DiagramTag, page: ContentBuilder): string {
  const { base } = page.spec.config;
  const targets = new Map(
    page.spec.links(page.document, tag, LINK).map(({ text, target }) => [text, target]),
  );
  return withLinks(svg, (url) => {
    const target = targets.get(url);
    if (target) return page.href(target);
    if (isExternal(url)) return url;
    if (!url.startsWith('/')) return undefined;
    return url.startsWith(`${base}/`) ? url : base + url;
  });
}

/** An authored diagram: its drawing and source, or its source alone when it could not be drawn. */
export function authoredFigure(tag: DiagramTag, page: ContentBuilder, more?: Child): Content {
  const [fence] = fencesOf(tag);
  const title = titleOf(tag);
  const anchor = page.anchorOf(tag);
  const type = badge(tag.attributes.type, 'kind');
  const prose = page.render(tag.children.filter((node) => node !== fence));
  // The highlighter knows no `dot` or `d2`, and would warn of each in the site's build.
  const source =
    fence && fenceNode(fence.value, languageOf(fence) === 'mermaid' ? 'mermaid' : 'text');
  if (!tag.parsed?.svg) {
    return card(
      { kind: 'diagram-undrawn', anchor, title: [title, more], badges: type },
      source,
      prose,
    );
  }
  const svg = linked(tag.parsed.svg, tag, page);
  const url = attachDrawing(
    page,
    drawingFile(tag.id ?? page.document.ref, svg, () => svg),
  );
  return viewer(
    {
      url,
      title,
      anchor,
      alt: `${title}: a diagram. Its source follows.`,
      caption: [title, type && ' ', type, more],
    },
    prose.length > 0 && block('div', 'ss-diagram-prose', prose),
    panel('source', source),
  );
}

export function sourceRow(tag: DiagramTag, bundle: BundleBuilder): Row {
  const [fence] = fencesOf(tag);
  const text = bundle.markdown(tag.children.filter((node) => node !== fence));
  return { language: fence && languageOf(fence), source: fence?.value, text };
}

export const diagram = defineTag({
  name: 'diagram',
  description: 'A drawing, from one `mermaid`, `dot` or `d2` fence.',
  attributes,
  bundlePath: 'diagrams',
  // It is drawn while the file is read, so that `check` finds all that `compile` would.
  async parse(tag, context): Promise<{ svg?: string }> {
    const { report, config } = context;
    const [fence, second] = fencesOf(tag);
    const language = fence && languageOf(fence);
    if (!fence || !language) {
      const hint = 'Put a code fence in it, and mark that as mermaid, dot or d2.';
      report({
        code: 'invalid-diagram',
        at: tag.at,
        message: 'This diagram has nothing to draw.',
        hint,
      });
      return {};
    }
    if (second) {
      const message = 'A diagram holds one fence, and this is a second.';
      const hint = 'Give it a diagram tag of its own.';
      report({ code: 'invalid-diagram', at: placeIn(second, 1, tag.at), message, hint });
    }
    const svg = await drawFence(fence, language, { root: config.root, at: tag.at, report });
    if (!svg) return {};
    referLinks(svg, fence, tag, context);
    return { svg };
  },
  row: (tag, row, bundle) => ({ ...row, ...sourceRow(tag, bundle) }),
  render: (tag, page) => authoredFigure(tag, page),
});
