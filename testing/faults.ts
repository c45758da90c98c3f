import { expect } from 'vitest';
import { doc, load, type Files } from './project.js';

/** A feature whose body starts on line 7. */
export const feature = (body: string, frontMatter = '') =>
  doc('feature', 'lend', `{% feature id="lend" %}\n${body}\n{% /feature %}`, frontMatter);

/** A domain whose body starts on line 7. */
export const domain = (body: string) =>
  doc('domain', 'tools', `{% domain id="tools" %}\n${body}\n{% /domain %}`);

/** A flow whose body starts on line 7. */
export const flow = (body: string) =>
  doc('flow', 'lend', `{% flow id="lend" %}\n${body}\n{% /flow %}`);

/** Returns the single diagnostic that these files produce, formatted on one line. */
export async function getOnlyDiagnostic(files: Files, config?: object) {
  const { diagnostics } = await load(files, config);
  const lines = diagnostics.map(
    ({ line, column, severity, code, message, hint }) =>
      `${line}:${column} ${severity} ${code}: ${message} ${hint}`,
  );
  expect(lines).toHaveLength(1);
  return lines[0];
}
