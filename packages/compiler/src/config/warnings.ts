import { toFinding, type Finding } from '../core/diagnostic.js';
import { toArray } from '../core/json.js';
import type { Plugin } from '../core/plugin.js';
import { suggestCorrection } from '../core/suggest.js';
import { formatSeries } from '../core/words.js';
import { CODES } from '../processors/codes.js';
import type { ConfigFile } from './config-file.js';
import { checkDeclarations } from './declarations.js';
import { findKeyPosition } from './key-position.js';
import { findUnknownKeys, formatKeyPath, type KeyPath } from './validate.js';

/** Reports keys that nothing reads, entries of `rules` that name no code, and wrong declarations. */
export function collectConfigWarnings(file: ConfigFile, plugins: readonly Plugin[]): Finding[] {
  const warn = (path: KeyPath, message: string, known: string[], otherwise: string): Finding =>
    toFinding(file.path, {
      code: 'unknown-config-key',
      at: findKeyPosition(file.text, path),
      message,
      ...suggestCorrection(String(path.at(-1)), known, otherwise),
    });
  const codes = [
    ...Object.keys(CODES),
    ...plugins.flatMap((plugin) => Object.keys(plugin.codes ?? {})),
    ...plugins.flatMap((plugin) => plugin.rules ?? []).map((rule) => rule.id),
  ];
  return [
    ...(file.problem ? [toFinding(file.path, file.problem)] : []),
    ...toArray<Plugin>(file.config.plugins as Plugin[] | undefined)
      .flatMap(checkDeclarations)
      .map((problem) =>
        toFinding(file.path, {
          code: 'invalid-declaration',
          at: findKeyPosition(file.text, ['plugins']),
          ...problem,
        }),
      ),
    ...findUnknownKeys(file.written).map(({ path, known }) => {
      const keys = formatSeries(
        known.filter((key) => key !== '$schema'),
        'and',
      );
      const message = `The config has no key "${formatKeyPath(path)}".`;
      return warn(path, message, known, `The keys here are ${keys}.`);
    }),
    ...Object.keys(file.config.rules ?? {})
      .filter((code) => !codes.includes(code))
      .map((code) => {
        const message = `No diagnostic has the code "${code}".`;
        return warn(['rules', code], message, codes, 'docs/diagnostics.md lists the codes.');
      }),
  ];
}
