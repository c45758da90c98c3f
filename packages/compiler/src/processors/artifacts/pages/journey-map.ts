import { isObject, scalarToText, type Json, type JsonObject } from '../../../core/json.js';
import { block, heading, line } from '../../../render/elements.js';
import type { Child } from '../../../render/markdown/children.js';
import { getJsonEntries, isScalar, omit } from '../readers/data.js';
import { formatDataKey, type DataView } from './data-view.js';
import { toNamedRecord } from './record-table.js';

function renderStep(key: string | number, step: Json, view: DataView): Child {
  const { name, fields } = isObject(step)
    ? toNamedRecord(step, ['title', 'name', 'label', 'step', 'id'])
    : { name: undefined, fields: {} };
  const title = name ?? (typeof key === 'string' ? formatDataKey(key) : scalarToText(step));
  const alias = name !== undefined && typeof key === 'string' ? [['Key', key] as const] : [];
  const body = isObject(step)
    ? view.renderRecord(fields, alias)
    : (typeof key === 'string' || !isScalar(step)) && view.renderValue(step);
  return block('li', {}, title && line('div', 'ss-card-title', title), body);
}

export function renderJourneyMap(content: JsonObject, view: DataView): Child {
  const key = ['steps', 'stages', 'phases'].find(
    (each) => getJsonEntries(content[each]).length > 0,
  );
  if (key === undefined) return view.renderSections(content);
  const steps = getJsonEntries(content[key]).map(([name, step]) => renderStep(name, step, view));
  return [
    heading(2, formatDataKey(key)),
    block('ol', 'ss-journey-map', steps),
    view.renderSections(omit(content, key)),
  ];
}
