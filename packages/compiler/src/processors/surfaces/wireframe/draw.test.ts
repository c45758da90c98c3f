import { readFileSync } from 'node:fs';
import jsQR from 'jsqr';
import { describe, expect, test } from 'vitest';
import { textOfHtml } from '#testing/mdx.js';
import { build, doc } from '#testing/project.js';
import { eachElement } from './base/element.js';
import { COMPONENTS } from './catalogue.js';
import { readWireframe } from './read.js';
import { buildComponentFragments } from './reference.js';

/** The HTML of one wireframe's screen, through the whole compiler. */
async function drawn(...lines: string[]) {
  const body = `{% surface id="a" %}\n\`\`\`pug\n${lines.join('\n')}\n\`\`\`\n{% /surface %}`;
  const html = await (await build(doc('surface', 'a', body))).html('surfaces/a');
  return html.slice(
    html.indexOf('<div class="wf-screen'),
    html.indexOf('<details class="wf-viewer'),
  );
}

describe('the catalogue', () => {
  test('has examples that are free of errors and show every component', () => {
    const shown = new Set<string>();
    for (const { examples = {} } of COMPONENTS.values()) {
      for (const source of Object.values(examples)) {
        const { elements } = readWireframe(source, ({ message }) => expect.fail(message));
        eachElement(elements, ({ component }) => shown.add(component));
      }
    }
    expect([...shown].sort()).toEqual([...COMPONENTS.keys()].sort());
  });

  test('is what the guides say. "pnpm guides" rewrites them', () => {
    const guide = (path: string) =>
      readFileSync(new URL(`../../../../../../instructions/${path}`, import.meta.url), 'utf8');
    for (const [path, text] of buildComponentFragments()) expect(guide(path)).toBe(text);
    const listed = guide('fragments/uidsl/syntax.mdoc').matchAll(/^\| `.*` \| (.*) \|$/gm);
    const names = [...listed].flatMap(([, cell]) => cell!.split(/, | > /));
    expect(names.sort()).toEqual([...COMPONENTS.keys()].sort());
  });
});

test('no component drops its caption, its id or what it holds', async () => {
  const names = [...COMPONENTS.keys()];
  const html = await drawn(
    ...names.map((name) => `${name}(id="id-${name}" label="label-${name}")\n  text in-${name}`),
  );
  for (const name of names) {
    expect(html).toContain(`data-wf-id="id-${name}"`);
    expect(html).toContain(`label-${name}`);
    expect(html).toContain(`in-${name}`);
  }
});

test('text stays text, and makes no link or paragraph', async () => {
  const text = 'a {b} <i>c</i> *d* `e` [f](g) h:i :j &amp; me@example.com https://example.com';
  const html = await drawn(`text ${text}`, 'text import a from "b"', 'text 1. # -');
  expect(textOfHtml(html.replaceAll(/<wbr\/?>/g, ''))).toContain(text);
  expect(html).toContain('1. # -');
  expect(html).not.toMatch(/<(a|i|p|em|code|ol)\b/);
});

test('an unknown component is a labelled placeholder around what it holds', async () => {
  const html = await drawn('carousel(id="x" label="Photos")', '  button Next');
  expect(html).toMatch(/class="wf-placeholder[^"]*" data-wf-id="x".*carousel: Photos.*Next/s);
});

test('sizes become styles, and one that is none is left out', async () => {
  const html = await drawn('card(width=320 gap="none" padding="8 1em" height="1px;color:red")');
  expect(html.replaceAll(/(?<=[:;]) /g, '')).toContain('gap:0;padding:8px 1em;width:320px');
  expect(html).not.toContain('red');
});

test('a month starts on the right weekday, and has its leap day', async () => {
  const html = await drawn('datepicker(value="2028-02-29" open)');
  expect(html).toContain('February 2028');
  // The first is a Tuesday, so one blank comes before it.
  expect(html).toMatch(/>S<\/span><span><\/span><span>1</);
  expect(html).toContain('"wf-calendar__chosen">29<');
});

test('a QR code scans', async () => {
  const value = 'https://example.com/töpfe?id=42';
  const html = await drawn(`qrcode(value="${value}")`);
  const scale = 4;
  const width = Number(/viewBox="0 0 (\d+)/.exec(html)?.[1]) * scale;
  const pixels = new Uint8ClampedArray(width * width * 4).fill(255);
  for (const run of html.matchAll(/M(\d+) (\d+)h(\d+)/g)) {
    const [x = 0, y = 0, length = 0] = run.slice(1).map((part) => Number(part) * scale);
    for (let row = y; row < y + scale; row++) {
      pixels.fill(0, (row * width + x) * 4, (row * width + x + length) * 4);
    }
  }
  expect(jsQR(pixels, width, width)?.data).toBe(value);
});
