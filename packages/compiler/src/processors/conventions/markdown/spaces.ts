// Text that is pasted from a web page, or typed with an input method, has spaces that only look like
// ordinary ones. Each is replaced with one ordinary space, so every position stays true.
const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
const UNUSUAL_SPACE = /[\u00a0\u202f\u3000]/g;
const SPACE = String.raw`[ \t\u00a0\u202f\u3000]`;
const LINE_START = new RegExp(
  String.raw`^${SPACE}*(?:(#{1,6})|[-*+]|\d+[.)])${SPACE}+(?:\[.\]\\?\*?${SPACE})?`,
);

export function replaceNoBreakSpaces(text: string): string {
  return text.replace(NO_BREAK_SPACE, ' ');
}

/** Lets Markdown see the headings and list items that such spaces would turn into prose. */
export function repairMarkupSpaces(text: string): string {
  if (text.search(UNUSUAL_SPACE) === -1) return text;
  return text.replace(/^.+/gm, (line) => {
    const [start = '', hashes] = LINE_START.exec(line) ?? [];
    const rest = line.slice(start.length);
    return start.replace(UNUSUAL_SPACE, ' ') + (hashes ? replaceNoBreakSpaces(rest) : rest);
  });
}
