import { describe, expect, test } from 'vitest';
import { domain } from '#testing/faults.js';
import { doc, load } from '#testing/project.js';

describe('an operation named in an action attribute', () => {
  const api = (more = '') =>
    domain(`{% api %}{% operation name="create-loan" type="write" /%}${more}{% /api %}`);
  const flow = (name: string, inner = '') =>
    doc('flow', 'lend', `{% flow %}{% step action="${name}" %}Go.${inner}{% /step %}{% /flow %}`);
  const called = async (files: Record<string, string>, tag = 'step') => {
    const { spec, problems } = await load(files);
    return [problems, spec.follow(spec.items(tag)[0]!, 'action')?.tag?.name];
  };

  test('is found from a step', async () => {
    expect(await called({ ...api(), ...flow('create-loan') })).toEqual([[], 'operation']);
    const qualified = flow('operation/create-loan');
    expect(await called({ ...api(), ...qualified })).toEqual([[], 'operation']);
  });

  test('is found from a component', async () => {
    const wired = '{% component id="desk" %}{% implements action="create-loan" /%}{% /component %}';
    const plan = doc('blueprint', 'app', `{% blueprint type="plan" %}${wired}{% /blueprint %}`);
    expect(await called({ ...api(), ...plan }, 'implements')).toEqual([[], 'operation']);
  });

  test('gives way to an action of the same name', async () => {
    const both = api('{% action name="create-loan" /%}');
    expect(await called({ ...both, ...flow('create-loan') })).toEqual([[], 'action']);
  });

  test('has its outcomes checked', async () => {
    const branch = '\n{% branch condition="Free?" %}{% path outcome="gone" /%}{% /branch %}';
    const { problems } = await load({ ...api(), ...flow('create-loan', branch) });
    expect(problems).toEqual(['content/flows/lend.flow.mdoc:7:39 unknown-outcome']);
  });
});
