import { doc } from './project.js';

const requirement = (id: string, text: string, attributes = '') =>
  `{% requirement id="${id}" ${attributes}%}\n${text}\n{% /requirement %}`;

const DOMAIN = `{% domain id="forum" %}
{% api %}
{% operation name="post-reply" type="write" %}
Stores a reply under a thread.
{% throws ref="signed-out" /%}
{% throws ref="empty-reply" /%}
{% /operation %}
{% operation name="delete-reply" type="write" %}
Hides it.
{% throws ref="signed-out" /%}
{% throws ref="someone-elses" /%}
{% /operation %}
{% operation name="delete-thread" type="write" %}
{% throws ref="signed-out" /%}
{% /operation %}
{% operation name="mute" type="write" %}
{% throws ref="last-moderator" /%}
{% /operation %}
{% error id="signed-out" code="SIGNED_OUT" /%}
{% error id="empty-reply" code="EMPTY_REPLY" /%}
{% error id="someone-elses" code="FORBIDDEN" /%}
{% error id="last-moderator" code="LAST_MODERATOR" /%}
{% /api %}
{% rule id="kept-a-month" force="must" %}What is deleted stays in the database for 30 days.{% /rule %}
{% rule id="unique-slugs" force="must" %}The slug of a thread is unique.{% /rule %}
{% rule id="plain-labels" force="must" %}Labels are stored in lower case.{% /rule %}
{% /domain %}`;

const FEATURE = `{% feature id="replies" domains="forum" %}
${requirement('post', 'A signed-in member can post a reply of up to 500 characters.')}
${requirement('author-only', 'Authors can remove their own replies, and nobody else can.')}
${requirement('silence', 'A moderator silences a troll.', 'priority="could" ')}
${requirement('cool-down', 'A member waits a minute between two.', 'priority="could" uses="post-reply" ')}
{% criteria %}
{% criterion requirement="author-only" %}
Given a thread with a reply by Ada, when Bo tries to take it down, then he is refused.
{% /criterion %}
{% criterion requirement="silence" %}Silencing the only one fails with \`LAST_MODERATOR\`.{% /criterion %}
{% /criteria %}
{% /feature %}`;

const FLOW = `{% flow id="answer" feature="replies" %}
{% step id="write" actor="system" operation="post-reply" %}
Checks that the author is known.
{% branch condition="Signed in?" %}
{% path outcome="success" /%}
{% path outcome="signed-out" throws="signed-out" /%}
{% /branch %}
{% /step %}
{% /flow %}`;

const BLUEPRINT = `{% blueprint id="server" type="module" %}
{% component id="reply-writer" %}
{% implements operation="post-reply" /%}
{% /component %}
{% /blueprint %}`;

/** A small spec for a forum, whose one flow and three rules each concern only some requirements. */
export const FORUM: Record<string, string> = {
  ...doc('domain', 'forum', DOMAIN),
  ...doc('feature', 'replies', FEATURE, 'status: done'),
  ...doc('flow', 'answer', FLOW),
  ...doc('blueprint', 'server', BLUEPRINT),
};

/** A marker's comment. It is put together, so that a test file that uses it holds no marker. */
export function mark(ref: string): string {
  return `// ${'@spec'} ${ref.includes('/') ? ref : `feature/replies#${ref}`}`;
}

/** The forum's code, with tests for Node's own runner. */
export const FORUM_CODE: Record<string, string> = {
  'src/replies.mjs': `const MAX_LENGTH = 500;

${mark('post')}
export function canPost(text) {
  return text.length <= MAX_LENGTH;
}

${mark('author-only')}
export function canDelete(member, reply) {
  return reply.author === member;
}
`,
  'test/replies.test.mjs': `import assert from 'node:assert';
import { describe, it } from 'node:test';
import { canDelete, canPost } from '../src/replies.mjs';

${mark('post')}
it('takes a short reply', () => assert(canPost('Hello')));

${mark('author-only')}
describe('deleting', () => {
  it('is open to the author', () => assert(canDelete('Ada', { author: 'Ada' })));
  it('is closed to others', () => assert(!canDelete('Bo', { author: 'Ada' })));
});
`,
};
