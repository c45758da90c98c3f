// Splits the scripts that put no spaces between words. Pairs of characters need no dictionary, so
// the terms are the same on every version of ICU, and a word is found inside a longer one.

const HAN = '\\p{sc=Han}';
const HIRAGANA = '\\p{sc=Hiragana}';
const KATAKANA = '\\p{sc=Katakana}';
const OTHERS = '\\p{sc=Thai}\\p{sc=Hangul}';
/** The marks for a long vowel and for voicing belong to no script, in either width. */
const KANA_MARKS = '\\u3099\\u309a\\u30fc\\uff70\\uff9e\\uff9f';

/** The body of a character class. */
export const UNSPACED = KANA_MARKS + HAN + HIRAGANA + KATAKANA + OTHERS;

const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');

/** In Japanese, a change of script is usually the end of a word. */
const RUN = new RegExp(
  `(${HAN}+)|(${HIRAGANA}[${KANA_MARKS}${HIRAGANA}]*)|${KATAKANA}[${KANA_MARKS}${KATAKANA}]*|[${OTHERS}]+`,
  'gu',
);

/** Japanese particles and verb endings, which say as little as "of" and "is". */
const GRAMMAR =
  /^(?:[がでとにのはへもやを]|から|まで|より|など|する|され[るたて]?|し[たて]?|でき(?:る|ない)?|ます|です|ある|いる|ない|こと|ため|よう|この|その){1,8}$/;

/** Chinese particles and conjunctions, which are terms only as part of a pair. */
const FUNCTION_CHARACTERS = new Set('的了是在和与與及或把被吗嗎呢');

/** The same word may be written in either kana. */
function toKatakana(hiragana: string): string {
  return hiragana.replace(/[\u3041-\u3096]/g, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) + 0x60),
  );
}

/** Calls `visit` with each term of a text that has only such scripts, and its offset. */
export function forEachUnspacedTerm(
  text: string,
  visit: (term: string, offset: number) => void,
): void {
  for (const { 0: written, 1: han, 2: hiragana, index } of text.matchAll(RUN)) {
    const run = written.normalize('NFKC');
    if (hiragana && (run.length === 1 || GRAMMAR.test(run))) continue;
    const characters = [...(hiragana ? toKatakana(run) : run)];
    characters.forEach((character, at) => {
      // One Han character is often a whole word.
      const isWord = han ? !FUNCTION_CHARACTERS.has(character) : characters.length === 1;
      if (isWord) visit(character, index + at);
      const next = characters[at + 1];
      if (next) visit(character + next, index + at);
    });
  }
}

/**
 * Returns how much of a word a term is. A word gives one term in a script with spaces, but three if
 * it is two Han characters, and those must not count for more.
 */
export function getTermSize(term: string): number {
  if (/^\p{sc=Han}$/u.test(term)) return 0.25;
  return STARTS_UNSPACED.test(term) ? 0.5 : 1;
}
