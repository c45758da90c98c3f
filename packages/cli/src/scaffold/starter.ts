import type { Mode } from '@starspec/compiler/core';
import { withFrontMatter } from './template.js';

function createFileEntry(
  folder: string,
  type: string,
  id: string,
  title: string,
  body: string,
): string[] {
  const text = withFrontMatter({ type, id, title, status: 'draft' }, body);
  return [`${folder}/${id}.${type}.mdoc`, text];
}

const ROLE = `{% role id="user" label="User" %}

{% tldr %}
Anyone who uses the product.
{% /tldr %}

{% /role %}`;

const DOMAIN = `{% domain id="support" %}

{% tldr %}
How users tell the team what works and what does not.
{% /tldr %}

{% glossary %}
{% term id="feedback" label="Feedback" %}
One message from a user to the team.
{% /term %}
{% /glossary %}

{% api %}
{% action name="send-feedback" %}
A user sends the team a message.
{% property name="text" type="string" required=true /%}
{% /action %}

{% event name="feedback-received" %}
A message has been stored.
{% /event %}

{% error id="empty-feedback" code="EMPTY_FEEDBACK" %}
The message has no text.
{% /error %}
{% /api %}

{% /domain %}`;

const FEATURE = `{% feature id="send-feedback" roles="user" domains="support" %}

{% tldr %}
A user writes to the team without leaving the product.
{% /tldr %}

{% requirement id="feedback-kept" priority="must" %}
Every message is stored with the time at which it was sent.
{% /requirement %}

{% requirement id="empty-refused" priority="should" %}
A message with no text is refused.
{% /requirement %}

{% criteria %}
{% criterion requirement="feedback-kept" %}
Given a user who has written a message
When they send it
Then the team can read it
{% /criterion %}
{% criterion requirement="empty-refused" %}
Given a message of spaces only
When the user sends it
Then the request fails with \`EMPTY_FEEDBACK\`
{% /criterion %}
{% /criteria %}

{% /feature %}`;

const FLOW = `{% flow id="send-feedback" feature="send-feedback" %}

{% tldr %}
The user writes a message, and learns whether it arrived.
{% /tldr %}

{% step id="write-message" actor="user" action="send-feedback" %}
Writes a message and sends it.
{% /step %}

{% step id="store-message" actor="system" %}
Checks the message and stores it.
{% branch condition="Does it have any text?" %}
{% path outcome="success" label="Yes" emit="feedback-received" /%}
{% path outcome="empty-feedback" label="No" throws="empty-feedback" /%}
{% /branch %}
{% /step %}

{% postcondition outcome="success" %}The team can read the message.{% /postcondition %}

{% /flow %}`;

const ARTICLE = `{% article id="first-entry" %}

{% tldr %}
Why this journal exists.
{% /tldr %}

An article is Markdown, with tags for what you will want to find again.{% footnote %}Quotes and sources get pages of their own too.{% /footnote %}

{% atom type="question" id="worth-keeping" title="What is worth keeping?" %}
Which of today's notes will still be of use in a year?
{% /atom %}

{% /article %}`;

/**
 * Returns a first spec that is small enough to read in a minute and to delete. Paths are relative
 * to the content folder.
 */
export function getStarterFiles(mode: Mode): Record<string, string> {
  return Object.fromEntries(
    mode === 'journal'
      ? [createFileEntry('articles', 'article', 'first-entry', 'First entry', ARTICLE)]
      : [
          createFileEntry('roles', 'role', 'user', 'User', ROLE),
          createFileEntry('domains', 'domain', 'support', 'Support', DOMAIN),
          createFileEntry('features', 'feature', 'send-feedback', 'Send feedback', FEATURE),
          createFileEntry('flows', 'flow', 'send-feedback', 'Sending feedback', FLOW),
        ],
  );
}

export function renderStarterConfig(title: string, mode: Mode): string {
  const quoted = /['\\]/.test(title) ? JSON.stringify(title) : `'${title}'`;
  return `import { defineConfig } from 'starspec';

export default defineConfig({
  title: ${quoted},${mode === 'journal' ? "\n  mode: 'journal'," : ''}
});
`;
}
