import { posix } from 'node:path';
import type { Diagnostic } from '@starspec/compiler/core';

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/**
 * Formats diagnostics as GitHub Actions workflow commands. `folder` is the project's path in the
 * repository.
 */
export function formatGithubReport(diagnostics: readonly Diagnostic[], folder: string): string {
  const commands = diagnostics.map(
    ({ severity, file, line, column, code, message, hint, related }) => {
      const path = escapeProperty(posix.join(folder, file));
      const others = related.map(
        (other) => `${posix.join(folder, other.file)}:${other.line} ${other.message}`,
      );
      const text = escapeData([message, ...(hint ? [hint] : []), ...others].join('\n'));
      return `::${severity} file=${path},line=${line},col=${column},title=${escapeProperty(code)}::${text}\n`;
    },
  );
  return commands.join('');
}
