/** Text that was copied from a web page is indented with no-break spaces. */
export function replaceNoBreakIndents(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(/^[ \t]*\u00a0[ \t\u00a0]*/gm, (indent) => indent.replaceAll('\u00a0', ' '));
}
