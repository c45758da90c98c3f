import { describe, expect, test } from 'vitest';
import { domain, feature, getOnlyDiagnostic } from '#testing/faults.js';
import { doc, load } from '#testing/project.js';

describe('errors', () => {
  test('a root id of its own', async () => {
    expect(
      await getOnlyDiagnostic(doc('flow', 'lend', '{% flow id="borrow" %}{% /flow %}')),
    ).toMatchInlineSnapshot(
      `"6:9 error root-id-mismatch: The root's id is "borrow", but the front matter's is "lend". Write id="lend"."`,
    );
  });

  test('a root id with a colon', async () => {
    expect(
      await getOnlyDiagnostic(doc('flow', 'lend', '{% flow id="flow:lend" %}{% /flow %}')),
    ).toMatchInlineSnapshot(
      `"6:9 error prefixed-id: The id "flow:lend" carries a type. Write id="lend"."`,
    );
  });

  test('a root id with a slash', async () => {
    expect(
      await getOnlyDiagnostic(doc('flow', 'lend', '{% flow id="flow/lend" %}{% /flow %}')),
    ).toMatchInlineSnapshot(
      `"6:9 error prefixed-id: The id "flow/lend" carries a type. Write id="lend"."`,
    );
  });

  test('a prefix on a name', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% api %}{% action name="action:lend-tool" /%}{% /api %}')),
    ).toMatchInlineSnapshot(
      `"7:20 error prefixed-id: The id "action:lend-tool" carries a type. Write "lend-tool"."`,
    );
  });

  test('a prefix on an id', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="req:due-date" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:16 error prefixed-id: The id "req:due-date" carries a type. Write "due-date"."`,
    );
  });

  test('a colon in a reference', async () => {
    expect(await getOnlyDiagnostic(feature('', 'context: [feature:lend]'))).toMatchInlineSnapshot(
      `"5:11 error colon-ref: "feature:lend" has a colon where a reference has a slash. Write "feature/lend"."`,
    );
  });

  test('an id that climbs out of its folder', async () => {
    expect(
      await getOnlyDiagnostic({
        'content/features/lend.feature.mdoc':
          '---\ntype: feature\nid: ../../etc\ntitle: Lend\n---\n',
      }),
    ).toMatchInlineSnapshot(
      `"3:1 error invalid-id: The id "../../etc" holds a character that cannot stand in a reference or a path. Write "etc"."`,
    );
  });

  test('two items with one id', async () => {
    expect(
      await getOnlyDiagnostic(
        feature(
          '{% requirement id="one" %}Text.{% /requirement %}\n{% requirement id="one" %}Text.{% /requirement %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"8:16 error duplicate-id: Another requirement here is named "one". Rename this one, or the one on line 7."`,
    );
  });

  test('two documents with one id', async () => {
    expect(
      await getOnlyDiagnostic({
        ...feature(''),
        'content/more/lend.mdoc': Object.values(feature(''))[0]!,
      }),
    ).toMatchInlineSnapshot(
      `"3:1 error duplicate-id: Another feature has the id "lend". Change this id, or the one in content/features/lend.feature.mdoc. Until then this is feature/content-more-lend.mdoc."`,
    );
  });
});

describe('warnings', () => {
  test('an ordinal', async () => {
    expect(
      await getOnlyDiagnostic(feature('{% requirement id="1" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot(
      `"7:16 warning ordinal-id: The id "1" is a number, which breaks when items are reordered. Name a requirement after what it is about."`,
    );
  });

  test('an ordinal with its tag', async () => {
    expect(
      await getOnlyDiagnostic(
        feature('{% requirement id="requirement-1" %}Text.{% /requirement %}'),
      ),
    ).toMatchInlineSnapshot(
      `"7:16 warning ordinal-id: The id "requirement-1" is a number, which breaks when items are reordered. Name a requirement after what it is about."`,
    );
  });

  test('PascalCase', async () => {
    expect(
      await getOnlyDiagnostic(
        doc(
          'blueprint',
          'app',
          '{% blueprint type="module" %}{% component id="ToolService" /%}{% /blueprint %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"6:43 warning id-case: The id "ToolService" is not kebab-case. Write "tool-service"."`,
    );
  });

  test('an error code', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% api %}{% error id="gone" code="toolGone" /%}{% /api %}')),
    ).toMatchInlineSnapshot(
      `"7:29 warning id-case: The error code "toolGone" is not UPPER_SNAKE. Write "TOOL_GONE"."`,
    );
  });

  test('an action in the past tense', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% api %}{% action name="tool-added" /%}{% /api %}')),
    ).toMatchInlineSnapshot(
      `"7:20 warning action-tense: The action "tool-added" is in the past tense, like an event. Write "add-tool"."`,
    );
  });

  test('an event in the imperative', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% api %}{% event name="add-tool" /%}{% /api %}')),
    ).toMatchInlineSnapshot(
      `"7:19 warning event-tense: The event "add-tool" is an imperative, like an action. Write "tool-added"."`,
    );
  });

  test('an event that opens with a verb that is a noun too', async () => {
    expect(
      await getOnlyDiagnostic(domain('{% api %}{% event name="lock-account" /%}{% /api %}')),
    ).toMatchInlineSnapshot(
      `"7:19 warning event-tense: The event "lock-account" is an imperative, like an action. Write "account-locked"."`,
    );
  });

  test('a plural component', async () => {
    expect(
      await getOnlyDiagnostic(
        doc(
          'blueprint',
          'app',
          '{% blueprint type="module" %}{% component id="tools" /%}{% /blueprint %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"6:43 warning plural-component: The component "tools" is a plural. Write "tool"."`,
    );
  });
});

test('ids that differ only in letter case are caught', async () => {
  const { problems } = await load({ ...doc('role', 'Clerk', ''), ...doc('role', 'clerk', '') });
  expect(problems).toContain('content/roles/clerk.role.mdoc:3:1 duplicate-id');
});

test('a guess about English stays silent when it is unsure', async () => {
  const actions =
    'reset-password seed-database embed-video mark-completed list-archived werkzeug-leihen';
  const events =
    'message-sent lock-state order-placed password-reset update-failed 工具-借出 outil-prêté';
  const tags = (tag: string, names: string, key = 'name') =>
    names
      .split(' ')
      .map((name) => `{% ${tag} ${key}="${name}" /%}`)
      .join('\n');
  const { problems } = await load({
    ...domain(
      `{% api %}${tags('action', actions)}${tags('event', events)}{% /api %}{% glossary %}{% term id="Power Tool" /%}{% /glossary %}`,
    ),
    ...doc(
      'blueprint',
      'app',
      `{% blueprint type="module" %}${tags('component', 'analytics redis status-bus oauth2 s3', 'id')}{% /blueprint %}`,
    ),
  });
  expect(problems).toEqual([]);
});
