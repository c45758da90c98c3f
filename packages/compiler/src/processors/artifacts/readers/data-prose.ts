// Descriptions in YAML, JSON and Gherkin may hold Markdown.
import { forEachNode } from '../../../core/ast-walker.js';
import type { Position } from '../../../core/position.js';
import type { Content } from '../../../core/tag.js';
import { registerLinkReferences } from '../../../readers/syntax/links.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import type { ArtifactDraft } from './artifact-draft.js';
import { eachString } from './data.js';
import { isTextKey } from './link-keys.js';

const MARKUP = /[`\n]|\*\*|\]\(|https?:\/\//;

/**
 * Returns undefined for text that should be shown as it is: text without markup, or text that nests
 * too deeply.
 */
export async function parseProse(
  text: string,
  at: Position,
  draft: ArtifactDraft,
): Promise<Content[] | undefined> {
  if (!MARKUP.test(text.trim())) return undefined;
  const { ProseLimitError, parseMarkdown } = await import('../../../readers/syntax/markdown.js');
  let nodes: Content[];
  try {
    nodes = parseMarkdown(text.trim());
  } catch (error) {
    if (error instanceof ProseLimitError) return undefined;
    throw error;
  }
  forEachNode(nodes, (node) => {
    // Headings start at level 4, so that they rank below the page's own headings.
    if (node.type === 'heading') node.depth = node.depth < 4 ? 4 : node.depth;
    delete node.position;
  });
  registerLinkReferences(
    nodes,
    (link) => {
      const textAt = draft.links.find(link.text, at);
      return draft.links.refer({ ...link, at: textAt ?? at, textAt, missing: 'warning' });
    },
    draft.context.registry,
  );
  return nodes;
}

/** Parses every description under a value, for the page to look up by its text. */
export async function collectProse(data: ParsedData, draft: ArtifactDraft): Promise<void> {
  const texts = new Map<string, Position>();
  eachString(data.value, (text, path) => {
    const wanted = isTextKey(path.at(-1)) && MARKUP.test(text.trim());
    if (wanted && !texts.has(text)) texts.set(text, data.valueAt(path));
  });
  for (const [text, at] of texts) {
    const nodes = draft.prose.has(text) ? undefined : await parseProse(text, at, draft);
    if (nodes) draft.prose.set(text, nodes);
  }
}

/**
 * A plain first paragraph becomes the artifact's description, and the rest of the text becomes its
 * body.
 */
export async function splitDescription(
  text: string,
  at: Position,
  draft: ArtifactDraft,
): Promise<void> {
  const nodes = await parseProse(text, at, draft);
  const [first] = nodes ?? [];
  const [only, ...more] = first?.type === 'paragraph' ? first.children : [];
  const lead = nodes ? only?.type === 'text' && more.length === 0 && only.value : text;
  if (lead) draft.fields.description = lead.replace(/\s+/g, ' ').trim();
  else delete draft.fields.description;
  draft.body = nodes?.slice(lead ? 1 : 0) ?? [];
}
