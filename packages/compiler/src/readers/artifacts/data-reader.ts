// Models, fixtures, journey maps, capabilities and contracts, in YAML or JSON.
import type { Document, Format } from '../../core/document.js';
import { isObject, textOfScalar, type Json } from '../../core/json.js';
import { FILE_START } from '../../core/position.js';
import type { ReadContext, Reader, SourceFile } from '../../core/reader.js';
import type { Data } from '../yaml.js';
import { readContract, standardOf } from './contracts/contract.js';
import { keysWithPaths, liftLinks, mentionPaths, mentionRoutes, typedKeys } from './data-links.js';
import { collectProse, splitDescription } from './data-prose.js';
import { childOf, objectOf, omit, parseData, within, writtenAt, type Written } from './data.js';
import { Draft } from './draft.js';
import { DATA_TYPES, settleType, typeByPath, typeInText } from './identity.js';
import { checkStates } from './lifecycle.js';

/** A capability may stand inside one `capability` key, with more keys beside it. */
function unwrapped(data: Data): Data {
  const inner = childOf(data.value, 'capability');
  if (!isObject(inner)) return data;
  const outer = omit(data.value, 'capability');
  const full = (path: readonly (string | number)[]): (string | number)[] =>
    Object.hasOwn(inner, path[0] ?? '') ? ['capability', ...path] : [...path];
  return {
    value: { ...outer, ...inner },
    keyAt: (path) => data.keyAt(full(path)),
    valueAt: (path) => data.valueAt(full(path)),
    written: (path) => data.written(full(path)),
  };
}

function declaredType(
  data: Data,
  format: Format,
  implied: string | undefined,
): Written | undefined {
  if (isObject(childOf(data.value, '_meta'))) return writtenAt(within(data, '_meta'), 'type');
  const declared = writtenAt(implied === 'capability' ? unwrapped(data) : data, 'type');
  // JSON Schema has a `type` of its own, and so may any payload.
  if (!declared || /^(?:object|array)$/.test(declared.text)) return undefined;
  if (format !== 'json') return declared;
  return implied !== 'fixture' && DATA_TYPES.includes(declared.text) ? declared : undefined;
}

function typeByShape(value: Json): string | undefined {
  if (standardOf(value)) return 'contract';
  return childOf(childOf(value, 'capability'), 'id') === undefined ? undefined : 'capability';
}

function nameOf(content: Json, path: string, declared: string | undefined): string | undefined {
  const name = ['entity', 'value_object', 'valueObject']
    .map((key) => textOfScalar(childOf(content, key)))
    .find(Boolean);
  const isLifecycle = /\.lifecycle\.\w+$/i.test(path) || declared?.toLowerCase() === 'lifecycle';
  return name && isLifecycle ? `${name} lifecycle` : name;
}

/** Takes the header and the links out of the data, and returns the rest. */
function withoutHeader(data: Data, draft: Draft): Data {
  const { type, format, links } = draft;
  const meta = within(data, '_meta');
  if (isObject(meta.value)) {
    const left = liftLinks(draft.readHeader(meta), links, () => true);
    const rest = omit(data.value, '_meta');
    return { ...data, value: Object.keys(left).length > 0 ? { _meta: left, ...rest } : rest };
  }
  if (!isObject(data.value) || (type === 'fixture' && format === 'json')) return data;
  // The `id` and `tags` of AsyncAPI are that standard's own.
  const rest = standardOf(data.value) ? data : draft.readHeader(data);
  if (type === 'fixture') {
    const isLink = (kind: string, value: Json): boolean =>
      ['story', 'feature', 'journey', 'scenario'].includes(kind) || keysWithPaths(kind, value);
    return { ...data, value: liftLinks(rest, links, isLink) };
  }
  const direct = type === 'capability' || type === 'journey-map' ? typedKeys : keysWithPaths;
  return { ...data, value: liftLinks(rest, links, direct) };
}

/** Moves a key's text into the header, unless the header has its own. */
function promote(data: Data, from: string, to: 'title' | 'description', draft: Draft): Json {
  const text = textOfScalar(childOf(data.value, from));
  if (text === undefined || draft.fields[to] !== undefined) return data.value;
  draft.fields[to] = to === 'title' ? text.replace(/\s+/g, ' ') : text;
  draft.fields.keyAt[to] = data.keyAt([from]);
  return omit(data.value, from);
}

function withoutName(data: Data, draft: Draft): Data {
  if (draft.type === 'fixture') return data;
  const info = within(data, 'info');
  if (draft.type !== 'contract' || !isObject(info.value)) {
    return { ...data, value: promote(data, 'name', 'title', draft) };
  }
  const untitled = { ...info, value: promote(info, 'title', 'title', draft) };
  const value = {
    ...objectOf(data.value),
    info: promote(untitled, 'description', 'description', draft),
  };
  return { ...data, value };
}

async function readArtifact(whole: Data, draft: Draft, declared?: string): Promise<Document> {
  const { type, links } = draft;
  const data = withoutName(withoutHeader(whole, draft), draft);
  const { description, keyAt } = draft.fields;
  if (description) await splitDescription(description, keyAt.description ?? FILE_START, draft);

  const { content, contract } =
    type === 'contract' ? readContract(whole, data.value, draft) : { content: data.value };
  mentionPaths(data, links, type === 'fixture');
  if (type === 'journey-map') mentionRoutes(data, links);
  if (type === 'model') checkStates(data, draft.context.report);
  if (type !== 'fixture') await collectProse(data, draft);
  const name = type === 'model' ? nameOf(content, draft.file.path, declared) : undefined;
  return draft.finish({ content, contract }, name);
}

async function read(file: SourceFile, context: ReadContext): Promise<Document | undefined> {
  const format = /\.json$/i.test(file.path) ? 'json' : 'yaml';
  const byPath = typeByPath(file.path, format, context);
  const { data, problem } = parseData(file.path, file.text);
  if (problem) {
    const type = typeInText(file.text, context) ?? byPath;
    if (type) context.report(problem);
    return type ? new Draft(file, format, type, context).broken() : undefined;
  }
  const implied = byPath ?? typeByShape(data.value);
  const declared = declaredType(data, format, implied);
  const type = settleType(declared, implied, context);
  if (!type) return undefined;
  const draft = new Draft(file, format, type, context);
  return readArtifact(type === 'capability' ? unwrapped(data) : data, draft, declared?.text);
}

export const dataReader: Reader = { extensions: ['.yaml', '.yml', '.json'], read };
