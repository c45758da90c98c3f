// The `# key: value` comments above a feature, which stand for front matter.
import { FILE_START, type Position } from '../../core/position.js';
import type { Data } from '../yaml.js';
import type { LinkCollector } from './link-collector.js';
import { kindOfKey, typesOfKind } from './link-keys.js';
import { splitValues } from './link-text.js';

const KEY = /^(\s*#+\s*)([a-z][\w-]*)\s*:(?!\/\/)\s*(.*?)\s*$/di;
const DASH = /^\s*#+\s*[-*]\s+(.*?)\s*$/d;
const GHERKINS_OWN = /^(?:language|encoding)$/;

interface Entry {
  key: string;
  text: string;
  at: Position;
  valueAt: Position;
}

function entriesOf(text: string): Entry[] {
  const entries: Entry[] = [];
  let key: string | undefined;
  let line = 0;
  for (const [written] of text.matchAll(/^.*$/gm)) {
    line++;
    if (!/^\s*(?:[#@]|$)/.test(written)) break;
    // No header is this long, and the patterns above are not linear.
    const source = written.length > 2000 ? '' : written;
    const pair = KEY.exec(source);
    const match = pair ?? DASH.exec(source);
    key = pair ? pair[2]?.toLowerCase() : match ? key : undefined;
    const value = match?.at(-1);
    if (key === undefined || !value || GHERKINS_OWN.test(key)) continue;
    const valueAt = { line, column: (match?.indices?.at(-1)?.[0] ?? 0) + 1 };
    const at = pair ? { line, column: (pair[1]?.length ?? 0) + 1 } : valueAt;
    entries.push({ key, text: value, at, valueAt });
  }
  return entries;
}

/** Collects the header's links, and returns its other keys as data. */
export function readGherkinHeader(text: string, links: LinkCollector): Data {
  const others = new Map<string, Entry[]>();
  for (const entry of entriesOf(text)) {
    const kind = kindOfKey(entry.key);
    if (!kind || !(kind === 'step' || typesOfKind(kind))) {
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
  const entryAt = ([key, index]: readonly (string | number)[]): Entry | undefined =>
    others.get(String(key))?.[Number(index ?? 0)];
  return {
    value: Object.fromEntries(
      [...others].map(([key, all]) => {
        const texts = [...new Set(all.map((entry) => entry.text))];
        return [key, texts.length > 1 ? texts : (texts[0] ?? '')];
      }),
    ),
    keyAt: (path) => entryAt(path)?.at ?? FILE_START,
    valueAt: (path) => entryAt(path)?.valueAt ?? FILE_START,
    written: (path) => entryAt(path)?.text,
  };
}
