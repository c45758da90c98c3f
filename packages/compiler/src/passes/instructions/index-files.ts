// The guides that list other guides. They are committed, so that they can be read from disk too.
import type { Document } from '../../core/document.js';
import { blocks, bullets, code, heading, joined, paragraph, table } from '../../core/elements.js';
import type { Child } from '../../core/elements.js';
import { yaml } from '../../core/libraries.js';
import { toMarkdownText } from '../../core/markdown.js';
import { compareCodes, groupBy } from '../../core/order.js';
import type { Registry } from '../../core/registry.js';
import { kindOf } from '../../processors/instructions/guide.js';
import { guideEntry } from './unlisted.js';
import { SIGNATURE_KEY, signatureOf } from './signature.js';
import { described } from './tag-reference.js';

const START = [
  'To write a spec, load the workflow for the task, then each guide in its `requires`.',
  'To build from one, call `get_context` on a feature.',
  'Load guides with `get_instructions`.',
  'In a shell, `starspec get`, `search`, `context`, `impact`, `trace` and `check` stand for the tools, and `starspec graph` lists what exists.',
].join(' ');

/** The first section that takes a guide lists it. Only what every author needs is described. */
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

function file(frontMatter: Record<string, string | string[]>, ...content: Child[]): string {
  const head = `# Written by "pnpm guides". Do not edit.\n${yaml().stringify(frontMatter, { lineWidth: 0 })}`;
  return `---\n${head}---\n\n${toMarkdownText(blocks(content))}\n`;
}

/** `model` names a type of artifact too, but as a tag it stands in a domain. */
export function isRoot(name: string, registry: Registry): boolean {
  return registry.types.has(name) && !!registry.tags.get(name)?.parents?.includes('document');
}

function help(guides: readonly Document[], registry: Registry): string {
  const listed = guides.filter((guide) => kindOf(guide) !== 'tag' && guide.id !== 'help');
  const groups = groupBy(listed, ({ id }) => SECTIONS.find(({ holds }) => holds.test(id)));
  const sections = SECTIONS.map((section) => {
    const group = groups.get(section) ?? [];
    return [
      heading(2, section.title),
      section.described
        ? bullets(group.map(guideEntry))
        : paragraph(joined(group.map(({ ref }) => code(ref)))),
    ];
  });
  const names = [...registry.tags.keys()].sort(compareCodes);
  const tags = [
    heading(2, 'Tags'),
    paragraph(
      described(
        'Each has the page `starspec/tag/<name>`. That of a root covers all that it holds.',
      ),
    ),
    paragraph('Roots: ', joined(names.filter((name) => isRoot(name, registry)).map(code))),
    paragraph('Others: ', joined(names.filter((name) => !isRoot(name, registry)).map(code))),
  ];
  return file(
    { title: 'Help', description: 'The index of the guides.' },
    paragraph(described(START)),
    sections.slice(0, 2),
    tags,
    sections.slice(2),
  );
}

function inventory(registry: Registry): string {
  const rows = [...registry.tags.values()].map(({ name, parents, description }) => {
    const signature = signatureOf(name, registry);
    const places = parents?.join(', ') ?? 'anywhere';
    return [code(name), places, signature && code(signature), described(description)];
  });
  const description = 'Every tag, with its parents and attributes.';
  return file(
    { id: 'inventory', type: 'fragment', tags: ['tags'], title: 'Tag inventory', description },
    paragraph(described(`Every tag also takes \`scope\`. ${SIGNATURE_KEY}`)),
    table(['Tag', 'In', 'Attributes', 'What it is'], rows),
  );
}

function catalogue(guides: readonly Document[]): string {
  const rows = guides
    .filter((guide) => kindOf(guide) === 'fragment')
    .map(({ ref, title, description }) => [code(ref), title, described(description)]);
  const description = 'Every fragment that ships with StarSpec.';
  return file(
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

/** The text of each index, by its path under `instructions/`. */
export function indexFiles(guides: readonly Document[], registry: Registry): Map<string, string> {
  const sorted = [...guides].sort((a, b) => compareCodes(a.id, b.id));
  return new Map([
    ['help.mdoc', help(sorted, registry)],
    ['fragments/tags/inventory.mdoc', inventory(registry)],
    ['fragments/catalogue.mdoc', catalogue(sorted)],
  ]);
}
