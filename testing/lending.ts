import { doc } from './project.js';

/** A document whose body stands in its root tag. */
export function rooted(type: string, id: string, body: string, frontMatter?: string) {
  return doc(type, id, `{% ${type} id="${id}" %}\n${body}\n{% /${type} %}`, frontMatter);
}

/** A small spec for a tool library, with one of everything that an agent's context can include. */
export const LENDING: Record<string, string> = {
  ...rooted(
    'manifest',
    'shed',
    `{% value id="trust" label="Trust" %}Neighbours are honest.{% /value %}
{% requirement id="offline-use" %}Every screen works offline.{% /requirement %}
{% rule id="utc-times" force="must" %}Times are stored in UTC.{% /rule %}
{% rule id="plain-words" force="should" realm="spec" %}Write plainly.{% /rule %}`,
  ),
  ...rooted('role', 'member', '{% tldr %}Has a card.{% /tldr %}'),
  ...rooted(
    'domain',
    'lending',
    `{% tldr %}Tools and who has them.{% /tldr %}

{% glossary %}
{% term id="loan" %}One tool with one member.{% /term %}
{% term id="whetstone" aliases="oilstone" %}Sharpens blades.{% /term %}
{% /glossary %}

{% api %}
{% action name="borrow-tool" %}
Asks for a tool.
{% property name="tool-id" type="uuid" required=true /%}
{% /action %}
{% action name="sharpen-blade" %}Asks for a keen edge.{% /action %}
{% action name="send-receipt" %}Mails the due date.{% /action %}
{% event name="tool-borrowed" %}A loan began.{% /event %}
{% operation name="open-loan" type="write" %}
Records it.
{% throws ref="tool-out" /%}
{% /operation %}
{% error id="tool-out" code="TOOL_OUT" %}Someone else has it.{% /error %}
{% error id="blade-bent" code="BLADE_BENT" %}Past repair.{% /error %}
{% /api %}

{% policy id="confirm-loans" source="tool-borrowed" reaction="send-receipt" /%}

{% rule id="one-holder" force="must" %}A loan has one holder.{% /rule %}
{% rule id="wet-stone" force="must" %}A whetstone is used wet.{% /rule %}

{% explanation type="hint" scope="agent" %}Due dates skip holidays.{% /explanation %}`,
  ),
  ...rooted(
    'feature',
    'borrow',
    `{% tldr %}A member takes a tool home.{% /tldr %}

{% requirement id="reminder-choice" priority="could" %}Members choose a reminder day.{% /requirement %}
{% requirement id="loan-limit" %}A member has at most three loans.{% /requirement %}
{% requirement id="door-code" scope="internal" %}The code is zebra.{% /requirement %}
{% requirement id="poster-text" scope="public" %}The poster says giraffe.{% /requirement %}

{% criteria %}
{% criterion requirement="loan-limit" %}Given three loans, a fourth is refused.{% /criterion %}
{% /criteria %}`,
    'status: ready\ntags: [counter]\ncontext: [domain/lending, role/member]',
  ),
  ...rooted(
    'feature',
    'sharpen',
    `{% tldr %}Blunt blades come back keen.{% /tldr %}

{% requirement id="edge-angle" %}Chisels are ground to 25 degrees on the oilstone.{% /requirement %}`,
    'status: draft\ncontext: [domain/lending]',
  ),
  ...rooted(
    'flow',
    'borrow',
    `{% step id="ask" actor="member" action="borrow-tool" %}Picks a tool.{% /step %}
{% step id="record" actor="system" operation="open-loan" %}
{% branch condition="Is it in?" %}
{% path outcome="success" emit="tool-borrowed" /%}
{% path outcome="tool-out" throws="tool-out" /%}
{% /branch %}
{% /step %}`,
    'context: [feature/borrow]',
  ),
  'content/blueprints/desk.blueprint.mdoc': `---
type: blueprint
id: desk
title: Desk
---

{% blueprint id="desk" type="module" %}
{% component id="loan-service" layer="service" %}
{% uses component="loan-store" /%}
{% implements operation="open-loan" /%}
{% /component %}
{% component id="loan-store" layer="store" %}Keeps the rows.{% /component %}
{% component id="grinder" layer="worker" %}
{% implements action="sharpen-blade" /%}
{% /component %}
{% /blueprint %}
`,
};
