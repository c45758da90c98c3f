/** Gives a new text the line endings of the file that it goes into. */
export function matchNewlines(text: string, existing: string): string {
  return existing.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

/** Returns what to append to a file, so that `text` follows its last line after an empty one. */
export function formatAddition(text: string, existing: string): string {
  const isSeparated = existing === '' || /\n\r?\n$/.test(existing);
  const gap = isSeparated ? '' : existing.endsWith('\n') ? '\n' : '\n\n';
  return matchNewlines(gap + text, existing);
}
