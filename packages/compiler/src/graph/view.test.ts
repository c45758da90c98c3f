import { describe, expect, test } from 'vitest';
import { build, doc } from '#testing/project.js';

const SCOPES = ['public', 'agent', 'internal'];

/** `@` is the scope attribute, and `%` followed by a word is a marker that names its scope. */
const TEMPLATES: Record<string, string> = {
  feature: `
    {% requirement id="~reqid" tags="~reqtag" @ %}~requirement [x](role/clerk){% /requirement %}
    {% requirement id="seen-SCOPE" %}Seen {% marker @ %}~inline{% /marker %}{% /requirement %}
    {% criteria %}{% criterion requirement="seen-SCOPE" id="~critid" @ %}~criterion{% /criterion %}{% /criteria %}
    {% setting id="~settingid" type="string" default="~default" @ %}~setting{% /setting %}
    {% explanation type="details" summary="~summary" @ %}~explanation{% /explanation %}
    {% example id="~exampleid" summary="~exampletitle" @ %}
    ## ~heading
    {% /example %}
    {% marker type="fixme" @ %}~marker{% /marker %}
    {% link url="https://example.org/~url" @ %}~link{% /link %}
    {% if true @ %}
    ~condition
    {% /if %}

    ~annotated {% @ %}

    {% table %}
    * Head
    ---
    * {% explanation type="hint" @ %}~cell{% /explanation %}
    {% /table %}
    {% diagram id="~diagramid" title="~diagram" @ %}
    \`\`\`dot
    digraph { ~node -> b }
    \`\`\`
    {% /diagram %}`,
  domain: `
    {% tldr @ %}~tldr{% /tldr %}
    {% glossary %}{% term id="~termid" aliases="~alias" @ %}~term{% /term %}{% /glossary %}
    {% model @ %}
    \`\`\`dbml
    Table ~table {
      ~column int
    }
    \`\`\`
    {% /model %}
    {% api %}
    {% action name="~actionid" @ %}~action{% property name="~nested" /%}{% /action %}
    {% event name="~eventid" @ %}~event{% /event %}
    {% error id="~errorid" code="SOME_CODE" @ %}~error{% /error %}
    {% operation name="call-SCOPE" type="read" %}
    {% property name="~propertyid" @ /%}
    {% returns @ %}~returns{% /returns %}
    {% throws ref="~errorid" @ %}~throws{% /throws %}
    {% /operation %}
    {% /api %}
    {% policy id="~policyid" source="~actionid" reaction="~eventid" @ %}~policy{% /policy %}
    {% rule id="~ruleid" force="must" @ %}~rule{% /rule %}`,
  flow: `
    {% precondition @ %}~precondition{% /precondition %}
    {% phase id="~phaseid" label="~phase" @ %}{% step %}~phasestep{% /step %}{% /phase %}
    {% phase id="open" label="Open" %}
    {% step id="~stepid" @ %}~step{% /step %}
    {% step %}Go{% branch condition="~question" @ %}{% path label="~inner" /%}{% /branch %}{% /step %}
    {% step %}On{% branch condition="Which" %}{% path /%}{% path label="~path" @ /%}{% /branch %}{% /step %}
    {% /phase %}
    {% postcondition @ %}~postcondition{% /postcondition %}`,
  manifest: `
    {% value id="~valueid" label="~value" @ /%}
    {% principle id="~principleid" label="~principle" @ /%}
    {% goal id="~goalid" label="~goal" @ /%}`,
  blueprint: `
    {% approach label="~label" @ %}~approach{% /approach %}
    {% component id="~componentid" tech="~tech" @ %}~component{% /component %}
    {% component id="app-SCOPE" %}{% uses component="~componentid" @ %}~uses{% /uses %}
    {% implements action="~actionid" @ %}~implements{% /implements %}
    {% emits event="~eventid" @ %}~emits{% /emits %}{% listens event="~eventid" @ %}~listens{% /listens %}
    {% /component %}`,
  milestone: '{% includes ref="feature/in-SCOPE" @ %}~includes{% /includes %}',
  changeset: '{% touched ref="feature/in-SCOPE" @ %}~touched{% /touched %}',
  role: '{% include source="~fragment" @ /%}',
};

const fill = (template: string, scope: string) =>
  template
    .replaceAll('@', `scope="${scope}"`)
    .replaceAll('SCOPE', scope)
    .replaceAll('~', `zz${scope}`);

function outputsOf(files: Map<string, unknown>) {
  const joined = (pattern: RegExp) =>
    [...files]
      .flatMap(([path, content]) => (pattern.test(path) ? `${path}\n${content}` : []))
      .join('\n')
      .toLowerCase();
  return { public: joined(/^(src\/content|src\/sidebar|public)/), agent: joined(/^dist\/bundles/) };
}

const wordsIn = (text: string) => [...new Set(text.match(/zz[a-z]+/g))].sort();

test('a word under each scope in each kind of tag reaches only its audience', async () => {
  const documents = SCOPES.flatMap((scope) =>
    Object.entries(TEMPLATES).map(([type, template]) =>
      doc(
        type,
        `in-${scope}`,
        fill(template, scope).replace('zz' + scope + 'fragment', `part-${scope}`),
      ),
    ),
  );
  const fragments = SCOPES.map((scope) => ({
    [`instructions/part-${scope}.mdoc`]: `zz${scope}fragment`,
  }));
  const sources = Object.assign(doc('role', 'clerk', ''), ...documents, ...fragments);
  const { problems, files } = await build(sources);
  expect(problems).toEqual([]);
  // A fragment is a guide too, and has outputs of its own.
  const outputs = outputsOf(new Map([...files].filter(([path]) => !path.includes('/starspec/'))));
  for (const audience of ['public', 'agent'] as const) {
    const planted = wordsIn(fill(Object.values(TEMPLATES).join(), audience));
    expect(wordsIn(outputs[audience])).toEqual(planted);
  }
});

describe('a document with nothing for an audience', () => {
  const sources = {
    ...doc(
      'feature',
      'quiet',
      'zzoutside\n{% feature scope="internal" %}{% tldr %}zztldr{% /tldr %}{% requirement id="zzid" priority="zzwrong" /%}{% /feature %}',
      'title: zztitle\ntags: zztag\ncontext: role/clerk',
    ),
    ...doc(
      'role',
      'clerk',
      '[the plan](feature/quiet) and {% link ref="feature/quiet" /%} and [a slip](feature/quiet#zid)',
      'context: feature/quiet',
    ),
  };

  test('is in no page, bundle, sidebar, backlink or hint', async () => {
    const { files, text, bundle, problems } = await build(sources);
    expect(problems).toHaveLength(2);
    expect(Object.values(outputsOf(files)).map(wordsIn)).toEqual([[], []]);
    expect([...files.keys()].filter((path) => path.includes('quiet'))).toEqual([]);
    expect(await text('roles/clerk')).toBe('role the plan and feature/quiet and a slip');
    expect(bundle('role/clerk').context).toBeUndefined();
  });
});

test("a child's scope replaces its parent's, wider or narrower", async () => {
  const { files, problems } = await build({
    ...doc(
      'domain',
      'tools',
      `zzoutside
      {% domain scope="internal" %}zzprose
      {% api %}{% action name="zzaction" %}{% property name="zzproperty" scope="public agent" /%}{% /action %}{% /api %}
      {% rule id="zzrule" force="must" scope="agent" %}A{% example scope="public" %}zzexample{% /example %}{% /rule %}
      {% /domain %}`,
      'description: zzdescription\nowner: zzowner',
    ),
    ...doc(
      'flow',
      'lend',
      `{% step scope="internal" %}zzstep{% branch condition="zzquestion" %}{% path label="zzpath" %}
      {% step scope="public agent" %}zzdeep{% /step %}{% /path %}{% /branch %}{% /step %}
      {% step %}A{% branch condition="B" %}{% path scope="internal" %}{% step scope="public agent" %}zzloose{% /step %}{% /path %}{% /branch %}{% /step %}`,
    ),
  });
  expect(problems).toEqual([]);
  const outputs = outputsOf(files);
  expect(wordsIn(outputs.public)).toEqual(['zzdeep', 'zzexample', 'zzloose', 'zzproperty']);
  expect(wordsIn(outputs.agent)).toEqual(['zzdeep', 'zzloose', 'zzproperty', 'zzrule']);
});

test.each([
  'scope="secret"',
  'scpoe="internal"',
  "scope='internal'",
  'scope="internal',
  'scope=$gone',
  'scope="public internal"',
])('a typo in %s publishes nothing', async (attribute) => {
  const { files } = await build(
    doc('role', 'clerk', `{% example ${attribute} %}zzword{% /example %}`),
  );
  expect(Object.values(outputsOf(files)).map(wordsIn)).toEqual([[], []]);
});

test.each([
  doc('role', 'clerk', 'zzword {% role %}zzword{% /role %}', 'scope: internal'),
  doc('role', 'clerk', 'zzword\n\n{% rloe scope="internal" /%}'),
  doc('role', 'clerk', 'zzword\n\n{% flow scope="internal" /%}'),
])(
  'a whole document is hidden by its front matter, or by a root with a typo: %#',
  async (sources) => {
    const { files } = await build(sources);
    expect(Object.values(outputsOf(files)).map(wordsIn)).toEqual([[], []]);
  },
);
