import { domain, flow, onlyFault } from '#testing/faults.js';
import { describe, expect, test } from 'vitest';

const API = `{% api %}
{% operation name="hold-tool" type="write" %}{% throws ref="tool-gone" /%}{% /operation %}
{% error id="tool-gone" code="TOOL_GONE" /%}
{% /api %}`;

const step = (paths: string, after = '') => ({
  ...domain(API),
  ...flow(
    `{% step id="hold" operation="hold-tool" /%}\n{% branch condition="Free?" %}\n${paths}\n{% /branch %}\n${after}`,
  ),
});

describe('a flow', () => {
  test('an outcome that the operation does not throw', async () => {
    expect(await onlyFault(step('{% path outcome="tool-gon" /%}'))).toMatchInlineSnapshot();
  });

  test('a path that throws and joins', async () => {
    expect(
      await onlyFault(step('{% path throws="tool-gone" %}{% join target="hold" /%}{% /path %}')),
    ).toMatchInlineSnapshot();
  });

  test('a join to nowhere', async () => {
    expect(
      await onlyFault(step('{% path %}{% join target="hlod" /%}{% /path %}')),
    ).toMatchInlineSnapshot();
  });

  test('an undeclared event', async () => {
    expect(await onlyFault(step('{% path emit="tool-held" /%}'))).toMatchInlineSnapshot();
  });

  test('a branch without a path', async () => {
    expect(await onlyFault(step(''))).toMatchInlineSnapshot();
  });

  test('a step that no route reaches', async () => {
    expect(
      await onlyFault(step('{% path throws="tool-gone" /%}', '{% step %}Never.{% /step %}')),
    ).toMatchInlineSnapshot();
  });

  test('an empty phase', async () => {
    expect(await onlyFault(flow('{% phase id="one" label="One" /%}'))).toMatchInlineSnapshot();
  });

  test('a nested phase', async () => {
    expect(
      await onlyFault(
        flow(
          '{% phase id="one" label="One" %}\n{% phase id="two" label="Two" %}{% step /%}{% /phase %}\n{% /phase %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('two phases with one id', async () => {
    expect(
      await onlyFault(
        flow(
          '{% phase id="one" label="One" %}{% step /%}{% /phase %}\n{% phase id="one" label="Two" %}{% step /%}{% /phase %}',
        ),
      ),
    ).toMatchInlineSnapshot();
  });

  test('phases and loose steps', async () => {
    expect(
      await onlyFault(flow('{% phase id="one" label="One" %}{% step /%}{% /phase %}\n{% step /%}')),
    ).toMatchInlineSnapshot();
  });
});
