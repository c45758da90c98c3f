import { feature, onlyFault } from '#testing/faults.js';
import { doc } from '#testing/project.js';
import { describe, expect, test } from 'vitest';

const PATH = 'content/features/lend.feature.mdoc';
const HEAD = '---\ntype: feature\nid: lend\ntitle: Lend\n---\n';

describe('front matter', () => {
  test('none', async () => {
    expect(
      await onlyFault({ 'content/features/lend.feature.mdoc': 'Text.' }),
    ).toMatchInlineSnapshot();
  });

  test('an empty file', async () => {
    expect(await onlyFault({ 'content/features/lend.feature.mdoc': '' })).toMatchInlineSnapshot();
  });

  test('no title', async () => {
    expect(
      await onlyFault({
        'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\n---\n',
      }),
    ).toMatchInlineSnapshot();
  });

  test('a misspelled key', async () => {
    expect(
      await onlyFault({
        'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\ntitel: Lend\n---\n',
      }),
    ).toMatchInlineSnapshot();
  });

  test('an unknown type', async () => {
    expect(
      await onlyFault({
        'content/features/lend.feature.mdoc':
          '---\ntype: featrue\nid: lend\ntitle: Lend\n---\n{% feature %}{% /feature %}',
      }),
    ).toMatchInlineSnapshot();
  });

  test('an unknown status', async () => {
    expect(await onlyFault(feature('', 'status: finished'))).toMatchInlineSnapshot();
  });

  test('a date that reads two ways', async () => {
    expect(await onlyFault(feature('', 'date: 03/04/2026'))).toMatchInlineSnapshot();
  });

  test('broken YAML', async () => {
    expect(await onlyFault(feature('', 'tags: [a, b'))).toMatchInlineSnapshot();
  });

  test('never closed', async () => {
    expect(
      await onlyFault({ 'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\n' }),
    ).toMatchInlineSnapshot();
  });

  test('JavaScript is refused, not run', async () => {
    expect(
      await onlyFault({
        'content/features/lend.feature.mdoc': '---js\n{ id: process.exit(3) }\n---\n',
      }),
    ).toMatchInlineSnapshot();
  });
});

describe('bytes', () => {
  test('a binary file', async () => {
    expect(
      await onlyFault({ [PATH]: Uint8Array.of(137, 80, 78, 71, 0, 0, 0, 13) }),
    ).toMatchInlineSnapshot();
  });

  test('Windows-1252', async () => {
    expect(
      await onlyFault({ [PATH]: Buffer.from(`${HEAD}A caf\xe9`, 'latin1') }),
    ).toMatchInlineSnapshot();
  });

  test('an unfinished merge', async () => {
    expect(
      await onlyFault(
        feature(
          '<<<<<<< HEAD\n{% requirement id="a" %}\n=======\n{% requirement id="b" %}\n>>>>>>> main\n{% /requirement %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });
});

describe('limits', () => {
  test('size', async () => {
    expect(
      await onlyFault({ [PATH]: HEAD + 'x'.repeat(21 * 1024 * 1024) }),
    ).toMatchInlineSnapshot();
  });

  test('nested tags', async () => {
    expect(
      await onlyFault(feature('{% example %}\n'.repeat(5000) + '{% /example %}\n'.repeat(5000))),
    ).toMatchInlineSnapshot();
  });

  test('nested quotations', async () => {
    expect(await onlyFault(feature(`${'> '.repeat(5000)}Deep.`))).toMatchInlineSnapshot();
  });

  test('nested lists', async () => {
    expect(await onlyFault(feature(`${'- '.repeat(5000)}Deep.`))).toMatchInlineSnapshot();
  });
});

describe('include', () => {
  test('a missing fragment', async () => {
    expect(
      await onlyFault(feature('{% include source="fragments/gone" /%}')),
    ).toMatchInlineSnapshot();
  });

  test('a path outside the instructions', async () => {
    expect(
      await onlyFault({
        ...feature('{% include source="../content/roles/clerk.role" /%}'),
        ...doc('role', 'clerk', 'Secret.'),
      }),
    ).toMatchInlineSnapshot();
  });

  test('a nested include', async () => {
    expect(
      await onlyFault({
        ...feature('{% include source="outer" /%}'),
        'instructions/outer.mdoc': 'A\n\n{% include source="inner" /%}',
        'instructions/inner.mdoc': 'B',
      }),
    ).toMatchInlineSnapshot();
  });
});
