import { beforeAll, describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import { prototype, surface } from '#testing/surfaces.js';

const FORM = `card(label="Your 'big' day")
  // Filled in from the profile.
  tabs
    tab One
    tab Two
      button(id="go" action="book-shelf" disabled) Book`;

const files = {
  ...doc(
    'feature',
    'book',
    `{% feature id="book" %}
{% api %}{% action name="book-shelf" %}Asks.{% /action %}{% /api %}
${surface('own', 'text Inline')}
{% /feature %}`,
  ),
  ...doc(
    'surface',
    'screens',
    surface('form', FORM, 'title="The form" feature="book"') +
      surface('empty', 'text None', 'type="widget" group="list" label="Empty"') +
      surface('done', 'link(id="more") More\nlink(id="staff") Staff') +
      surface('full', 'text Many', 'type="widget" group="list" label="Full"') +
      surface('backstage', 'text hidden-words', 'title="hidden-title" scope="agent"') +
      surface('sketchy', 'text public-words', 'scope="public" feature="book"'),
  ),
  ...doc(
    'story',
    'walk',
    prototype('form', 'done.more own', 'form.go done transition="slide"', 'done.staff backstage'),
  ),
  ...doc(
    'tour',
    'intro',
    `{% tour id="intro" %}
{% stop surface="form" %}
Start here.
{% spotlight target="go" %}Press it.{% /spotlight %}
{% spotlight target="done.more" /%}
{% /stop %}
{% stop id="end" surface="backstage" %}The end.{% /stop %}
{% /tour %}`,
  ),
};

let project: Awaited<ReturnType<typeof build>>;
const all = (html: string, pattern: RegExp) => [...html.matchAll(pattern)].map(([, part]) => part);

beforeAll(async () => {
  project = await build(files);
  expect(project.diagnostics).toEqual([]);
});

describe('bundles', () => {
  test('give the tree, the actions and the navigation of a surface as flat tables', () => {
    const { elements, triggers, navigation } = project.bundle('surface/screens');
    expect(elements.slice(0, 6).map(Object.values)).toEqual([
      ['form', 1, null, 'card', null, "label='Your \\'big\\' day'"],
      ['form', 2, 1, 'note', 'Filled in from the profile.', null],
      ['form', 3, 1, 'tabs', null, null],
      ['form', 4, 3, 'tab', 'One', null],
      ['form', 5, 3, 'tab', 'Two', null],
      ['form', 'go', 5, 'button', 'Book', 'disabled'],
    ]);
    expect(triggers).toEqual([
      { surface: 'form', element: 'go', action: 'book-shelf', declaredIn: 'feature/book' },
    ]);
    expect(navigation).toContainEqual({
      from: 'form.go',
      target: 'done',
      transition: 'slide',
      prototype: 'story/walk#demo',
    });
  });

  test('keep the order of a tour, and tie each spotlight to its stop', () => {
    expect(project.bundle('tour/intro')).toMatchObject({
      stops: [
        { n: 1, surface: 'form', text: 'Start here.' },
        { n: 2, id: 'end' },
      ],
      spotlights: [
        { stop: 1, target: 'go', text: 'Press it.' },
        { stop: 1, target: 'done.more' },
      ],
    });
    expect(project.bundle('aggregate/tours').items).toEqual([
      { sourceId: 'tour/intro', title: 'Intro', surfaces: 'form backstage' },
    ]);
  });

  test('keep the source of a wireframe that did not parse', async () => {
    const broken = await build(doc('surface', 'a', surface('a', 'button(id="a" Save')));
    expect(broken.bundle('surface/a').surfaces[0].pug).toBe('button(id="a" Save');
    expect(await broken.text('surfaces/a')).toContain('cannot be drawn');
  });
});

describe('pages', () => {
  test('a feature lists its surfaces, and an action those that trigger it', async () => {
    const html = await project.html('features/book');
    expect(html).toMatch(/Triggered from<\/dt><dd><a href="\/surfaces\/screens#form">The form/);
    expect(all(html, /wf-preview__title"><a href="(.*?)"/g)).toEqual([
      '/surfaces/screens#form',
      '/surfaces/screens#sketchy',
    ]);
    expect(html).toContain('<ss-wireframe id="own"');
    expect(project.bundle('feature/book').designs).toEqual([
      { ref: 'surface/screens#form', title: 'The form' },
    ]);
  });

  test('a group is one viewer, even with another surface between its members', async () => {
    const html = await project.html('surfaces/screens');
    const [group = ''] = all(html, /<ss-wireframe-group(.*)<\/ss-wireframe-group>/gs);
    expect(all(group, /<ss-wireframe id="(.*?)"/g)).toEqual(['empty', 'full']);
    expect(all(html, /<ss-wireframe id="(.*?)"/g)).toHaveLength(5);
  });

  test('a prototype lists its screens from the start, and marks the hotspots', async () => {
    const html = await project.html('stories/walk');
    expect(all(html, /wf-player__screen".*?data-name="(.*?)"/g)).toEqual(['form', 'done', 'own']);
    expect(html).toMatch(
      /data-wf-id="go".*?data-wf-target="wf-demo--2" data-wf-transition="slide"/,
    );
  });

  test('a stop opens the tab of a spotlight, and shows another surface that one is on', async () => {
    const html = await project.html('tours/intro');
    expect(html).toMatch(/wf-tab--active[^>]*><span>Two/);
    expect(all(html, /wf-spotlit__number">(\d)/g)).toEqual(['1', '2']);
    expect(await project.text('tours/intro')).toMatch(/Stop 1 of 2.*Press it\..*More.*The end/s);
  });

  test('the showroom has a page for each category, then the widgets', async () => {
    expect(all(await project.html('showroom'), /href="\/showroom\/(\w+)"/g).join(' ')).toBe(
      'layout display forms navigation utilities widgets',
    );
    expect(await project.html('showroom/display')).toContain('id="wf-button-sizes-export-clean"');
    expect(all(await project.html('showroom/widgets'), /data-name="(.*?)"/g)).toEqual([
      'empty',
      'full',
    ]);
    expect(await project.text('tours-gallery')).toContain('2 stops');
  });

  test('a project without surfaces has a showroom only if its sidebar lists one', async () => {
    const plain = doc('role', 'member', 'Text.');
    const page = 'src/content/docs/showroom.mdx';
    expect((await build(plain)).files.has(page)).toBe(false);
    const sidebar = { entries: [['showroom', 'Reference']] };
    expect((await build(plain, { sidebar })).files.has(page)).toBe(true);
  });
});

test('a surface reaches only its own audience, wherever it would be drawn or listed', () => {
  const holding = (words: RegExp) =>
    [...project.files].filter(([, text]) => words.test(String(text))).map(([path]) => path);
  const places = (words: RegExp) => [...new Set(holding(words).map((path) => path.split('/')[0]))];
  expect(places(/hidden-words|hidden-title/)).toEqual(['dist']);
  expect(places(/public-words|sketchy/)).toEqual(['src']);
});
