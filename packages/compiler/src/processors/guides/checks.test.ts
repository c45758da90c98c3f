import { describe, expect, it } from 'vitest';
import { doc, load } from '#testing/project.js';

const page = (name: string, attributes: string, body = ''): string =>
  `---\ntitle: ${name}\n---\n{% tag id="${name}" ${attributes} %}\n${body}\n{% /tag %}\n`;

const { diagnostics } = await load({
  ...doc('role', 'member', '{% tldr %}Borrows.{% /tldr %}'),
  'content/tag/topic.role.mdoc': '---\ntype: role\nid: topic\ntitle: T\n---\n{% tag id="a" /%}\n',
  'instructions/slip.mdoc': '---\ntitle: Slip\nrequires: [starspec/langauge, tag/flow]\n---\nGo.',
  'instructions/hidden.mdoc': '---\nscope: public\n---\nFor people.',
  'instructions/language.mdoc': 'Ours.',
  'instructions/blind.mdoc': '---\ntitle: Blind\nrequires: starspec/hidden\n---\nGo.',
  'instructions/tag/gaol.tag.mdoc': page('gaol', ''),
  'instructions/tag/api.tag.mdoc': page('api', 'parents="domain flow" children="step[*] tldr[?]"'),
  'instructions/tag/join.tag.mdoc': page('join', '', '{% property name="goal" /%}'),
  'instructions/tag/phase.tag.mdoc': page('phase', 'children="step[2]"'),
});

function reportedIn(name: string): string[] {
  return diagnostics
    .filter(({ file }) => file.includes(`/${name}.`))
    .map((d) => `${d.line}:${d.column} ${d.severity} ${d.code}: ${d.message} ${d.hint}`);
}

describe('requires', () => {
  it('reports a guide that does not exist, with the nearest', () => {
    expect(reportedIn('slip')).toEqual([
      '3:1 error missing-guide: The required guide "starspec/langauge" does not exist. Did you mean "starspec/language"?',
    ]);
  });

  it('reports a guide that agents cannot load', () => {
    expect(reportedIn('blind')).toEqual([
      '3:1 error missing-guide: The required guide "starspec/hidden" is hidden from agents. Add agent to its scope, or do not require it.',
    ]);
  });
});

describe("a tag's page", () => {
  const remove = 'Remove it: the tables of the page come from the declaration of the tag.';

  it('warns when no tag has its name', () => {
    expect(reportedIn('gaol')).toEqual([
      '4:1 warning stale-tag-page: This page documents "gaol", and no tag has that name. Did you mean "goal"?',
    ]);
  });

  it('warns of a parent, a child and an attribute that are not declared', () => {
    expect([...reportedIn('api'), ...reportedIn('join')]).toEqual([
      `4:17 warning stale-tag-page: "api" cannot stand in "flow". ${remove}`,
      `4:39 warning stale-tag-page: "api" cannot hold "step". ${remove}`,
      `5:13 warning stale-tag-page: "join" has no attribute "goal". ${remove}`,
    ]);
  });

  it('refuses a count that is none of the four', () => {
    expect(reportedIn('phase')).toEqual([
      '4:19 error invalid-value: "step[2]" does not say how many children there may be. Write the name, then [*], [+], [?] or [1].',
    ]);
  });

  it('is the only place for the tag tag', () => {
    expect(reportedIn('topic')).toEqual([expect.stringMatching(/^6:1 error misplaced-tag: /)]);
  });
});
