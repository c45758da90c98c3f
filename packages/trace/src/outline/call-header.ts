// Recognises tests that are declared by a call with a title, such as `it('holds pots', …)`.
import { NAME_WILDCARD, type DeclarationContext, type TestHeader } from './declaration.js';

const GROUP = /^[xf]?(describe|context|suite|feature|group|example_group)$/i;
const TEST = /^[xf]?(it|test|specify|scenario|example|property|testWidgets|TEST_CASE|SCENARIO)$/;
/** A team's own variants, such as `dbTest` and `itOnLinux`. */
const TEST_HELPER = /^(it|test)[A-Z_]|[a-z](Test|It|_test)$/;
/** Objects on which a runner offers `test` or `describe`. */
const RUNNER = /^(RSpec|Deno|QUnit|vitest|t|ctx)$/;
const NOT_A_TEST =
  /^(before|after|around|set_?up|tear_?down|suiteSetup|suiteTeardown|doMock|mock$|unstable_mock|extend$|use$|configure$|info$|slow$|setTimeout$|step$|on$|once$|expect$|let$|subject$)/i;
/** These calls declare a test even if their body is missing, or is given by its name. */
const BARE_CALL =
  /^[xf]?(it|test|specify|describe|context|suite)(\.(each|for|only|skip|todo|fixme|fails?|failing|skipIf|runIf|concurrent|sequential|serial|parallel|describe))*$/i;
const SKIP = /^(x[a-z]+|skip|todo|fixme|pending|fail|fails|failing)$/;

/** `words` are the names in the callee: `it.skip.each(rows)` gives `it`, `skip` and `each`. */
export interface TitledCall {
  words: readonly string[];
  /** The title, with a wildcard for each computed part. */
  title: string;
  /** Whether the call is given a function or a block. */
  hasBody: boolean;
}

/** Replaces the placeholders that `it.each` fills in. */
function replacePlaceholders(title: string): string {
  return title.replace(/%%|%[sdifjopO#$]|\$[\p{L}\p{N}_.#]*[\p{L}\p{N}_#]/gu, (found) =>
    // Some runners print `%%` as one sign, and others as two.
    found === '%%' ? `%${NAME_WILDCARD}` : NAME_WILDCARD,
  );
}

export function readCallHeader(
  { words, title, hasBody }: TitledCall,
  { parent }: DeclarationContext,
): TestHeader | undefined {
  if (words.some((word) => NOT_A_TEST.test(word))) return undefined;
  const [first = '', ...modifiers] = RUNNER.test(words[0] ?? '') ? words.slice(1) : words;
  const isGroup = [first, ...modifiers].some((word) => GROUP.test(word));
  const isKnown = GROUP.test(first) || TEST.test(first);
  const isSkipped = (isKnown ? [first, ...modifiers] : modifiers).some((word) => SKIP.test(word));
  // A call of a team's own helper is taken for a test if it has a title and a body. Inside a test,
  // such a call is more likely to be one of its steps.
  if (!isKnown && (!hasBody || title === NAME_WILDCARD || parent.kind === 'test')) return undefined;
  // `property :name` and `test.equal('a')` declare nothing, though they start with such a word.
  if (!hasBody && !BARE_CALL.test([first, ...modifiers].join('.'))) return undefined;
  // Playwright's `test.skip(condition)` declares nothing.
  if (isSkipped && !hasBody && title === NAME_WILDCARD) return undefined;
  const isRepeated = modifiers.includes('each') || modifiers.includes('for');
  return {
    kind: isGroup || /describe|suite/i.test(first) ? 'group' : 'test',
    name: isRepeated ? replacePlaceholders(title) : title,
    isSkipped,
    isRepeated,
    isTentative: !isKnown && !TEST_HELPER.test(first),
  };
}

const ESCAPES: Record<string, string> = { n: ' ', r: ' ', t: ' ', '\n': '' };

/** Resolves the escapes that most languages share. */
export function unescapeTitle(text: string): string {
  return text.replace(
    /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi,
    (_found, long?: string, short?: string, byte?: string, other = '') => {
      const code = long ?? short ?? byte;
      return code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[other] ?? other);
    },
  );
}
