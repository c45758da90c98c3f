// This module generates the guides that list other guides. They are committed, so that they can
// also be read from disk.
import type { Document } from '../../core/document.js';
import { loadYaml } from '../../core/libraries.js';
import { compareCodes, groupBy } from '../../core/order.js';
import type { Registry } from '../../core/registry.js';
import { bullets, code, heading, joinChildren, paragraph, table } from '../../render/elements.js';
import { renderCodeSpans } from '../../render/item-parts.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';
import { writeMarkdown } from '../../render/markdown/write.js';
import { getGuideKind } from './guide.js';
import { renderHelp } from './help.js';
import { formatTagSignature, SIGNATURE_LEGEND } from './signature.js';
import { ALL_GUIDES, renderGuideListItem } from './unlisted.js';

/**
 * A guide is listed in the first section that matches it. Only the sections that every author needs
 * include descriptions.
 */
const SECTIONS: readonly { title: string; holds: RegExp; described: boolean }[] = [
  { title: 'Workflows', holds: /^workflows\//, described: true },
  {
    title: 'Reference',
    holds: /^(?!architecture|fragments\/|agents\/starspec\/)/,
    described: true,
  },
  { title: 'Wireframes', holds: /^fragments\/(uidsl|wireframe)\//, described: false },
  { title: 'StarSpec itself, and other fragments', holds: /./, described: false },
];

function formatIndexFile(
  frontMatter: Record<string, string | string[]>,
  ...content: Child[]
): string {
  const head = `# Written by "pnpm guides". Do not edit.\n${loadYaml().stringify(frontMatter, { lineWidth: 0 })}`;
  return `---\n${head}---\n\n${writeMarkdown(toBlockContent(content))}\n`;
}

/**
 * The parents are checked too, because `model` is the name of both an artifact type and a tag that
 * belongs inside a domain.
 */
export function isRootTagName(name: string, registry: Registry): boolean {
  return registry.types.has(name) && !!registry.tags.get(name)?.parents?.includes('document');
}

function buildFullIndex(guides: readonly Document[], registry: Registry): string {
  const listed = guides.filter(
    (guide) => getGuideKind(guide) !== 'tag' && guide.ref !== ALL_GUIDES,
  );
  const groups = groupBy(listed, ({ id }) => SECTIONS.find(({ holds }) => holds.test(id)));
  const sections = SECTIONS.map((section) => {
    const group = groups.get(section) ?? [];
    return [
      heading(2, section.title),
      section.described
        ? bullets(group.map(renderGuideListItem))
        : paragraph(joinChildren(group.map(({ ref }) => code(ref)))),
    ];
  });
  const names = [...registry.tags.keys()].sort(compareCodes);
  const tags = [
    heading(2, 'Tags'),
    paragraph(
      renderCodeSpans(
        'Each has the page `starspec/tag/<name>`. That of a root covers all that it holds.',
      ),
    ),
    paragraph(
      'Roots: ',
      joinChildren(names.filter((name) => isRootTagName(name, registry)).map(code)),
    ),
    paragraph(
      'Others: ',
      joinChildren(names.filter((name) => !isRootTagName(name, registry)).map(code)),
    ),
  ];
  return formatIndexFile(
    { title: 'All guides', description: 'The index of the guides and the tags.' },
    sections.slice(0, 2),
    tags,
    sections.slice(2),
  );
}

function buildTagInventory(registry: Registry): string {
  const rows = [...registry.tags.values()].map(({ name, parents, description }) => {
    const signature = formatTagSignature(name, registry);
    const places = parents?.join(', ') ?? 'anywhere';
    return [code(name), places, signature && code(signature), renderCodeSpans(description)];
  });
  const description = 'Every tag, with its parents and attributes.';
  return formatIndexFile(
    { id: 'inventory', type: 'fragment', tags: ['tags'], title: 'Tag inventory', description },
    paragraph(renderCodeSpans(`Every tag also takes \`scope\`. ${SIGNATURE_LEGEND}`)),
    table(['Tag', 'In', 'Attributes', 'What it is'], rows),
  );
}

function buildFragmentCatalogue(guides: readonly Document[]): string {
  const rows = guides
    .filter((guide) => getGuideKind(guide) === 'fragment')
    .map(({ ref, title, description }) => [code(ref), title, renderCodeSpans(description)]);
  const description = 'Every fragment that ships with StarSpec.';
  return formatIndexFile(
    {
      id: 'catalogue',
      type: 'fragment',
      tags: ['index'],
      title: 'Fragment catalogue',
      description,
    },
    table(['Guide', 'Title', 'What it holds'], rows),
  );
}

/** Returns the text of each index, keyed by its path under `instructions/`. */
export function buildGuideIndexFiles(
  guides: readonly Document[],
  registry: Registry,
): Map<string, string> {
  const sorted = [...guides].sort((a, b) => compareCodes(a.id, b.id));
  return new Map([
    [
      'help.mdoc',
      formatIndexFile({ title: 'Help', description: 'Where to start.' }, renderHelp(sorted)),
    ],
    ['all-guides.mdoc', buildFullIndex(sorted, registry)],
    ['fragments/tags/inventory.mdoc', buildTagInventory(registry)],
    ['fragments/catalogue.mdoc', buildFragmentCatalogue(sorted)],
  ]);
}
