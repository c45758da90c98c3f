// Renders any structured data as page content: facts, lists, tables and sections.
import type { Heading } from 'mdast';
import type { Target } from '../../../core/edge.js';
import { isObject, type Json, type JsonObject } from '../../../core/json.js';
import { humanise } from '../../../core/words.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import {
  block,
  bullets,
  code,
  fence,
  heading,
  hyperlink,
  joinChildren,
  line,
} from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { isFlat, isScalar, pick } from '../readers/data.js';
import { isTextKey } from '../readers/link-keys.js';
import { isRoute } from '../readers/link-text.js';
import { renderFactList, type Fact } from './fact-list.js';
import { renderRecordTable, toNamedRecords } from './record-table.js';

const BRIEF_LENGTH = 160;
const LITERAL_KEY =
  /^(?:type|format|pattern|default|examples?|field|items|values|enum|const|from|to|\$ref|operationId|media)$/;
const SPELLINGS = new Map([
  ['openapi', 'OpenAPI'],
  ['asyncapi', 'AsyncAPI'],
  ['openrpc', 'OpenRPC'],
  ['operationId', 'Operation ID'],
  ['url', 'URL'],
]);
/** Data that is nested deeper than this heading level is shown as facts, without headings. */
const DEEPEST_HEADING = 4;

function isWord(value: Json): boolean {
  return typeof value !== 'string' || /^\S{0,40}$/.test(value);
}

/** Whether a value fits on the line of a fact. */
export function isBrief(value: Json): boolean {
  if (Array.isArray(value)) return isFlat(value) && value.every(isWord);
  return (
    isScalar(value) &&
    (typeof value !== 'string' || (value.length <= BRIEF_LENGTH && !value.trim().includes('\n')))
  );
}

/**
 * Turns a key made of plain words into a readable label. Any other key is treated as an identifier
 * and left unchanged.
 */
export function formatDataKey(key: string): string {
  const spelled = SPELLINGS.get(key);
  if (spelled) return spelled;
  return /^[a-z]+(?:[-_][a-z]+)*$|^_[a-z]+$/.test(key) && !key.startsWith('x-')
    ? humanise(key)
    : key;
}

export class DataView {
  private readonly targets = new Map<string, Target>();

  private readonly schemas: Map<string, string>;

  constructor(readonly page: ContentBuilder) {
    const schemas = page.document.artifact?.contract?.schemas ?? [];
    this.schemas = new Map(schemas.map(({ name, anchor }) => [name, anchor]));
    for (const { reference, to } of page.spec.edgesFrom(page.document)) {
      if (['artifact', 'operation'].includes(reference.form) && /[/\\.]/.test(reference.text))
        this.targets.set(reference.text, to);
    }
  }

  /**
   * Renders a string. It becomes a link if it names a known target, and is rendered as Markdown if
   * it is a description.
   */
  renderText(text: string, key = ''): Child {
    const target = this.targets.get(text);
    if (target) return this.page.linkTo(target, isRoute(text) ? code(text) : undefined);
    const schema = key === 'type' ? this.schemas.get(text.replace(/(?:\[\])+$/, '')) : undefined;
    if (schema) return hyperlink(`#${schema}`, code(text));
    const prose = isTextKey(key) ? this.page.document.artifact?.prose.get(text) : undefined;
    if (prose) return this.page.render(prose);
    const trimmed = text.trim();
    if (trimmed.includes('\n')) return fence(text.trimEnd(), 'text');
    if (/^https?:\/\/[^\s{}]+$/.test(trimmed)) return hyperlink(trimmed, trimmed);
    if (trimmed === '') return code('""');
    return isRoute(trimmed) || (LITERAL_KEY.test(key) && trimmed.length <= 60)
      ? code(trimmed)
      : trimmed;
  }

  /** Renders a value without headings, for use in a cell or a fact. */
  renderValue(value: Json, key = ''): Child {
    if (typeof value === 'string') return this.renderText(value, key);
    if (isScalar(value)) return code(String(value));
    if (Object.keys(value).length === 0) return 'None';
    if (isObject(value)) return this.renderRecord(value);
    if (isBrief(value))
      return joinChildren(
        value.map((entry) => this.renderValue(entry, 'values')),
        ' ',
      );
    if (value.length === 1 && key && typeof value[0] === 'string') return this.renderText(value[0]);
    return bullets(value.map((entry) => this.renderValue(entry, isTextKey(key) ? key : '')));
  }

  toFacts(object: JsonObject): Fact[] {
    return Object.entries(object).map(([key, value]) => [
      formatDataKey(key),
      this.renderValue(value, key),
    ]);
  }

  /** Renders an object's summary and description, followed by its other keys as facts. */
  renderRecord(object: JsonObject, more: readonly Fact[] = []): Child {
    const lead = pick(
      object,
      (key, value) => /^(?:summary|description)$/.test(key) && typeof value === 'string',
    );
    const rest = pick(object, (key) => !Object.hasOwn(lead, key));
    const texts = Object.entries(lead).map(([key, value]) =>
      this.renderParagraphs(this.renderValue(value, key)),
    );
    return [texts, renderFactList([...this.toFacts(rest), ...more])];
  }

  /**
   * Renders each key of an object as a heading, followed by its value in the form that suits it.
   */
  renderSections(object: JsonObject, depth: Heading['depth'] = 2): Child {
    return Object.entries(object).map(([key, value]) => [
      heading(depth, formatDataKey(key)),
      this.renderSection(value, key, depth),
    ]);
  }

  private renderParagraphs(text: Child): Child {
    return typeof text === 'string'
      ? line('div', 'ss-artifact-text', text)
      : block('div', 'ss-artifact-text', text);
  }

  private renderSection(value: Json, key: string, depth: number): Child {
    const records = toNamedRecords(value);
    if (records) return renderRecordTable(records, this);
    if (Array.isArray(value) && value.some(isObject)) {
      return value.map((entry) => block('div', 'ss-card', this.renderValue(entry)));
    }
    if (!isObject(value) || depth >= DEEPEST_HEADING) return this.renderValue(value, key);
    const isSection = (child: Json): boolean =>
      !isFlat(child) && !(isObject(child) && Object.values(child).every(isBrief));
    const parts = pick(value, (_, child) => isSection(child));
    const own = pick(value, (name) => !Object.hasOwn(parts, name));
    // A single list among a map's objects, such as `_invalid` among transitions, would prevent a
    // table, so the objects are tabulated separately.
    const rows = toNamedRecords(pick(value, (_, child) => isObject(child)));
    if (rows && rows.length > 2) {
      const lists = pick(value, (_, child) => !isObject(child) && !isFlat(child));
      return [
        this.renderRecord(pick(value, (_, child) => isFlat(child))),
        renderRecordTable(rows, this),
        this.renderSections(lists, (depth + 1) as Heading['depth']),
      ];
    }
    return [this.renderRecord(own), this.renderSections(parts, (depth + 1) as Heading['depth'])];
  }
}
