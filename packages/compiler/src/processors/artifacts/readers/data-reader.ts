// Reads models, fixtures, journey maps, capabilities and contracts from YAML or JSON.
import type { Document, Format } from '../../../core/document.js';
import { isObject, scalarToText, type Json } from '../../../core/json.js';
import { FILE_START } from '../../../core/position.js';
import {
  defineReader,
  type ReadContext,
  type Reader,
  type SourceFile,
} from '../../../core/reader.js';
import type { ParsedData } from '../../../readers/syntax/yaml.js';
import { ArtifactDraft } from './artifact-draft.js';
import type { ArtifactReading } from './artifact-reading.js';
import {
  extractLinkKeys,
  isTypedKeyWithPaths,
  isTypedLinkKey,
  linkMentionedPaths,
  linkMentionedRoutes,
} from './data-links.js';
import { collectProse, splitDescription } from './data-prose.js';
import {
  getDataAt,
  getJsonChild,
  getWrittenScalar,
  omit,
  parseData,
  toJsonObject,
  type WrittenScalar,
} from './data.js';
import {
  DATA_TYPES,
  guessTypeFromText,
  inferTypeFromPath,
  resolveArtifactType,
} from './identity.js';
import { checkStates } from './lifecycle.js';

/**
 * A capability may be nested under a `capability` key that has sibling keys. This merges both
 * levels into one.
 */
function unwrapCapability(data: ParsedData): ParsedData {
  const inner = getJsonChild(data.value, 'capability');
  if (!isObject(inner)) return data;
  const outer = omit(data.value, 'capability');
  const toFullPath = (path: readonly (string | number)[]): (string | number)[] =>
    Object.hasOwn(inner, path[0] ?? '') ? ['capability', ...path] : [...path];
  return {
    value: { ...outer, ...inner },
    keyAt: (path) => data.keyAt(toFullPath(path)),
    valueAt: (path) => data.valueAt(toFullPath(path)),
    written: (path) => data.written(toFullPath(path)),
  };
}

function findDeclaredType(
  data: ParsedData,
  format: Format,
  implied: string | undefined,
): WrittenScalar | undefined {
  if (isObject(getJsonChild(data.value, '_meta')))
    return getWrittenScalar(getDataAt(data, '_meta'), 'type');
  const declared = getWrittenScalar(
    implied === 'capability' ? unwrapCapability(data) : data,
    'type',
  );
  // JSON Schema has a `type` of its own, and so may any payload.
  if (!declared || /^(?:object|array)$/.test(declared.text)) return undefined;
  if (format !== 'json') return declared;
  return implied !== 'fixture' && DATA_TYPES.includes(declared.text) ? declared : undefined;
}

function inferTypeFromShape(value: Json, readings: readonly ArtifactReading[]): string | undefined {
  const standard = readings.find((each) => each.isStandard(value));
  if (standard) return standard.type;
  return getJsonChild(getJsonChild(value, 'capability'), 'id') === undefined
    ? undefined
    : 'capability';
}

function getModelName(
  content: Json,
  path: string,
  declared: string | undefined,
): string | undefined {
  const name = ['entity', 'value_object', 'valueObject']
    .map((key) => scalarToText(getJsonChild(content, key)))
    .find(Boolean);
  const isLifecycle = /\.lifecycle\.\w+$/i.test(path) || declared?.toLowerCase() === 'lifecycle';
  return name && isLifecycle ? `${name} lifecycle` : name;
}

/** Takes the header and the links out of the data, and returns the rest. */
function extractHeader(
  data: ParsedData,
  draft: ArtifactDraft,
  readings: readonly ArtifactReading[],
): ParsedData {
  const { type, format, links } = draft;
  const meta = getDataAt(data, '_meta');
  if (isObject(meta.value)) {
    const left = extractLinkKeys(draft.readHeader(meta), links, () => true);
    const rest = omit(data.value, '_meta');
    return { ...data, value: Object.keys(left).length > 0 ? { _meta: left, ...rest } : rest };
  }
  if (!isObject(data.value) || (type === 'fixture' && format === 'json')) return data;
  // A standard contract has no header: in AsyncAPI, for example, `id` and `tags` belong to the
  // standard.
  const rest = readings.some((each) => each.isStandard(data.value)) ? data : draft.readHeader(data);
  if (type === 'fixture') {
    const isLink = (kind: string, value: Json): boolean =>
      ['story', 'feature', 'journey', 'scenario'].includes(kind) ||
      isTypedKeyWithPaths(kind, value);
    return { ...data, value: extractLinkKeys(rest, links, isLink) };
  }
  const direct =
    type === 'capability' || type === 'journey-map' ? isTypedLinkKey : isTypedKeyWithPaths;
  return { ...data, value: extractLinkKeys(rest, links, direct) };
}

/** Moves a key's text into the header, unless the header has its own. */
function moveToHeader(
  data: ParsedData,
  from: string,
  to: 'title' | 'description',
  draft: ArtifactDraft,
): Json {
  const text = scalarToText(getJsonChild(data.value, from));
  if (text === undefined || draft.fields[to] !== undefined) return data.value;
  draft.fields[to] = to === 'title' ? text.replace(/\s+/g, ' ') : text;
  draft.fields.keyAt[to] = data.keyAt([from]);
  return omit(data.value, from);
}

function extractTitle(data: ParsedData, draft: ArtifactDraft): ParsedData {
  if (draft.type === 'fixture') return data;
  const info = getDataAt(data, 'info');
  if (draft.type !== 'contract' || !isObject(info.value)) {
    return { ...data, value: moveToHeader(data, 'name', 'title', draft) };
  }
  const untitled = { ...info, value: moveToHeader(info, 'title', 'title', draft) };
  const value = {
    ...toJsonObject(data.value),
    info: moveToHeader(untitled, 'description', 'description', draft),
  };
  return { ...data, value };
}

async function readArtifact(
  whole: ParsedData,
  draft: ArtifactDraft,
  readings: readonly ArtifactReading[],
  declared?: string,
): Promise<Document> {
  const { type, links } = draft;
  const data = extractTitle(extractHeader(whole, draft, readings), draft);
  const { description, keyAt } = draft.fields;
  if (description) await splitDescription(description, keyAt.description ?? FILE_START, draft);

  const reading = readings.find((each) => each.type === type);
  const parts = reading?.read(whole, data.value, draft) ?? { content: data.value };
  linkMentionedPaths(data, links, type === 'fixture');
  if (type === 'journey-map') linkMentionedRoutes(data, links);
  if (type === 'model') checkStates(data, draft.context.report);
  if (type !== 'fixture') await collectProse(data, draft);
  const name =
    type === 'model' ? getModelName(parts.content, draft.file.path, declared) : undefined;
  return draft.finish(parts, name);
}

async function read(
  file: SourceFile,
  context: ReadContext,
  readings: readonly ArtifactReading[],
): Promise<Document | undefined> {
  const format = /\.json$/i.test(file.path) ? 'json' : 'yaml';
  const byPath = inferTypeFromPath(file.path, format, context);
  const { data, problem } = parseData(file.path, file.text);
  if (problem) {
    const type = guessTypeFromText(file.text, context) ?? byPath;
    if (type) context.report(problem);
    return type ? new ArtifactDraft(file, format, type, context).finishBroken() : undefined;
  }
  const implied = byPath ?? inferTypeFromShape(data.value, readings);
  const declared = findDeclaredType(data, format, implied);
  const type = resolveArtifactType(declared, implied, context);
  if (!type) return undefined;
  const draft = new ArtifactDraft(file, format, type, context);
  return readArtifact(
    type === 'capability' ? unwrapCapability(data) : data,
    draft,
    readings,
    declared?.text,
  );
}

export function createDataReader(readings: readonly ArtifactReading[]): Reader {
  return defineReader({
    extensions: ['.yaml', '.yml', '.json'],
    read: (file, context) => read(file, context, readings),
  });
}
