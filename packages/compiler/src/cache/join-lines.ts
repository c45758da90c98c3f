export const NEWLINE = 0x0a;

/**
 * Encodes the lines in place, each with a newline after it. One string of them all, or a buffer for
 * each, would double the memory that saving a cache takes.
 */
export function joinLines(lines: readonly (string | Buffer)[]): Buffer {
  const content = Buffer.alloc(lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0));
  let end = 0;
  for (const line of lines) {
    end += typeof line === 'string' ? content.write(line, end) : line.copy(content, end);
    content[end++] = NEWLINE;
  }
  return content;
}
