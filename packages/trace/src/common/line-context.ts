// Tells comments and strings from code by one line alone, in any language.

export function isCommentLine(line: string): boolean {
  return /^\s*(?:\/\/|\/?\*|#|--|;|<!--)/.test(line);
}

/** The length is limited because generated code may be one very long line. */
export function getLinePrefix(text: string, offset: number): string {
  const near = text.slice(Math.max(0, offset - 500), offset);
  return near.slice(near.lastIndexOf('\n') + 1);
}

export function isInComment(text: string, offset: number): boolean {
  const before = getLinePrefix(text, offset);
  return isCommentLine(before) || (/\s(?:\/[/*]|#|--)\s/.test(before) && !isQuoted(text, offset));
}

export function isQuoted(text: string, offset: number): boolean {
  const before = getLinePrefix(text, offset);
  const outside = before.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/g, '');
  return !isCommentLine(before) && /^(?:(?!\/\/|\/\*|#).)*["'`]/.test(outside);
}
