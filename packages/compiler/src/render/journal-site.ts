import { INSTRUCTION_TYPE } from '../core/document.js';
import type { Spec } from '../core/spec.js';

/** Whether a URL such as `/glossary` names a page that only full mode makes. */
export function isFullModeOnlyUrl(url: string, { config, registry }: Spec): boolean {
  const folder = config.mode === 'journal' ? /^\/([^/?#]+)/.exec(url)?.[1] : undefined;
  if (folder === undefined) return false;
  const aggregates = [...registry.aggregates.values()];
  return (
    folder === INSTRUCTION_TYPE ||
    aggregates.some(({ id, slug = id, journal }) => !journal && slug === folder)
  );
}
