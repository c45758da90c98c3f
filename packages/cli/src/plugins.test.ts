import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { readTree, starspec, tempProject } from '#testing/cli.js';

const CONFIG = `
import { defineAggregate, defineConfig, defineDocumentType, defineRule, defineTag, ref, slug, table, z } from 'starspec';

const risk = defineTag({
  name: 'risk',
  description: 'Something that may go wrong.',
  parents: ['review'],
  attributes: z.object({ id: slug, level: z.enum(['low', 'high']).default('low'), owner: ref('role').optional() }),
  bundlePath: 'risks',
});

export default defineConfig({
  plugins: [{
    tags: [risk],
    documentTypes: [defineDocumentType({ name: 'review', plural: 'reviews', description: 'A review.' })],
    aggregates: [defineAggregate({
      id: 'risks',
      title: 'Risks',
      description: 'Every risk.',
      collect: (spec) => spec.items(risk),
      render: (items, page) => table(['Risk', 'Level'], items.map((item) => [page.linkTo(item), item.tag.attributes.level])),
      bundle: (items) => items.map((item) => ({ sourceId: item.document.ref, id: item.tag.id })),
    })],
    rules: [defineRule({
      id: 'unowned-risk',
      check(spec, report) {
        for (const { tag, document } of spec.items(risk)) {
          if (!tag.attributes.owner) report(document, { at: tag.at, severity: 'warning', message: 'Nobody owns this risk.' });
        }
      },
    })],
  }],
});
`;

test('a config file alone adds a tag, a document type, an aggregate and a rule', async () => {
  const root = tempProject({
    'starspec.config.js': CONFIG,
    'content/roles/clerk.role.mdoc': '---\ntype: role\nid: clerk\ntitle: Clerk\n---\n',
    'content/reviews/launch.review.mdoc': [
      '---\ntype: review\nid: launch\ntitle: Launch\n---',
      '{% risk id="rust" level="high" owner="clerk" %}Tools rust.{% /risk %}',
      '{% risk id="theft" %}Tools vanish.{% /risk %}',
      '{% risk id="fraud" owner="clrk" scope="internal" /%}',
    ].join('\n'),
  });
  const { stdout } = await starspec(['compile', '--format', 'json'], root);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { code: 'unowned-risk', severity: 'warning', line: 7, column: 1 },
    { code: 'unresolved-ref', line: 8, column: 20, hint: 'Did you mean "clerk"?' },
  ]);

  const files = readTree(root);
  expect(decode(files['dist/bundles/review/launch.toon']!)).toMatchObject({
    risks: [
      { id: 'rust', level: 'high', owner: 'clerk', text: 'Tools rust.' },
      { id: 'theft', level: 'low', owner: null, text: 'Tools vanish.' },
    ],
  });
  expect(files['dist/bundles/aggregate/risks.toon']).toContain('review/launch,theft');
  expect(files['src/content/docs/risks.mdx']).toContain('| [rust](/reviews/launch#rust) | high |');
  expect(files['src/content/docs/reviews/launch.mdx']).toContain('[Clerk](/roles/clerk)');
  expect(files['src/content/docs/roles/clerk.mdx']).toContain('[Launch](/reviews/launch)');
  expect(files['src/sidebar.json']).toMatch(
    /"\/reviews\/launch"[^]*"\/risks"|"\/risks"[^]*"\/reviews\/launch"/,
  );
});
