import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { build, doc } from '#testing/project.js';
import { defineTag } from '../../core/tag-processor.js';

const risk = defineTag({
  name: 'risk',
  description: 'Something that could go wrong.',
  parents: ['feature'],
  attributes: z.object({ level: z.enum(['low', 'high']).default('low').describe('How `bad`') }),
});

const built = await build(
  {
    ...doc('role', 'member', 'Borrows.'),
    'instructions/plain.mdoc': '# House rules\n\nSee `starspec/language`, not `starspec/nothing`.',
    'instructions/language.mdoc': '---\ntitle: Our language\n---\n\nOurs alone.',
    'instructions/fragments/tone.mdoc': '---\ntitle: Tone\ntags: [writing]\n---\n\nBe brief.',
    'instructions/workflows/review.mdoc': `---
title: Review
description: Before it is ready.
requires: [tag/risk, starspec/tag/risk, instructions/plain.mdoc]
---

{% include source="fragments/tone" /%}

{% example summary="For agents" scope="agent" %}Read the bundle.{% /example %}

{% example scope="public" %}Read the page.{% /example %}`,
    'instructions/secret.mdoc': '---\nscope: internal\n---\nNot for anyone.',
    'instructions/tag/goal.tag.mdoc': `---
title: goal
---

{% tag id="goal" %}
Reviewed each quarter.

{% property name="label" description="At most four words" /%}
{% rule id="has-figure" force="must" %}It holds a figure.{% /rule %}
{% /tag %}`,
  },
  { base: '/spec', plugins: [{ tags: [risk] }] },
  { guides: true },
);

const content = (id: string): string => String(built.bundle(`starspec/${id}`).content);

describe("a guide's bundle", () => {
  it('holds its fields, its requirements as refs, and its text with includes resolved', () => {
    expect(built.problems).toEqual([]);
    expect(built.bundle('starspec/workflows/review')).toEqual({
      type: 'workflow',
      id: 'workflows/review',
      title: 'Review',
      description: 'Before it is ready.',
      requires: ['starspec/tag/risk', 'starspec/plain'],
      content: 'Be brief.\n\n**Example** (summary: For agents)\n\nRead the bundle.',
    });
  });

  it('stands alone for a fragment', () => {
    expect(built.bundle('starspec/fragments/tone')).toMatchObject({
      type: 'fragment',
      tags: ['writing'],
      content: 'Be brief.',
    });
  });

  it('does not repeat the heading that gave it its title', () => {
    expect(built.bundle('starspec/plain').title).toBe('House rules');
    expect(content('plain')).not.toContain('House rules');
  });

  it("is the project's where both it and the package have one", () => {
    expect(content('language')).toBe('Ours alone.');
  });

  it('keeps the tags of an example as text', () => {
    expect(content('tag/flow')).toContain('```markdoc\n---\ntype: flow\n');
    expect(content('tag/include')).toContain('{% include source="fragments/workflow/finish" /%}');
  });
});

describe("a guide's page", () => {
  it('shows only what is public', async () => {
    const text = await built.text('starspec/workflows/review');
    expect(text).toContain('Read the page.');
    expect(text).not.toContain('Read the bundle.');
    expect([...built.files].filter(([, text]) => String(text).includes('Not for anyone.'))).toEqual(
      [],
    );
  });

  it('links the guides that it names, under the base', async () => {
    const html = await built.html('starspec/plain');
    expect(html.match(/href="[^"]*"/g)).toEqual(['href="/spec/starspec/language"']);
    expect(await built.html('starspec/workflows/review')).toContain(
      'href="/spec/starspec/tag/risk"',
    );
    expect(await built.html('starspec/tag/risk')).toContain('href="/spec/starspec/tag/feature"');
  });
});

describe('the tag reference', () => {
  it("makes a page for a plugin's tag from its declaration alone", () => {
    expect(built.bundle('starspec/tag/risk')).toEqual({
      type: 'tag',
      id: 'tag/risk',
      title: 'risk',
      description: 'Something that could go wrong.',
      content: [
        'Stands in: `feature`.',
        '## Attributes',
        '| Name | Value | Meaning |\n| - | - | - |\n| `level` | low, high; default low | How `bad` |',
      ].join('\n\n'),
    });
    expect(built.files.get('src/sidebar.json')).toContain('/starspec/tag/risk');
  });

  it('lists all that may stand below a root, with attributes and counts', () => {
    expect(content('tag/feature')).toContain('| `risk` | feature | `level=(low)/high` |');
    expect(content('tag/feature')).toContain('| `requirement` (one or more) | feature | `id* ');
    expect(content('tag/flow')).toContain('| `join` | path | `target*` |');
  });

  it("puts the tables after the page's prose, with its notes on attributes", () => {
    expect(content('tag/goal')).toMatch(/^Reviewed each quarter\.\n\nStands in: `manifest`\./);
    expect(content('tag/goal')).toContain(
      '| `label` (required) | text | Its title. At most four words |',
    );
    expect(content('tag/goal')).toMatch(
      /\*\*Rule has-figure\*\* \(force: must\)\n\nIt holds a figure\.$/,
    );
  });
});

describe('help', () => {
  it("ends with the project's own guides and tags", () => {
    const own = content('help').split('## This project\n\n')[1]?.split('\n');
    expect(own?.sort()).toEqual([
      '- `starspec/fragments/tone`',
      '- `starspec/plain`',
      '- `starspec/tag/risk`: Something that could go wrong.',
      '- `starspec/workflows/review`: Before it is ready.',
    ]);
  });
});
