// This module works out what is being typed at the cursor. It uses only the text, because a
// half-typed tag does not parse.

export type CursorContext =
  | { kind: 'tag' | 'closer'; typed: string; open: string[] }
  | { kind: 'attribute'; typed: string; tag: string; written: string[] }
  | { kind: 'value'; typed: string; tag: string; attribute: string; quoted: boolean }
  | { kind: 'variable' | 'link' | 'key'; typed: string }
  | { kind: 'field'; typed: string; key: string };

const TAG = /\{%\s*(\/?)([\w-]+)(?:"[^"\n]*"|[^"%])*?(\/?)%\}/g;

/** Finds the tags that are still open at the end of the text, outermost first. */
function findOpenTags(text: string): string[] {
  const open: string[] = [];
  for (const [, closes, name = '', selfClosing] of text.matchAll(TAG)) {
    if (closes && open.includes(name)) open.length = open.lastIndexOf(name);
    else if (!closes && !selfClosing && name !== 'else') open.push(name);
  }
  return open;
}

function getTagContext(inner: string, above: string): CursorContext | undefined {
  const variable = /\$([\w.-]*)$/.exec(inner.replace(/"[^"]*("|$)/g, '""'));
  if (variable) return { kind: 'variable', typed: variable[1] ?? '' };
  const name = /^\s*(\/?)([\w-]*)$/.exec(inner);
  if (name)
    return { kind: name[1] ? 'closer' : 'tag', typed: name[2] ?? '', open: findOpenTags(above) };

  const tag = /^\s*([\w-]+)/.exec(inner)?.[1] ?? '';
  const rest = inner.replace(/[\w-]+="[^"]*"/g, '');
  const value = /([\w-]+)=(?:\[?[^=]*?(")([^"]*)|(\w*))$/.exec(rest);
  if (value) {
    const typed = /[^\s,]*$/.exec(value[3] ?? value[4] ?? '')?.[0] ?? '';
    return { kind: 'value', typed, tag, attribute: value[1] ?? '', quoted: value[2] !== undefined };
  }
  const typed = /\s([\w-]*)$/.exec(inner)?.[1];
  const written = [...inner.matchAll(/([\w-]+)=/g)].map(([, each]) => each ?? '');
  return typed === undefined ? undefined : { kind: 'attribute', typed, tag, written };
}

/** Returns the context for a value under a key in front matter, YAML, JSON or a Gherkin header. */
function getFieldContext(before: string): CursorContext | undefined {
  const lines = before.split('\n');
  const line = lines.at(-1) ?? '';
  const parseKey = (text: string): string | undefined =>
    /^[\s#*-]*"?([\w -]+?)[*"]*:/.exec(text)?.[1];
  const isEntry = /^[\s#]*(?:- |")/.test(line) && parseKey(line) === undefined;
  const key = isEntry ? parseKey(lines.findLast((each) => parseKey(each)) ?? '') : parseKey(line);
  const typed = /[^\s,["'`:]*$/.exec(line)?.[0] ?? '';
  return key === undefined ? undefined : { kind: 'field', typed, key: key.toLowerCase() };
}

export function getCursorContext(before: string, isMdoc: boolean): CursorContext | undefined {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const inFrontMatter = /^\s*---/.test(before) && before.match(/^---\s*$/gm)?.length === 1;
  if (inFrontMatter && /^\w*$/.test(line)) return { kind: 'key', typed: line };
  if (inFrontMatter) return getFieldContext(before);
  const link = /\]\(([^\s)]*)$/.exec(line);
  if (link) return { kind: 'link', typed: link[1] ?? '' };
  if (!isMdoc) return getFieldContext(before);

  const prose = before.replace(/^[ \t]*(`{3,}|~{3,})[^]*?(?:\n[ \t]*\1|(?![^]))/gm, '');
  const start = prose.lastIndexOf('{%');
  const inner = prose.slice(start + 2);
  if (start === -1 || !before.endsWith(`{%${inner}`) || /%\}|\n\s*\n/.test(inner)) return undefined;
  return getTagContext(inner, prose.slice(0, start));
}
