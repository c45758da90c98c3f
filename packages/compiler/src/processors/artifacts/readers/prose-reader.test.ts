import { describe, expect, test } from 'vitest';
import {
  buildArtifacts,
  CHAIN,
  edgesOf,
  formatBuiltDiagnostics,
  type Built,
} from '#testing/artifacts.js';

function story(text: string): Promise<Built> {
  return buildArtifacts({
    ...CHAIN,
    'specs/personas/clerk.md': '',
    'specs/stories/renew.md': text,
  });
}

describe('links in prose', () => {
  test.each([
    ['Persona: specs/personas/member.md', 'persona persona/member'],
    ['At the desk.\nSource Persona: `specs/personas/member.md`.', 'persona persona/member'],
    ['**Journey:** ../journeys/first-loan.md (steps 1-2)', 'journey journey/first-loan'],
    ['- **Journey**: first-loan', 'journey journey/first-loan'],
    ['- `specs/stories/borrow.md` — comes first', 'mention story/borrow'],
    ['Persona: [a member](../personas/member.md)', 'link persona/member'],
    ['See [it][x].\n\n[x]: ../journeys/first-loan.md#2-borrow', 'link journey/first-loan#2-borrow'],
  ])('%j', async (text, edge) => {
    const built = await story(`# Renew\n\n${text}`);
    expect(built.problems).toEqual([]);
    expect(edgesOf(built, 'story/renew')).toEqual([edge]);
    expect(built.page('stories/renew')).toMatch(/\]\(\/(personas|journeys|stories)\//);
  });

  test.each([
    '# Persona: member',
    'Persona: Anyone who has a card',
    'Persona: Visitor',
    '- read/write',
    '```\nPersona: specs/personas/gone.md\n```',
  ])('%j is no link', async (text) => {
    const built = await story(text);
    expect([...built.problems, ...edgesOf(built, 'story/renew')]).toEqual([]);
  });

  test('front matter wins over prose', async () => {
    const built = await story(
      '---\nrefs: {persona: clerk}\n---\nPersona: member\nJourney: first-loan',
    );
    expect(edgesOf(built, 'story/renew')).toEqual([
      'persona persona/clerk',
      'journey journey/first-loan',
    ]);
  });

  test('a missing file is a warning at the path', async () => {
    const built = await story(
      '---\nid: renew\n---\n\nText.\n**Persona:** `specs/personas/membr.md`\n\n- specs/stories/gone.md\n- [borow.md](borow.md)',
    );
    expect(formatBuiltDiagnostics(built)).toMatchInlineSnapshot(`
      [
        "specs/stories/renew.md:6:15 warning unresolved-ref: There is no file "specs/personas/membr.md". Did you mean "member.md"?",
        "specs/stories/renew.md:8:3 warning unresolved-ref: There is no file "specs/stories/gone.md". Give a path from the project root, or from this file.",
        "specs/stories/renew.md:9:14 warning unresolved-ref: There is no file "borow.md". Did you mean "borrow.md"?",
      ]
    `);
  });
});

describe('Markdown', () => {
  test('braces, tags and imports are text', async () => {
    const lines = [
      'import x from "y"',
      '{% if $a %} {id} event:created',
      'A List<T> and a <var> here',
    ];
    const text = await (await story(lines.join('\n\n'))).text('stories/renew');
    for (const line of lines) expect(text).toContain(line);
  });

  test('harmless HTML is kept, without its handlers', async () => {
    const built = await story(
      '<details onclick="x()">\n<summary>More</summary>\n\nPress <kbd style="a">Esc</kbd>.<br>\n\n</details>\n\n<!-- unseen -->',
    );
    const html = await built.html('stories/renew');
    expect(html).toMatch(/<details>\s*<summary>More<\/summary>\s*<p>Press <kbd>Esc<\/kbd>/);
    expect(html).not.toMatch(/onclick|unseen/);
    expect(built.bundle('story/renew').description).toContain('Press <kbd>Esc</kbd>.');
  });

  test('other HTML and script links show as text', async () => {
    const raw = ['<script>alert(1)</script>', '<iframe src="x"></iframe>', '<style>p{}</style>'];
    const links =
      '[one](javascript:alert(1)) <a href="JAVA\tSCRIPT:x">two</a> <img src="data:x" alt="three" onerror="x">';
    const built = await story([...raw, links, '<javascript:alert(2)>'].join('\n\n'));
    expect(await built.html('stories/renew')).not.toMatch(/<(script|iframe|style|img)|href="java/i);
    const text = await built.text('stories/renew');
    for (const part of [...raw, 'one two three', 'javascript:alert(2)'])
      expect(text).toContain(part);
  });

  test('tables, tasks and footnotes reach the page and the bundle', async () => {
    const body = '| a | b |\n| - | - |\n| `x \\| y` | ~~z~~ |\n\n- [x] done[^1]\n\n[^1]: At last.';
    const built = await story(`---\nrisk: low\n---\n# Renew\n\n${body}`);
    expect(built.bundle('story/renew')).toMatchObject({ description: body, risk: 'low' });
    const html = await built.html('stories/renew');
    for (const part of ['<code>x | y</code>', '<del>z</del>', 'checked', 'At last.', 'low'])
      expect(html).toContain(part);
  });
});
