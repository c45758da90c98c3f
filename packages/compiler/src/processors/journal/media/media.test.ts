import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';
import { MAX_FILE_BYTES } from '../../../core/limits.js';

const FOLDER = 'content/articles/a';
const PNG = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 255]);
/** The line on which the body starts. */
const LINE = 6;

function project(body: string, beside: Record<string, string | Uint8Array> = {}, config = {}) {
  const assets = Object.entries({ 'pot.png': PNG, ...beside });
  return build(
    {
      [`${FOLDER}/a.article.mdoc`]: `---\ntype: article\nid: a\ntitle: A\n---\n${body}\n`,
      ...Object.fromEntries(assets.map(([name, content]) => [`${FOLDER}/${name}`, content])),
      'secret.env': 'TOKEN=1',
      'public/logo.png': PNG,
    },
    config,
  );
}

const copies = (files: Map<string, unknown>) =>
  [...files.keys()].filter((path) => path.startsWith('public/')).sort();

describe('asset', () => {
  test('copies local files and Markdown images, under the base', async () => {
    const body = `{% asset type="image" src="pot.png" alt="A pot" caption="Fired" width=320 align="right" /%}

![Bowl](./my%20bowl.png) ![Logo](/logo.png)`;
    const made = await project(body, { 'my bowl.png': PNG, 'unused.png': PNG }, { base: '/blog' });
    expect(made.problems).toEqual([]);
    expect(copies(made.files)).toEqual([
      'public/assets/articles/a/my bowl.png',
      'public/assets/articles/a/pot.png',
    ]);
    expect([...made.files.get('public/assets/articles/a/pot.png')!]).toEqual([...PNG]);
    const html = await made.html('articles/a');
    expect([...html.matchAll(/<img src="([^"]*)"/g)].map(([, src]) => src)).toEqual([
      '/blog/assets/articles/a/pot.png',
      '/blog/assets/articles/a/my%20bowl.png',
      '/blog/logo.png',
    ]);
    expect(html).toMatch(/<figure[^>]*data-align="right" style="width: ?320px/);
    expect(made.bundle('article/a').assets).toEqual([
      { type: 'image', src: `${FOLDER}/pot.png`, alt: 'A pot', caption: 'Fired' },
    ]);
  });

  test('gives players controls and no autoplay, and can link instead', async () => {
    const body = `{% asset type="audio" src="a.mp3" /%}

{% asset type="video" src="https://example.org/v.mp4" /%}

See {% asset type="image" src="pot.png" embed="link" caption="the pot" /%}.`;
    const { problems, html } = await project(body, { 'a.mp3': PNG });
    expect(problems).toEqual([]);
    const page = await html('articles/a');
    expect(page).toMatch(/<audio src="\/assets\/articles\/a\/a.mp3" controls/);
    expect(page).toMatch(/<video src="https:\/\/example.org\/v.mp4" controls/);
    expect(page).toMatch(/See <a [^>]*href="\/assets\/articles\/a\/pot.png">the pot<\/a>\./);
    expect(page).not.toMatch(/autoplay|<img/);
  });

  test('sandboxes HTML, and copies what it loads but no other file', async () => {
    const demo =
      '<link rel="stylesheet" href="s.css?v=1"><img src="../pot.png"><script src="gone.js"></script><img src="../a.article.mdoc">';
    const { diagnostics, files, html } = await project(
      '{% asset type="html" src="demo/index.html" height="15rem" /%}',
      {
        'demo/index.html': demo,
        'demo/s.css': 'p {}',
      },
    );
    expect(await html('articles/a')).toMatch(
      /<iframe [^>]*sandbox="allow-scripts"[^>]*height: ?15rem/,
    );
    expect(copies(files).map((path) => path.replace('public/assets/articles/a/', ''))).toEqual([
      'demo/index.html',
      'demo/s.css',
      'pot.png',
    ]);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: 'There is no file "demo/gone.js".' },
      { message: '"a.article.mdoc" is not a file that a web page loads.' },
    ]);
  });

  test('copies a download that an article links to, but no source file', async () => {
    const { problems, files, html } = await project('[Paper](paper.pdf) and [keys](/secret.env)', {
      'paper.pdf': PNG,
    });
    expect(problems).toEqual([]);
    expect(copies(files)).toEqual(['public/assets/articles/a/paper.pdf']);
    expect(await html('articles/a')).toContain('href="/assets/articles/a/paper.pdf"');
  });

  test('publishes nothing that the site may not show', async () => {
    const body = 'Text.\n\n{% asset type="image" src="pot.png" alt="" scope="agent" /%}';
    expect(copies((await project(body)).files)).toEqual([]);
  });

  test.each([
    ['pott.png', 'There is no file "pott.png".'],
    ['../../../../pot.png', '"../../../../pot.png" is outside the project.'],
    ['%2e%2e/%2e%2e/%2e%2e/%2e%2e/x.png', 'There is no file "%2e%2e/%2e%2e/%2e%2e/%2e%2e/x.png".'],
    ['../../../secret.env', '"../../../secret.env" is not an image.'],
    ['javascript:alert(1)', 'An asset cannot use this kind of address.'],
    ['data:image/svg+xml,x', 'An asset cannot use this kind of address.'],
  ])('refuses src="%s"', async (src, message) => {
    const { diagnostics, files, html } = await project(
      `{% asset type="image" src="${src}" alt="Pot" /%}`,
    );
    expect(diagnostics).toMatchObject([{ severity: 'error', line: LINE, column: 23, message }]);
    expect(copies(files)).toEqual([]);
    expect(await html('articles/a')).not.toContain('src=');
  });

  test('reports a missing Markdown image on its line', async () => {
    const { diagnostics } = await project('Text,\nand ![Pot](pott.png).');
    expect(diagnostics).toMatchObject([{ line: LINE + 1, hint: 'Did you mean "pot.png"?' }]);
  });

  test('reports a file over the limit, and still makes the page', async () => {
    const { diagnostics, text } = await project(
      'Text.\n\n{% asset type="video" src="big.mp4" /%}',
      {
        'big.mp4': new Uint8Array(MAX_FILE_BYTES + 1),
      },
    );
    expect(diagnostics).toMatchObject([{ code: 'limit-exceeded', line: LINE + 2 }]);
    expect(await text('articles/a')).toContain('Text.');
  });

  test.each(['1px; position: fixed', 'expression(1)', '-5', 'wide'])(
    'refuses width="%s"',
    async (width) => {
      const { diagnostics, html } = await project(
        `{% asset type="image" src="pot.png" alt="" width="${width}" /%}`,
      );
      expect(diagnostics).toMatchObject([{ column: 44, message: `"${width}" is not a width.` }]);
      expect(await html('articles/a')).not.toContain('style=');
    },
  );

  test('asks for the alt of a shown image', async () => {
    expect((await project('{% asset type="image" src="pot.png" /%}')).diagnostics).toMatchObject([
      { line: LINE, column: 1, message: 'An image that is shown needs "alt".' },
    ]);
  });
});

describe('carousel', () => {
  const carousel = (attributes: string) =>
    build(
      doc(
        'article',
        'a',
        `{% carousel ${attributes} %}
Before.

{% slide label="Wet" %}Thrown.{% /slide %}
{% slide scope="agent" %}Hush.{% /slide %}
{% slide %}Fired.{% /slide %}
{% /carousel %}`,
      ),
    );

  test('counts the slides that are shown, and keeps loose text', async () => {
    const { problems, html, text, bundle } = await carousel('');
    expect(problems).toEqual([]);
    expect(await html('articles/a')).toMatch(
      /data-autoplay="false" data-interval="5000" data-loop="true"[^]*"1 of 2: Wet"[^]*"2 of 2"/,
    );
    expect(await text('articles/a')).toContain('Before. Wet Thrown. Fired.');
    expect(bundle('article/a').description).toBe(
      'Before.\n\n**Wet**\n\nThrown.\n\nHush.\n\nFired.',
    );
  });

  test('treats an interval in seconds as a mistake', async () => {
    const { diagnostics, html } = await carousel('autoplay=true loop=false interval=3');
    expect(diagnostics).toMatchObject([
      { message: 'An interval of 3 ms is too short to read a slide.' },
    ]);
    expect(await html('articles/a')).toContain(
      'data-autoplay="true" data-interval="5000" data-loop="false"',
    );
  });
});
