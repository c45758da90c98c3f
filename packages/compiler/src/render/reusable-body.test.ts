import type { Paragraph, Text } from 'mdast';
import { expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import { getRecordingView } from '../cache/recording-spec.js';
import type { Item } from '../core/edge.js';
import type { Spec } from '../core/spec.js';
import type { Content } from '../core/tag.js';
import { markdownOf } from './bundle-builder.js';
import { ContentBuilder } from './content-builder.js';
import { toMdx } from './mdx.js';

const FILES = {
  ...doc('role', 'clerk', 'Works the counter.'),
  ...doc(
    'feature',
    'lend',
    '{% requirement id="ask" %}\nAsk a [clerk](role/clerk).\n{% /requirement %}',
  ),
};

const getRequirement = (view: Spec): Item => view.items('requirement')[0]!;
const renderBody = ({ document, tag }: Item, view: Spec): Content[] =>
  new ContentBuilder(view).within(document).body(tag);

test.each([
  ['agent', markdownOf, 'Ask a [clerk](role/clerk).'],
  [
    'public',
    (item: Item, view: Spec) => toMdx(renderBody(item, view)),
    'Ask a [clerk](/roles/clerk).\n',
  ],
] as const)(
  'the %s view writes a body once, and each use depends on its links',
  async (audience, write, text) => {
    const view = getRecordingView((await build(FILES)).spec, audience);
    const item = getRequirement(view);
    // The compile has written the body, so only writing it again would show this change.
    ((item.tag.children[0] as Paragraph).children[0] as Text).value = 'Changed ';
    expect(view.recorder.record(() => write(item, view))).toEqual({
      value: text,
      dependencies: ['from feature/lend'],
    });
  },
);

test('prose with nothing to replace is not copied', async () => {
  const { spec } = await build(FILES);
  const document = spec.document('role/clerk')!;
  const prose = document.body;
  expect(new ContentBuilder(spec).within(document).render(prose)[0]).toBe(prose[0]);
});

test('a plugin may change the body that it is given', async () => {
  const files = doc('feature', 'lend', '{% requirement id="ask" %}\nAsk.\n{% /requirement %}');
  const { spec } = await build(files, { plugins: [{ name: 'any' }] });
  const item = getRequirement(spec);
  (renderBody(item, spec)[0] as Paragraph).children.unshift({ type: 'text', value: 'Note: ' });
  expect([toMdx(renderBody(item, spec)), markdownOf(item, spec)]).toEqual(['Ask.\n', 'Ask.']);
});

test('every page that shows a body brings its downloads', async () => {
  const { spec } = await build({
    ...doc('feature', 'lend', '{% requirement id="ask" %}\n![Form](form.svg)\n{% /requirement %}'),
    'content/features/form.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  const { document, tag } = getRequirement(spec);
  for (const page of [new ContentBuilder(spec), new ContentBuilder(spec)]) {
    page.within(document).body(tag);
    expect(page.state.files).toHaveLength(1);
  }
});
