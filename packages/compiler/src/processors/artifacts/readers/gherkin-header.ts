// Reads the `# key: value` comments above a feature, which serve as its front matter.
import { FILE_START, type Position } from '../../../core/position.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import type { LinkCollector } from './link-collector.js';
import { getLinkKind, getLinkTargetTypes } from './link-keys.js';
import { splitValues } from './link-text.js';

const KEY = /^(\s*#+\s*)([a-z][\w-]*)\s*:(?!\/\/)\s*(.*?)\s*$/di;
const DASH = /^\s*#+\s*[-*]\s+(.*?)\s*$/d;
const RESERVED_KEYS = /^(?:language|encoding)$/;

interface HeaderEntry {
  key: string;
  text: string;
  at: Position;
  valueAt: Position;
}

function parseHeaderEntries(text: string): HeaderEntry[] {
  const entries: HeaderEntry[] = [];
  let key: string | undefined;
  let line = 0;
  for (const [written] of text.matchAll(/^.*$/gm)) {
    line++;
    if (!/^\s*(?:[#@]|$)/.test(written)) break;
    // Very long lines are skipped: no header line is this long, and KEY and DASH do not match in
    // linear time.
    const source = written.length > 2000 ? '' : written;
    const pair = KEY.exec(source);
    const match = pair ?? DASH.exec(source);
    key = pair ? pair[2]?.toLowerCase() : match ? key : undefined;
    const value = match?.at(-1);
    if (key === undefined || !value || RESERVED_KEYS.test(key)) continue;
    const valueAt = { line, column: (match?.indices?.at(-1)?.[0] ?? 0) + 1 };
    const at = pair ? { line, column: (pair[1]?.length ?? 0) + 1 } : valueAt;
    entries.push({ key, text: value, at, valueAt });
  }
  return entries;
}

/** Collects the header's links, and returns its other keys as data. */
export function readGherkinHeader(text: string, links: LinkCollector): ParsedData {
  const others = new Map<string, HeaderEntry[]>();
  for (const entry of parseHeaderEntries(text)) {
    const kind = getLinkKind(entry.key);
    if (!kind || !(kind === 'step' || getLinkTargetTypes(kind))) {
      const bare = /^(?:tags|context)$/.test(entry.key) ? /^\[(.*)\]$/ : /^["'](.*)["']$/;
      others.set(entry.key, [
        ...(others.get(entry.key) ?? []),
        { ...entry, text: entry.text.replace(bare, '$1') },
      ]);
      continue;
    }
    splitValues(entry.text, kind === 'contract').forEach(({ text: value, index }, order) => {
      const valueAt = { ...entry.valueAt, column: entry.valueAt.column + index };
      links.link(kind, value, { at: order === 0 ? entry.at : valueAt, valueAt });
    });
  }
  const findEntry = ([key, index]: readonly (string | number)[]): HeaderEntry | undefined =>
    others.get(String(key))?.[Number(index ?? 0)];
  return {
    value: Object.fromEntries(
      [...others].map(([key, all]) => {
        const texts = [...new Set(all.map((entry) => entry.text))];
        return [key, texts.length > 1 ? texts : (texts[0] ?? '')];
      }),
    ),
    keyAt: (path) => findEntry(path)?.at ?? FILE_START,
    valueAt: (path) => findEntry(path)?.valueAt ?? FILE_START,
    written: (path) => findEntry(path)?.text,
  };
}
