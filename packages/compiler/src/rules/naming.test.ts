import { domain, feature, onlyFault } from '#testing/faults.js';
import { doc, load } from '#testing/project.js';
import { describe, expect, test } from 'vitest';

describe('errors', () => {
  test('a root id of its own', async () => {
    expect(
      await onlyFault(doc('flow', 'lend', '{% flow id="borrow" %}{% /flow %}')),
    ).toMatchInlineSnapshot();
  });

  test('a root id with a colon', async () => {
    expect(
      await onlyFault(doc('flow', 'lend', '{% flow id="flow:lend" %}{% /flow %}')),
    ).toMatchInlineSnapshot();
  });

  test('a root id with a slash', async () => {
    expect(
      await onlyFault(doc('flow', 'lend', '{% flow id="flow/lend" %}{% /flow %}')),
    ).toMatchInlineSnapshot();
  });

  test('a prefix on a name', async () => {
    expect(
      await onlyFault(domain('{% api %}{% action name="action:lend-tool" /%}{% /api %}')),
    ).toMatchInlineSnapshot();
  });

  test('a prefix on an id', async () => {
    expect(
      await onlyFault(feature('{% requirement id="req:due-date" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('a colon in a reference', async () => {
    expect(await onlyFault(feature('', 'context: [feature:lend]'))).toMatchInlineSnapshot();
  });

  test('an id that climbs out of its folder', async () => {
    expect(
      await onlyFault({
        'content/features/lend.feature.mdoc':
          '---\ntype: feature\nid: ../../etc\ntitle: Lend\n---\n',
      }),
    ).toMatchInlineSnapshot();
  });

  test('two items with one id', async () => {
    expect(
      await onlyFault(
        feature(
          '{% requirement id="one" %}Text.{% /requirement %}\n{% requirement id="one" %}Text.{% /requirement %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('two documents with one id', async () => {
    expect(
      await onlyFault({ ...feature(''), 'content/more/lend.mdoc': Object.values(feature(''))[0]! }),
    ).toMatchInlineSnapshot();
  });
});

describe('warnings', () => {
  test('an ordinal', async () => {
    expect(
      await onlyFault(feature('{% requirement id="1" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('an ordinal with its tag', async () => {
    expect(
      await onlyFault(feature('{% requirement id="requirement-1" %}Text.{% /requirement %}')),
    ).toMatchInlineSnapshot();
  });

  test('PascalCase', async () => {
    expect(
      await onlyFault(
        doc(
          'blueprint',
          'app',
          '{% blueprint type="module" %}{% component id="ToolService" /%}{% /blueprint %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('an error code', async () => {
    expect(
      await onlyFault(domain('{% api %}{% error id="gone" code="toolGone" /%}{% /api %}')),
    ).toMatchInlineSnapshot();
  });

  test('an action in the past tense', async () => {
    expect(
      await onlyFault(domain('{% api %}{% action name="tool-added" /%}{% /api %}')),
    ).toMatchInlineSnapshot();
  });

  test('an event in the imperative', async () => {
    expect(
      await onlyFault(domain('{% api %}{% event name="add-tool" /%}{% /api %}')),
    ).toMatchInlineSnapshot();
  });

  test('a plural component', async () => {
    expect(
      await onlyFault(
        doc(
          'blueprint',
          'app',
          '{% blueprint type="module" %}{% component id="tools" /%}{% /blueprint %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });
});

test('ids that differ only in letter case are caught', async () => {
  const { problems } = await load({ ...doc('role', 'Clerk', ''), ...doc('role', 'clerk', '') });
  expect(problems).toContain('content/roles/clerk.role.mdoc:3:1 duplicate-id');
});

test('a guess about English stays silent when it is unsure', async () => {
  const actions =
    'reset-password seed-database embed-video mark-completed list-archived werkzeug-leihen';
  const events = 'message-sent order-placed password-reset update-failed 工具-借出 outil-prêté';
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
