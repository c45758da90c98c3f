// The layout of a file whose language has no grammar, from common comment signs and indentation.
import { blankOut, getIndent, type Layout } from './layout.js';

export const QUOTED = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
/** The comments of the languages that are known by their extension. */
const COMMENTS: [extensions: RegExp, comment: RegExp][] = [
  [
    /\.(kts?|swift|scala|groovy|gradle|dart|fs|zig|sol|proto|s?css|less|m|mm)$/,
    /\/\*[^]*?\*\/|(?<!:)\/\/.*/,
  ],
  [
    /\.(bats|zsh|fish|exs?|pl|pm|r|jl|nim|cr|ya?ml|toml|graphql|ps1)$/i,
    /<#[^]*?#>|(?<!\S)#(?!\{).*/,
  ],
  [/\.(sql|lua|hs|elm|adb)$/, /--\[\[[^]*?\]\]|\/\*[^]*?\*\/|--.*/],
];
/** In any other language, a sign that may also be an operator is a comment only at a line's start. */
const ANY_COMMENT =
  /(?<!\S)(?:\/\*[^]*?\*\/|<!--[^]*?-->|(?:\/\/|#+) .*)|^[ \t]*(?:\/\/|#+@|--|;|%+ ).*/;
export const STRINGS = new RegExp(QUOTED.source, 'g');

export const ANNOTATION = /^(@(?!test\s)|#\[|\[[A-Z<])/;
const CLOSING = /^([)\]}]|(end|fi|done|esac)\b)/;
/** A brace on a line of its own, or the end of a long parameter list, continues a statement. */
const CONTINUATION = /^(\{$|[)}].*(?:[:{=]|\bdo)$|(else|elif|elsif|catch|rescue|after$)\b)/;

function countOpenBrackets(line: string): number {
  const bare = line.replace(STRINGS, '');
  return bare.replace(/[^([{]/g, '').length - bare.replace(/[^)\]}]/g, '').length;
}

/** Returns the line after the annotations that start on `line`, or `line` if code follows them. */
export function skipAnnotations(codeLines: readonly string[], line: number): number {
  let brackets = 0;
  for (let next = line; next < codeLines.length; next++) {
    const code = codeLines[next - 1]?.trim() ?? '';
    const declares = /\s(?:class|fun|func|def|void|let|var|val)\s/.test(code.replace(STRINGS, ''));
    if (code && brackets <= 0 && (!ANNOTATION.test(code) || declares)) return next;
    brackets += countOpenBrackets(code);
  }
  return Math.max(line, codeLines.length);
}

function findEndByIndentation(codeLines: readonly string[], line: number): number {
  const indent = getIndent(codeLines[line - 1] ?? '');
  let end = skipAnnotations(codeLines, line);
  for (let next = end + 1; next <= codeLines.length; next++) {
    const raw = codeLines[next - 1] ?? '';
    const code = raw.trim();
    // A compiler's directives are not indented with the code around them.
    if (!code || /^#(if|else|elseif|endif)\b/.test(code)) continue;
    const isLevel = getIndent(raw) === indent;
    if (getIndent(raw) > indent || (isLevel && CONTINUATION.test(code))) end = next;
    else return isLevel && CLOSING.test(code) ? next : end;
  }
  return end;
}

/** The clauses of an SQL statement are often not indented. */
function findEndOfSql(codeLines: readonly string[], line: number): number {
  const end = findEndByIndentation(codeLines, line);
  const offset = codeLines.slice(end - 1).findIndex((each) => /;\s*$/.test(each));
  return offset === -1 ? codeLines.length : end + offset;
}

export function createLineLayout(file: string, text: string): Layout {
  const comment = COMMENTS.find(([extensions]) => extensions.test(file))?.[1] ?? ANY_COMMENT;
  const codeLines = text
    .replace(
      new RegExp(`(${QUOTED.source})|${comment.source}`, 'gm'),
      (found, quoted?: string) => quoted ?? blankOut(found),
    )
    .split('\n');
  return {
    lines: text.split('\n'),
    codeLines,
    findStatementEnd: (line) =>
      (file.endsWith('.sql') ? findEndOfSql : findEndByIndentation)(codeLines, line),
    getTextKind({ line, column }) {
      const code = codeLines[line - 1] ?? '';
      if (code[column - 1] === ' ') return 'comment';
      return /^\s*[[({"']/.test(code) ? 'row' : 'code';
    },
  };
}
