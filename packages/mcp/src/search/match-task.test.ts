import { expect, test } from 'vitest';
import { rooted } from '#testing/lending.js';
import { libraryOf } from '#testing/library.js';
import { matchTask } from './match-task.js';

const requirement = (id: string, text: string, attributes = '') =>
  `{% requirement id="${id}" ${attributes} %}${text}{% /requirement %}\n`;

const library = await libraryOf({
  ...rooted(
    'feature',
    'comments',
    requirement('removal', 'An author can delete their own comment.') +
      requirement('length', 'A comment has at most 500 characters.') +
      requirement('voice', 'Readers record spoken replies.', 'priority="wont"') +
      requirement('comment-export', 'The archive is downloaded as a spreadsheet.'),
  ),
  ...rooted(
    'feature',
    'posts',
    requirement('drafts', 'An author can save a draft.') +
      requirement('post-export', 'The archive is downloaded as a spreadsheet.'),
  ),
  'features/newsletter.feature':
    'Feature: Newsletter\n\n  Scenario: Unsubscribing by link\n    When the footer link is followed\n    Then no more mail is sent\n',
  'specs/001-tags/spec.md': '# Tags\n\n- **FR-001**: Tags MUST be lower case.\n',
  'specs/001-tags/tasks.md': '- [ ] T007 Rename the column\n',
  'specs/002-feeds/spec.md': '# Feeds\n\n- **FR-001**: A feed MUST be valid Atom.\n',
});

test.each([
  ['let authors delete their comments', 'feature/comments#removal'],
  ['record spoken replies', 'feature/comments#voice'],
  ['implement 002 FR-001', 'feature/002-feeds#fr-001'],
  ['do T007', 'feature/001-tags#t007'],
  ['unsubscribe by the footer link', 'feature/newsletter#unsubscribing-by-link'],
])('"%s" is about %s alone', async (sentence, ref) => {
  expect(await matchTask(sentence, library)).toEqual({ refs: [ref], isGuess: false });
});

test.each([
  ['most of it is not in the spec', 'translate comments into Welsh', 'feature/comments#'],
  ['it rests on typos', 'delate commants', 'feature/comments#removal'],
  ['it has one word', 'characters', 'feature/comments#length'],
  [
    'a requirement shares a word with it too',
    'unsubscribe authors by the footer link',
    'feature/newsletter#',
  ],
])('is a guess when %s', async (_, sentence, start) => {
  const { refs, isGuess } = await matchTask(sentence, library);
  expect(refs[0]).toContain(start);
  expect(isGuess).toBe(true);
});

test.each([
  [
    'download the archive as a spreadsheet',
    ['feature/comments#comment-export', 'feature/posts#post-export'],
  ],
  ['fix FR-001', ['feature/001-tags#fr-001', 'feature/002-feeds#fr-001']],
])('"%s" is a guess, because two features tie', async (sentence, expected) => {
  const { refs, isGuess } = await matchTask(sentence, library);
  expect(refs.toSorted()).toEqual(expected);
  expect(isGuess).toBe(true);
});

test.each(['polish the brass', 'of the', ''])('finds nothing for "%s"', async (sentence) => {
  expect(await matchTask(sentence, library)).toEqual({ refs: [], isGuess: true });
});

test('does not answer with a task that a long sentence names in passing', async () => {
  const sentence = 'once T007 is merged and released, let an author save a draft of a long post';
  expect((await matchTask(sentence, library)).refs).toEqual(['feature/posts#drafts']);
});
