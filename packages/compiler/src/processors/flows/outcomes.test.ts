import { describe, expect, test } from 'vitest';
import { domain, flow, getOnlyDiagnostic } from '#testing/faults.js';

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
    expect(await getOnlyDiagnostic(step('{% path outcome="tool-gon" /%}'))).toMatchInlineSnapshot(
      `"9:9 error unknown-outcome: The step's operation has no outcome "tool-gon". Did you mean "tool-gone"?"`,
    );
  });

  test('a path that throws and joins', async () => {
    expect(
      await getOnlyDiagnostic(
        step('{% path throws="tool-gone" %}{% join target="hold" /%}{% /path %}'),
      ),
    ).toMatchInlineSnapshot(
      `"9:9 error throw-and-join: The path both throws and joins. Remove throws to go on, or the join to end here."`,
    );
  });

  test('a join to nowhere', async () => {
    expect(
      await getOnlyDiagnostic(step('{% path %}{% join target="hlod" /%}{% /path %}')),
    ).toMatchInlineSnapshot(
      `"9:19 error unresolved-ref: No step in this document is named "hlod". Did you mean "hold"?"`,
    );
  });

  test('an undeclared event', async () => {
    expect(await getOnlyDiagnostic(step('{% path emit="tool-held" /%}'))).toMatchInlineSnapshot(
      `"9:9 error unresolved-ref: No event is named "tool-held". Declare it with the event tag, or correct the name."`,
    );
  });

  test('a branch without a path', async () => {
    expect(await getOnlyDiagnostic(step(''))).toMatchInlineSnapshot(
      `"8:1 error empty-branch: The branch has no path. Add a path for each answer to its condition."`,
    );
  });

  test('a step that no route reaches', async () => {
    expect(
      await getOnlyDiagnostic(
        step('{% path throws="tool-gone" /%}', '{% step %}Never.{% /step %}'),
      ),
    ).toMatchInlineSnapshot(
      `"11:1 warning unreachable-step: No route through the flow reaches step 2. Every path before it throws or joins elsewhere. Add a path that falls through, or join to this step."`,
    );
  });

  test('an empty phase', async () => {
    expect(
      await getOnlyDiagnostic(flow('{% phase id="one" label="One" /%}')),
    ).toMatchInlineSnapshot(
      `"7:1 error empty-phase: The phase "one" has no step. Add a step, or remove the phase."`,
    );
  });

  test('a nested phase', async () => {
    expect(
      await getOnlyDiagnostic(
        flow(
          '{% phase id="one" label="One" %}\n{% phase id="two" label="Two" %}{% step /%}{% /phase %}\n{% /phase %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"8:1 error misplaced-tag: The phase tag cannot stand in phase. Put it in flow."`,
    );
  });

  test('two phases with one id', async () => {
    expect(
      await getOnlyDiagnostic(
        flow(
          '{% phase id="one" label="One" %}{% step /%}{% /phase %}\n{% phase id="one" label="Two" %}{% step /%}{% /phase %}',
        ),
      ),
    ).toMatchInlineSnapshot(
      `"8:10 error duplicate-id: Another phase here is named "one". Rename this one, or the one on line 7."`,
    );
  });

  test('phases and loose steps', async () => {
    expect(
      await getOnlyDiagnostic(
        flow('{% phase id="one" label="One" %}{% step /%}{% /phase %}\n{% step /%}'),
      ),
    ).toMatchInlineSnapshot(
      `"8:1 error mixed-phases: The flow has phases, and this step is in none. Move it into a phase."`,
    );
  });
});
