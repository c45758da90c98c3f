// Finds the links in front matter, YAML and JSON.
import { isObject, toArray, type Json, type JsonObject } from '../../../core/json.js';
import { toKebabCase } from '../../../core/words.js';
import type { DataPath, ParsedData } from '../../../readers/syntax/yaml.js';
import { eachString, getDataAt, isFlat, toJsonObject } from './data.js';
import type { LinkCollector, LinkLocation } from './link-collector.js';
import { getLinkKind, getLinkTargetTypes, isExclusion, isLinkBlock } from './link-keys.js';
import { isDefinitelyPath, isRoute, mayBePath, readLinkText } from './link-text.js';

function getLinkLocation(data: ParsedData, path: DataPath, from?: string): LinkLocation {
  return { at: data.keyAt(path), valueAt: data.valueAt(path), from };
}

/** Reads a value, or a list of values, as links of one kind. */
export function linkValues(
  kind: string,
  data: ParsedData,
  links: LinkCollector,
  from?: string,
): void {
  toArray(data.value).forEach((value, index) => {
    const path = Array.isArray(data.value) ? [index] : [];
    const text = typeof value === 'string' ? value : data.written(path);
    if (text?.trim()) links.link(kind, text, getLinkLocation(data, path, from));
  });
}

function containsPaths(value: Json): boolean {
  return toArray(value).some(
    (entry) => typeof entry === 'string' && isDefinitelyPath(readLinkText(entry).text),
  );
}

/** Takes the links out of `refs`, `sources` or `scope`, and returns what else the block holds. */
function extractLinkBlock(name: string, data: ParsedData, links: LinkCollector): Json | undefined {
  if (!isObject(data.value)) {
    if (!isFlat(data.value) || !containsPaths(data.value)) return data.value ?? undefined;
    linkValues(name.toLowerCase().replace(/s$/, ''), data, links);
    return undefined;
  }
  const rest = Object.entries(data.value).filter(([key, value]) => {
    const kind =
      getLinkKind(key) ?? (!isExclusion(key) && containsPaths(value) && toKebabCase(key));
    if (!kind || !isFlat(value)) return true;
    linkValues(kind, getDataAt(data, key), links);
    return false;
  });
  return rest.length > 0 ? Object.fromEntries(rest) : undefined;
}

/** Decides whether a key outside `refs`, `sources` and `scope` holds links. */
export type LinkKeyPredicate = (kind: string, value: Json) => boolean;

export const isTypedLinkKey: LinkKeyPredicate = (kind) => getLinkTargetTypes(kind) !== undefined;

/**
 * For files in which a key such as `features` could mean anything: the key holds links only if its
 * value contains paths.
 */
export const isTypedKeyWithPaths: LinkKeyPredicate = (kind, value) =>
  isTypedLinkKey(kind, value) && containsPaths(value);

/** Takes the link keys out of an object, and returns the other keys. */
export function extractLinkKeys(
  data: ParsedData,
  links: LinkCollector,
  isDirect: LinkKeyPredicate,
): JsonObject {
  const rest = Object.entries(toJsonObject(data.value)).flatMap(
    ([key, value]): [string, Json][] => {
      if (isLinkBlock(key)) {
        const left = extractLinkBlock(key, getDataAt(data, key), links);
        return left === undefined ? [] : [[key, left]];
      }
      const kind = getLinkKind(key.replace(/^x-/i, ''));
      if (!kind || !isFlat(value) || !isDirect(kind, value)) return [[key, value]];
      linkValues(kind, getDataAt(data, key), links);
      return [];
    },
  );
  return Object.fromEntries(rest);
}

/**
 * Links the paths that appear elsewhere in the data. A missing file is an error only under a link
 * key or `see`, and never in a `payload`, which is the user's test data.
 */
export function linkMentionedPaths(data: ParsedData, links: LinkCollector, payload = false): void {
  const seen = new Set<string>();
  const visit = (written: string, path: DataPath): void => {
    const keys = path.filter((key) => typeof key === 'string');
    // An operation's `x-story` and the like are read with the operation.
    if (
      /^x-/i.test(keys.at(-1) ?? '') &&
      getLinkTargetTypes(getLinkKind(keys.at(-1)?.slice(2) ?? '') ?? '')
    )
      return;
    const inBlock = isLinkBlock(keys[0] ?? '');
    const typed = getLinkKind(keys[inBlock ? 1 : 0] ?? '');
    const see = /^see(?:[-_]?also)?$/i.test(keys.at(-1) ?? '') && 'see';
    const checked = !payload && (see || inBlock || (typed && getLinkTargetTypes(typed)));
    const text = checked ? readLinkText(written).text : written;
    if (checked && isDefinitelyPath(text)) {
      const isLinkKey =
        keys.length <= (inBlock ? 3 : 2) || /^(?:ref|path|file)$/.test(keys.at(-1) ?? '');
      const kind = see || (isLinkKey && typed) || 'path';
      links.mention(kind, text, getLinkLocation(data, path), see || isLinkKey ? 'error' : 'ignore');
    } else if (mayBePath(written) && keys.at(-1) !== '$ref' && !(payload && seen.has(written))) {
      seen.add(written);
      const own = getLinkKind(keys.at(-1) ?? '') ?? '';
      links.mention(
        see || (getLinkTargetTypes(own) ? own : 'path'),
        written,
        getLinkLocation(data, path),
        'ignore',
      );
    }
  };
  eachString(data.value, visit, isExclusion);
}

/** Links each value that is a route, such as `POST /loans`, if a contract has that operation. */
export function linkMentionedRoutes(data: ParsedData, links: LinkCollector): void {
  eachString(data.value, (text, path) => {
    if (!isRoute(text)) return;
    const at = data.keyAt(path);
    links.refer({ form: 'operation', kind: 'contract', text, at, missing: 'ignore' });
  });
}
