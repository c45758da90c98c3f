// Classifies the value of a link key as a path, a ref, a slug, a route or free text.
import { isExternal } from '../../../core/urls.js';
import { HTTP_METHODS } from '../../domains/index.js';

const HTTP = String.raw`(?:openapi:?\s+)?(?:${HTTP_METHODS.join('|')})\s+(?:/|https?://)\S*`;
const ASYNC = String.raw`asyncapi:?\s+(?:(?:publish|subscribe|send|receive)\s+)?[^\s(]+`;
const RPC = String.raw`json-?rpc:?\s+[^\s(]+`;
const ROUTE = new RegExp(`^(?:${HTTP}|${ASYNC}|${RPC})`, 'i');
const ROUTES = new RegExp(`(?<![^\\s,;])(?:${HTTP}|${ASYNC}|${RPC})`, 'gi');

const EXTENSION = String.raw`\.[a-z][a-z\d]{0,7}(?:#\S*)?`;
const FILE = new RegExp(`[^.\\s]${EXTENSION}$`, 'i');
const SOURCE_FILE = /\.(?:md|mdoc|ya?ml|json|feature)(?:#\S*)?$/i;
/** Matches a path that has spaces after its first segment. */
const SPACED_PATH = new RegExp(String.raw`^\S*[/\\][^()[\]]*?${EXTENSION}(?=\s|$)`, 'i');
const NOTE = /^(?:[([]|[-–—#:]\s|steps?\s+\d)/i;
const PLACEHOLDER = /^(?:none|n\/a|tb[cd]|todo|[-–—?~]+)$/i;
const MAX_LENGTH = 400;

export interface LinkText {
  /** A `guess` is a link only if such a file exists. A `sentence` is never a link. */
  form: 'path' | 'slug' | 'route' | 'guess' | 'sentence';
  text: string;
  note?: string;
}

function hasExtension(text: string): boolean {
  return FILE.test(text);
}

export function isRoute(text: string): boolean {
  return text.length <= MAX_LENGTH && ROUTE.exec(text)?.[0] === text;
}

export function isSourcePath(text: string): boolean {
  return SOURCE_FILE.test(text) && !isExternal(text);
}

/** Whether a string anywhere in data is worth looking up as a file. */
export function mayBePath(text: string): boolean {
  if (text.length > MAX_LENGTH || !/^[\p{L}\d._][^:*?"<>|@{\n]*$/u.test(text)) return false;
  return hasExtension(text) || /^[^\s/]+\/\S*$/.test(text);
}

/** Whether the text can only be meant as a path, so that a missing file is worth reporting. */
export function isDefinitelyPath(text: string): boolean {
  if (!mayBePath(text) || /^(?:[\w-]+\.)+[a-z]{2,}\//i.test(text)) return false;
  return /^\S*[/\\]/.test(text) ? hasExtension(text) : !/\s/.test(text) && isSourcePath(text);
}

function toLinkText(form: LinkText['form'], text: string, whole: string): LinkText {
  const rest = whole.slice(text.length).trim();
  const note = rest.replace(/^\((.*)\)$|^\[(.*)\]$|^[-–—#:]\s+(.*)$/s, '$1$2$3');
  return note ? { form, text, note } : { form, text };
}

export function readLinkText(written: string, takesRoutes = false): LinkText {
  const whole = written.trim();
  const sentence: LinkText = { form: 'sentence', text: whole };
  if (whole.length > MAX_LENGTH) return sentence;
  const route = takesRoutes ? ROUTE.exec(whole)?.[0] : undefined;
  if (route) return toLinkText('route', route, whole);

  const first = /^\S+?(?=\s|\(.*\)$|$)/.exec(whole)?.[0] ?? '';
  const rest = whole.slice(first.length).trim();
  if (!first || PLACEHOLDER.test(first) || /^[a-z][\w+.-]*:\/\/|^mailto:/i.test(first))
    return sentence;
  if (isDefinitelyPath(first)) return toLinkText('path', first, whole);
  if (!rest || NOTE.test(rest)) {
    const isPath = /[/\\]/.test(first) || isSourcePath(first);
    return toLinkText(isPath ? 'path' : 'slug', first, whole);
  }
  const spaced = SPACED_PATH.exec(whole)?.[0];
  if (spaced) return toLinkText('path', spaced, whole);
  return mayBePath(whole) ? { form: 'guess', text: whole } : sentence;
}

/** Splits `a, b (x, y)` or `[a, b]` at the commas outside brackets, and before each route. */
export function splitValues(line: string, takesRoutes: boolean): { text: string; index: number }[] {
  const wrapped = /^\s*\[([^\]]*)(\]?)/.exec(line);
  const list = wrapped ? line.replace('[', ' ').replace(wrapped[2] ? ']' : /$/, ' ') : line;
  const routeStarts = new Set(takesRoutes ? [...list.matchAll(ROUTES)].map((m) => m.index) : []);
  const cuts = [0];
  let depth = 0;
  for (let index = 0; index < list.length; index++) {
    const character = list.charAt(index);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && (',;'.includes(character) || routeStarts.has(index))) cuts.push(index);
  }
  return cuts.flatMap((start, at) => {
    const piece = list.slice(start, cuts[at + 1]);
    const lead = /^[\s,;]*(?:and\s+)?["'`]?/.exec(piece)?.[0] ?? '';
    const rest = piece.slice(lead.length).replace(/\s(?:and|[+&|])\s*$/, '');
    const text = (/["'`]$/.test(lead) ? rest.replace(lead.slice(-1), '') : rest).trim();
    return text ? [{ text, index: start + lead.length }] : [];
  });
}
