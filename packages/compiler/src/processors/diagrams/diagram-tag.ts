import type { Code } from 'mdast';
import { z } from 'zod';
import { slug } from '../../core/attributes.js';
import { defineTag, type ParseContext } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import { isExternal } from '../../core/urls.js';
import { humanise } from '../../core/words.js';
import { attachDrawing, createDrawingFile } from '../../diagrams/drawing-file.js';
import { findSvgLinks, rewriteSvgLinks } from '../../diagrams/svg/links.js';
import { panel, viewer } from '../../diagrams/viewer.js';
import type { BundleBuilder, Row } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, card, fence as fenceNode } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';
import { drawFence, getFenceLanguage, getFencePosition } from './authored.js';

const attributes = z.object({
  id: slug.describe('Names the diagram'),
  title: z.string().optional().describe('Stands above the drawing'),
  type: z.string().optional().describe('What kind of diagram it is, such as sequence'),
});

export type DiagramTag = Tag<z.infer<typeof attributes>, { svg?: string }>;

const LINK = 'diagram-link';

function findDiagramFences(tag: Tag<unknown>): Code[] {
  return tag.children.filter(
    (node): node is Code => node.type === 'code' && !!getFenceLanguage(node),
  );
}

function getDiagramTitle({ attributes: { title, id } }: DiagramTag): string {
  return title || humanise(id || 'diagram');
}

/**
 * Registers the drawing's links to a `type/id` or a source file, so that they are checked like
 * links in prose.
 */
function registerLinks(svg: string, fence: Code, tag: Tag<unknown>, context: ParseContext): void {
  const lines = fence.value.split('\n');
  for (const text of findSvgLinks(svg).filter((url) => !isExternal(url))) {
    const line = Math.max(1, lines.findIndex((each) => each.includes(text)) + 1);
    context.refer({ form: 'link', kind: LINK, text, at: getFencePosition(fence, line, tag.at) });
  }
}

function resolveLinks(svg: string, tag: DiagramTag, page: ContentBuilder): string {
  const { base } = page.spec.config;
  const targets = new Map(
    page.spec.links(page.document, tag, LINK).map(({ text, target }) => [text, target]),
  );
  return rewriteSvgLinks(svg, (url) => {
    const target = targets.get(url);
    if (target) return page.href(target);
    if (isExternal(url)) return url;
    if (!url.startsWith('/')) return undefined;
    return url.startsWith(`${base}/`) ? url : base + url;
  });
}

/** Renders an authored diagram with its source, or the source alone if it could not be drawn. */
export function renderAuthoredFigure(
  tag: DiagramTag,
  page: ContentBuilder,
  captionSuffix?: Child,
): Content {
  const [fence] = findDiagramFences(tag);
  const title = getDiagramTitle(tag);
  const anchor = page.anchorOf(tag);
  const type = badge(tag.attributes.type, 'kind');
  const prose = page.render(tag.children.filter((node) => node !== fence));
  // The syntax highlighter does not know `dot` or `d2`, and would warn about each such fence in the
  // site's build.
  const source =
    fence && fenceNode(fence.value, getFenceLanguage(fence) === 'mermaid' ? 'mermaid' : 'text');
  if (!tag.parsed?.svg) {
    return card(
      { kind: 'diagram-undrawn', anchor, title: [title, captionSuffix], badges: type },
      source,
      prose,
    );
  }
  const svg = resolveLinks(tag.parsed.svg, tag, page);
  const url = attachDrawing(
    page,
    createDrawingFile(tag.id ?? page.document.ref, svg, () => svg),
  );
  return viewer(
    {
      url,
      title,
      anchor,
      alt: `${title}: a diagram. Its source follows.`,
      caption: [title, type && ' ', type, captionSuffix],
    },
    prose.length > 0 && block('div', 'ss-diagram-prose', prose),
    panel('source', source),
  );
}

export function buildDiagramSourceRow(tag: DiagramTag, bundle: BundleBuilder): Row {
  const [fence] = findDiagramFences(tag);
  const text = bundle.markdown(tag.children.filter((node) => node !== fence));
  return { language: fence && getFenceLanguage(fence), source: fence?.value, text };
}

export const diagram = defineTag({
  name: 'diagram',
  description: 'A drawing, from one `mermaid`, `dot` or `d2` fence.',
  attributes,
  bundlePath: 'diagrams',
  context: { group: 'visuals', when: [] },
  // The diagram is drawn during parsing, so that `check` finds every problem that `compile` would.
  async parse(tag, context): Promise<{ svg?: string }> {
    const { report, config } = context;
    const [fence, second] = findDiagramFences(tag);
    const language = fence && getFenceLanguage(fence);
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
      report({ code: 'invalid-diagram', at: getFencePosition(second, 1, tag.at), message, hint });
    }
    const svg = await drawFence(fence, language, { root: config.root, at: tag.at, report });
    if (!svg) return {};
    registerLinks(svg, fence, tag, context);
    return { svg };
  },
  row: (tag, row, bundle) => ({ ...row, ...buildDiagramSourceRow(tag, bundle) }),
  render: (tag, page) => renderAuthoredFigure(tag, page),
});
