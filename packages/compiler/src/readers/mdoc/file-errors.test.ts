import { describe, expect, test } from 'vitest';
import { feature, getOnlyDiagnostic } from '#testing/faults.js';
import { doc } from '#testing/project.js';

const PATH = 'content/features/lend.feature.mdoc';
const HEAD = '---\ntype: feature\nid: lend\ntitle: Lend\n---\n';

describe('front matter', () => {
  test('none', async () => {
    expect(
      await getOnlyDiagnostic({ 'content/features/lend.feature.mdoc': 'Text.' }),
    ).toMatchInlineSnapshot(
      `"1:1 error missing-field: The file has no front matter. Add "type: feature", "id: lend" and "title: Lend" between two lines of "---" at the top."`,
    );
  });

  test('an empty file', async () => {
    expect(
      await getOnlyDiagnostic({ 'content/features/lend.feature.mdoc': '' }),
    ).toMatchInlineSnapshot(
      `"1:1 error missing-field: The file has no front matter. Add "type: feature", "id: lend" and "title: Lend" between two lines of "---" at the top."`,
    );
  });

  test('no title', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\n---\n',
      }),
    ).toMatchInlineSnapshot(
      `"1:1 error missing-field: The front matter has no title. Add "title: Lend"."`,
    );
  });

  test('a misspelled key', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\ntitel: Lend\n---\n',
      }),
    ).toMatchInlineSnapshot(
      `"4:1 error missing-field: The front matter has no title. Did you mean "title"?"`,
    );
  });

  test('an unknown type', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc':
          '---\ntype: featrue\nid: lend\ntitle: Lend\n---\n{% feature %}{% /feature %}',
      }),
    ).toMatchInlineSnapshot(
      `"2:1 error unknown-type: No type is named "featrue". Did you mean "feature"?"`,
    );
  });

  test('an unknown status', async () => {
    expect(await getOnlyDiagnostic(feature('', 'status: finished'))).toMatchInlineSnapshot(
      `"5:1 error invalid-value: "finished" is not a status. Use draft, pending, review, ready, qa, done or published."`,
    );
  });

  test('a date that reads two ways', async () => {
    expect(await getOnlyDiagnostic(feature('', 'date: 03/04/2026'))).toMatchInlineSnapshot(
      `"5:1 error invalid-value: "03/04/2026" is not a date that reads only one way. Write it year first, as in 2026-03-04, so that day and month are clear."`,
    );
  });

  test('broken YAML', async () => {
    expect(await getOnlyDiagnostic(feature('', 'tags: [a, b'))).toMatchInlineSnapshot(
      `"5:12 error invalid-yaml: Flow sequence in block collection must be sufficiently indented and end with a ]. Check the indentation, quotes and brackets here."`,
    );
  });

  test('never closed', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc': '---\ntype: feature\nid: lend\n',
      }),
    ).toMatchInlineSnapshot(
      `"1:1 error invalid-front-matter: The front matter is never closed. End it with a line of "---"."`,
    );
  });

  test('JavaScript is refused, not run', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc': '---js\n{ id: process.exit(3) }\n---\n',
      }),
    ).toMatchInlineSnapshot(
      `"1:1 error invalid-front-matter: Front matter in "js" is not read. Open it with a plain "---" and write YAML."`,
    );
  });
});

describe('bytes', () => {
  test('a binary file', async () => {
    expect(
      await getOnlyDiagnostic({ [PATH]: Uint8Array.of(137, 80, 78, 71, 0, 0, 0, 13) }),
    ).toMatchInlineSnapshot(
      `"1:1 error unreadable-file: The file is binary, not text. Save it as UTF-8 text, or list it under "ignore" in the config."`,
    );
  });

  test('Windows-1252', async () => {
    expect(
      await getOnlyDiagnostic({ [PATH]: Buffer.from(`${HEAD}A caf\xe9`, 'latin1') }),
    ).toMatchInlineSnapshot(
      `"6:6 warning legacy-encoding: The file is not UTF-8, and was read as Windows-1252. Save it as UTF-8."`,
    );
  });

  test('an unfinished merge', async () => {
    expect(
      await getOnlyDiagnostic(
        feature(
          '<<<<<<< HEAD\n{% requirement id="a" %}\n=======\n{% requirement id="b" %}\n>>>>>>> main\n{% /requirement %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"7:1 error merge-conflict: The file holds an unfinished merge. Only the first side is read. Choose a side, and remove the <<<<<<<, ======= and >>>>>>> lines."`,
    );
  });
});

describe('limits', () => {
  test('size', async () => {
    expect(
      await getOnlyDiagnostic({ [PATH]: HEAD + 'x'.repeat(21 * 1024 * 1024) }),
    ).toMatchInlineSnapshot(
      `"1:1 error limit-exceeded: The file is 21.1 MB, over the limit of 20 MB. Split it, or add it to "ignore" in the config."`,
    );
  });

  test('nested tags', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% example %}\n'.repeat(5000) + '{% /example %}\n'.repeat(5000)),
      ),
    ).toMatchInlineSnapshot(
      `"106:1 error limit-exceeded: The file nests deeper than the limit of 100 levels. Close the tags that are open, or flatten its tags, lists or quotations."`,
    );
  });

  test('tags that are opened without end', async () => {
    expect(await getOnlyDiagnostic(feature('{% example %}\n'.repeat(5000)))).toMatch(
      /^106:1 error limit-exceeded/,
    );
  });

  test('nested quotations', async () => {
    expect(await getOnlyDiagnostic(feature(`${'> '.repeat(5000)}Deep.`))).toMatchInlineSnapshot(
      `"7:1 error limit-exceeded: The file nests deeper than the limit of 100 levels. Close the tags that are open, or flatten its tags, lists or quotations."`,
    );
  });

  test('nested lists', async () => {
    expect(await getOnlyDiagnostic(feature(`${'- '.repeat(5000)}Deep.`))).toMatchInlineSnapshot(
      `"7:1 error limit-exceeded: The file nests deeper than the limit of 100 levels. Close the tags that are open, or flatten its tags, lists or quotations."`,
    );
  });
});

describe('include', () => {
  test('a missing fragment', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% include source="fragments/gone" /%}')),
    ).toMatchInlineSnapshot(
      `"7:12 warning missing-include: There is no fragment "fragments/gone". Give the path of a file under instructions/, without ".mdoc"."`,
    );
  });

  test('a path outside the instructions', async () => {
    expect(
      await getOnlyDiagnostic({
        ...feature('{% include source="../content/roles/clerk.role" /%}'),
        ...doc('role', 'clerk', 'Secret.'),
      }),
    ).toMatchInlineSnapshot(
      `"7:12 warning missing-include: There is no fragment "../content/roles/clerk.role". Give the path of a file under instructions/, without ".mdoc"."`,
    );
  });

  test('a nested include', async () => {
    expect(
      await getOnlyDiagnostic({
        ...feature('{% include source="outer" /%}'),
        'instructions/outer.mdoc': 'A\n\n{% include source="inner" /%}',
        'instructions/inner.mdoc': 'B',
      }),
    ).toMatchInlineSnapshot(
      `"3:1 warning nested-include: "inner" is not included, because this file is itself included. Include both files where they are needed."`,
    );
  });
});
