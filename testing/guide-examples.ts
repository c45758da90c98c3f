// Finds the examples in the guides, and makes files of them that the compiler can read.
import { fileURLToPath } from 'node:url';
import type { Code } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { forEachNode, type Content, type Registry } from '@starspec/compiler/core';
import { readTree } from './cli.js';

/** The text of each guide, by its path under `instructions/`. */
export const GUIDE_FILES = readTree(fileURLToPath(new URL('../instructions', import.meta.url)));

export interface Examples {
  /** The fences that are whole files, by path. */
  files: Record<string, string>;
  /** The other fences, each in a document of its own. */
  snippets: Record<string, string>;
}

/** The path in a line such as "`specs/personas/renter.md`:". */
function pathNamedBy(node: Content | undefined): string | undefined {
  const [path, colon, more] = node?.type === 'paragraph' ? node.children : [];
  const isLabel = colon?.type === 'text' && colon.value === ':' && !more;
  return isLabel && path?.type === 'inlineCode' ? path.value : undefined;
}

function documentPath(text: string, registry: Registry): string {
  const [type = '', id] = ['type', 'id'].map(
    (key) => new RegExp(`^${key}: (.*)`, 'm').exec(text)?.[1],
  );
  return `content/${registry.pluralOf(type)}/${id}.${type}.mdoc`;
}

/**
 * Returns a tag's chain of ancestors up to a root tag, following the first allowed parent at each
 * level.
 */
function ancestorsOf(name: string | undefined, registry: Registry): string[] {
  const parents = registry.tags.get(name ?? '')?.parents;
  if (parents?.[0] === 'document' && registry.types.has(name ?? '')) return [];
  const parent = parents?.find((each) => each !== 'document') ?? 'feature';
  return [parent, ...ancestorsOf(parent, registry)];
}

function wrap(body: string, name: string, id: string, registry: Registry): string {
  const attributes = registry
    .attributesOf(name)
    .filter(({ required }) => required)
    .map((attribute) => {
      const own = registry.types.has(name) ? id : `${id}-${name}`;
      return ` ${attribute.name}="${attribute.values?.[0] ?? own}"`;
    });
  return `{% ${name}${attributes.join('')} %}\n${body}\n{% /${name} %}`;
}

function snippetDocument({ lang, value }: Code, name: string, registry: Registry): string {
  const first = /^\{% ([a-z-]+)(?: id="(.*?)")?/.exec(value);
  const ancestors = lang === 'pug' ? ['surface'] : ancestorsOf(first?.[1], registry);
  const id = ancestors.length === 0 ? (first?.[2] ?? name) : name;
  const inner = lang === 'pug' ? `\`\`\`pug\n${value}\n\`\`\`` : value;
  const body = ancestors.reduce((text, parent) => wrap(text, parent, id, registry), inner);
  const type = ancestors.at(-1) ?? first?.[1];
  return `---\ntype: ${type}\nid: ${id}\ntitle: Example\ndomain: lending\n---\n\n${body}\n`;
}

export function examplesOf(
  guide: string,
  registry: Registry,
  text = GUIDE_FILES[guide] ?? '',
): Examples {
  const examples: Examples = { files: {}, snippets: {} };
  const stem = guide.replace(/\..*/, '').replaceAll('/', '-');
  let label: Content | undefined;
  forEachNode(fromMarkdown(text).children, (node) => {
    if (node.type === 'paragraph' || node.type === 'heading') label = node;
    if (node.type !== 'code') return;
    const isSource = node.lang === 'markdoc' || node.lang === 'mdoc';
    const isWhole = isSource && node.value.startsWith('---');
    const path = pathNamedBy(label) ?? (isWhole ? documentPath(node.value, registry) : undefined);
    label = undefined;
    if (path) examples.files[path] = `${node.value}\n`;
    else if (isSource || node.lang === 'pug') {
      const name = `${stem}-at${node.position?.start.line}-sample`;
      examples.snippets[`content/${name}.mdoc`] = snippetDocument(node, name, registry);
      for (const [, asset] of node.value.matchAll(/src="([\w-]+\.\w+)"/g)) {
        examples.snippets[`content/${asset}`] = '';
      }
    }
  });
  return examples;
}
