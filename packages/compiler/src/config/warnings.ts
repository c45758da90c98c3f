import { CODES } from '../core/codes/catalogue.js';
import { locate, type Finding } from '../core/diagnostic.js';
import type { Plugin } from '../core/plugin.js';
import { didYouMean } from '../core/suggest.js';
import { series } from '../core/words.js';
import type { ConfigFile } from './config-file.js';
import { keyPosition } from './key-position.js';
import { nameOfKey, unknownKeys, type KeyPath } from './validate.js';

/** A warning for each key that nothing reads, and each entry of `rules` that names no code. */
export function configWarnings(file: ConfigFile, plugins: readonly Plugin[]): Finding[] {
  const warn = (path: KeyPath, message: string, known: string[], otherwise: string): Finding =>
    locate(file.path, {
      code: 'unknown-config-key',
      at: keyPosition(file.text, path),
      message,
      ...didYouMean(String(path.at(-1)), known, otherwise),
    });
  const codes = [
    ...Object.keys(CODES),
    ...plugins.flatMap((plugin) => Object.keys(plugin.codes ?? {})),
    ...plugins.flatMap((plugin) => plugin.rules ?? []).map((rule) => rule.id),
  ];
  return [
    ...(file.problem ? [locate(file.path, file.problem)] : []),
    ...unknownKeys(file.written).map(({ path, known }) => {
      const keys = series(
        known.filter((key) => key !== '$schema'),
        'and',
      );
      const message = `The config has no key "${nameOfKey(path)}".`;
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
