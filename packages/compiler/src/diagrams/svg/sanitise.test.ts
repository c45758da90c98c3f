import { expect, test } from 'vitest';
import { findSvgLinks, rewriteSvgLinks } from './links.js';
import { sanitise, type SvgOptions } from './sanitise.js';

const clean = (body: string, options?: SvgOptions) =>
  sanitise(`<svg viewBox="0.00 0.00 10.00 20.00" width="10pt" onload="x()">${body}</svg>`, options);

const bodyOf = (body: string) => /<\/style>([^]*)<\/svg>/.exec(clean(body))![1];

test('the root has only its namespace and its size in pixels', () => {
  expect(clean('')).toMatch(
    /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" viewBox="0 0 10 20" width="10" height="20"><style>/,
  );
});

test.each([
  ['<script>x()</script><rect/>', '<rect/>'],
  ['<rect onclick="x()" x="1.2500" y="3.04"/>', '<rect x="1.2" y="3"/>'],
  ['<a xlink:href="javascript:x()"><text>t</text></a>', '<text>t</text>'],
  ['<a href=" java&#9;script:x()"><text>t</text></a>', '<text>t</text>'],
  ['<a href="data:text/html,x"><text>t</text></a>', '<text>t</text>'],
  ['<a xlink:href="/a?b&amp;c" target="_top"><rect/></a>', '<a href="/a?b&amp;c"><rect/></a>'],
  ['<image href="https://example.com/a.png"/>', ''],
  ['<use href="https://example.com/a.svg#b"/><use href="#b"/>', '<use/><use href="#b"/>'],
  ['<rect fill="url(https://example.com/a)" mask="url(#m)"/>', '<rect mask="url(#m)"/>'],
  ['<rect fill="\\75rl(//example.com)"/>', '<rect/>'],
  ['<rect style="background:url(//example.com);stroke-width:2"/>', '<rect stroke-width="2"/>'],
  ['<a href="/a"><set attributeName="href" to="javascript:x()"/></a>', '<a href="/a"/>'],
  ['<text font-family="Comic Sans">&lt;b&gt; "a"</text>', '<text>&lt;b&gt; &quot;a&quot;</text>'],
  [
    '<text font-family="Fira Mono"><![CDATA[<i>]]></text>',
    '<text font-family="monospace">&lt;i&gt;</text>',
  ],
  [
    '<foreignObject><div><iframe src="/a"/><img src="/b"/><p onclick="x()">t</p></div></foreignObject>',
    '<foreignObject><div xmlns="http://www.w3.org/1999/xhtml"><p>t</p></div></foreignObject>',
  ],
])('%s', (body, expected) => {
  expect(bodyOf(body)).toBe(expected);
});

test('a kept style sheet loses its fonts, and one that could load anything is dropped', () => {
  const kept = (css: string) => clean(`<style>${css}</style>`, { keepStyles: true });
  const svg = kept(`@import url('https://example.com/f'); .a{font-family:'Inter';opacity:.5}`);
  expect(svg).toContain('.a{opacity:.5}');
  expect(svg).not.toMatch(/example|Inter/);
  expect(kept('.a{cursor:image-set("//example.com/a")}')).not.toContain('example');
  expect(clean('<style>.a{opacity:.5}</style>')).not.toContain('opacity');
});

test('each colour gets a dark counterpart, but not in a mask', () => {
  const svg = clean('<rect fill="#e6eeff" stroke="tan"/><mask><rect fill="white"/></mask>');
  expect(svg).toContain('[fill="#e6eeff"]{fill:light-dark(#e6eeff,#1e2f56)}');
  expect(svg).toContain('[stroke="tan"]{stroke:light-dark(tan,oklch(from tan ');
  expect(svg).toContain('<mask><rect fill="white" style="fill:white"/></mask>');
});

test('links can be listed and changed, and text that looks like one is left alone', () => {
  const svg = clean('<a href="/a&amp;b"><text>&lt;a href="/c"</text></a><a href="/d"><rect/></a>');
  expect(findSvgLinks(svg)).toEqual(['/a&b', '/d']);
  const changed = rewriteSvgLinks(svg, (url) => (url === '/d' ? undefined : `/specs${url}`));
  expect(findSvgLinks(changed)).toEqual(['/specs/a&b']);
});
