// Finds the links in front matter, YAML and JSON.
import { isObject, listOf, type Json, type JsonObject } from '../../core/json.js';
import { kebab } from '../../core/words.js';
import type { Data, DataPath } from '../yaml.js';
import { eachString, isFlat, objectOf, within } from './data.js';
import type { LinkCollector, Place } from './link-collector.js';
import { isExclusion, isLinkBlock, kindOfKey, typesOfKind } from './link-keys.js';
import { isPlainlyPath, isRoute, mayBePath, readLinkText } from './link-text.js';

export function placeOf(data: Data, path: DataPath, from?: string): Place {
  return { at: data.keyAt(path), valueAt: data.valueAt(path), from };
}

/** Reads a value, or a list of values, as links of one kind. */
export function linkValues(kind: string, data: Data, links: LinkCollector, from?: string): void {
  listOf(data.value).forEach((value, index) => {
    const path = Array.isArray(data.value) ? [index] : [];
    const text = typeof value === 'string' ? value : data.written(path);
    if (text?.trim()) links.link(kind, text, placeOf(data, path, from));
  });
}

function holdsPaths(value: Json): boolean {
  return listOf(value).some(
    (entry) => typeof entry === 'string' && isPlainlyPath(readLinkText(entry).text),
  );
}

/** Takes the links out of `refs`, `sources` or `scope`, and returns what else the block holds. */
function liftBlock(name: string, data: Data, links: LinkCollector): Json | undefined {
  if (!isObject(data.value)) {
    if (!isFlat(data.value) || !holdsPaths(data.value)) return data.value ?? undefined;
    linkValues(name.toLowerCase().replace(/s$/, ''), data, links);
    return undefined;
  }
  const rest = Object.entries(data.value).filter(([key, value]) => {
    const kind = kindOfKey(key) ?? (!isExclusion(key) && holdsPaths(value) && kebab(key));
    if (!kind || !isFlat(value)) return true;
    linkValues(kind, within(data, key), links);
    return false;
  });
  return rest.length > 0 ? Object.fromEntries(rest) : undefined;
}

/** Whether a key outside those blocks holds links. */
export type DirectKeys = (kind: string, value: Json) => boolean;

export const typedKeys: DirectKeys = (kind) => typesOfKind(kind) !== undefined;

/** Where `features` could mean anything, only paths make it a link key. */
export const keysWithPaths: DirectKeys = (kind, value) =>
  typedKeys(kind, value) && holdsPaths(value);

/** Takes the link keys out of an object, and returns the other keys. */
export function liftLinks(data: Data, links: LinkCollector, isDirect: DirectKeys): JsonObject {
  const rest = Object.entries(objectOf(data.value)).flatMap(([key, value]): [string, Json][] => {
    if (isLinkBlock(key)) {
      const left = liftBlock(key, within(data, key), links);
      return left === undefined ? [] : [[key, left]];
    }
    const kind = kindOfKey(key.replace(/^x-/i, ''));
    if (!kind || !isFlat(value) || !isDirect(kind, value)) return [[key, value]];
    linkValues(kind, within(data, key), links);
    return [];
  });
  return Object.fromEntries(rest);
}

/**
 * Links the paths that stand elsewhere in the data. Only under a link key or `see` is a missing
 * file a fault, and never in a `payload`, which is the user's test data.
 */
export function mentionPaths(data: Data, links: LinkCollector, payload = false): void {
  const seen = new Set<string>();
  const visit = (written: string, path: DataPath): void => {
    const keys = path.filter((key) => typeof key === 'string');
    // An operation's `x-story` and the like are read with the operation.
    if (/^x-/i.test(keys.at(-1) ?? '') && typesOfKind(kindOfKey(keys.at(-1)?.slice(2) ?? '') ?? ''))
      return;
    const inBlock = isLinkBlock(keys[0] ?? '');
    const typed = kindOfKey(keys[inBlock ? 1 : 0] ?? '');
    const see = /^see(?:[-_]?also)?$/i.test(keys.at(-1) ?? '') && 'see';
    const checked = !payload && (see || inBlock || (typed && typesOfKind(typed)));
    const text = checked ? readLinkText(written).text : written;
    if (checked && isPlainlyPath(text)) {
      const isLinkKey =
        keys.length <= (inBlock ? 3 : 2) || /^(?:ref|path|file)$/.test(keys.at(-1) ?? '');
      const kind = see || (isLinkKey && typed) || 'path';
      links.mention(kind, text, placeOf(data, path), see || isLinkKey ? 'error' : 'ignore');
    } else if (mayBePath(written) && keys.at(-1) !== '$ref' && !(payload && seen.has(written))) {
      seen.add(written);
      const own = kindOfKey(keys.at(-1) ?? '') ?? '';
      links.mention(
        see || (typesOfKind(own) ? own : 'path'),
        written,
        placeOf(data, path),
        'ignore',
      );
    }
  };
  eachString(data.value, visit, isExclusion);
}

/** Links each value that is a route, such as `POST /loans`, if a contract has that operation. */
export function mentionRoutes(data: Data, links: LinkCollector): void {
  eachString(data.value, (text, path) => {
    if (!isRoute(text)) return;
    const at = data.keyAt(path);
    links.refer({ form: 'operation', kind: 'contract', text, at, missing: 'ignore' });
  });
}
