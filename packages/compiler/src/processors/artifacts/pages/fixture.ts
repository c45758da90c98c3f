import { isObject, type Json } from '../../../core/json.js';
import { capitalise } from '../../../core/words.js';
import type { ContentBuilder } from '../../../render/content-builder.js';
import { fence, heading } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { isScalar, omit, toJsonObject } from '../readers/data.js';
import { DataView } from './data-view.js';

const MAX_PARTS = 8;
/** Highlighting more than this stalls the site's build. */
const MAX_HIGHLIGHTED = 50_000;

function renderPayload(value: Json): Child {
  const text = JSON.stringify(value, null, 2);
  return fence(text, text.length > MAX_HIGHLIGHTED ? 'text' : 'json');
}

/**
 * Renders test data verbatim so that it can be copied, either whole or in parts such as request and
 * response.
 */
export function renderFixture(content: Json, page: ContentBuilder): Child {
  if (content === null) return [];
  if (!isObject(content)) return [heading(2, 'Data'), renderPayload(content)];
  const parts = Object.entries(omit(content, '_meta'));
  const meta = new DataView(page).renderRecord(toJsonObject(content._meta));
  if (parts.length > MAX_PARTS || parts.some(([, value]) => isScalar(value))) {
    return [meta, heading(2, 'Data'), renderPayload(Object.fromEntries(parts))];
  }
  return [
    meta,
    parts.map(([key, value]) => [
      heading(2, /^[a-z]+$/.test(key) ? capitalise(key) : key),
      renderPayload(value),
    ]),
  ];
}
