import type { ContentBuilder } from '../../../core/content-builder.js';
import { fence, heading, type Child } from '../../../core/elements.js';
import { isObject, type Json } from '../../../core/json.js';
import { capitalise } from '../../../core/words.js';
import { isScalar, objectOf, omit } from '../../../readers/artifacts/data.js';
import { DataView } from './data-view.js';

const MAX_PARTS = 8;
/** Highlighting more than this stalls the site's build. */
const MAX_HIGHLIGHTED = 50_000;

function payload(value: Json): Child {
  const text = JSON.stringify(value, null, 2);
  return fence(text, text.length > MAX_HIGHLIGHTED ? 'text' : 'json');
}

/** Test data is shown as it is, to be copied: in parts such as request and response, or whole. */
export function fixtureView(content: Json, page: ContentBuilder): Child {
  if (content === null) return [];
  if (!isObject(content)) return [heading(2, 'Data'), payload(content)];
  const parts = Object.entries(omit(content, '_meta'));
  const meta = new DataView(page).record(objectOf(content._meta));
  if (parts.length > MAX_PARTS || parts.some(([, value]) => isScalar(value))) {
    return [meta, heading(2, 'Data'), payload(Object.fromEntries(parts))];
  }
  return [
    meta,
    parts.map(([key, value]) => [
      heading(2, /^[a-z]+$/.test(key) ? capitalise(key) : key),
      payload(value),
    ]),
  ];
}
