import { block, heading, line, type Child } from '../../../core/elements.js';
import { isObject, textOfScalar, type Json, type JsonObject } from '../../../core/json.js';
import { entriesOf, isScalar, omit } from '../../../readers/artifacts/data.js';
import { labelOf, type DataView } from './data-view.js';
import { named } from './record-table.js';

function stepOf(key: string | number, step: Json, view: DataView): Child {
  const { name, fields } = isObject(step)
    ? named(step, ['title', 'name', 'label', 'step', 'id'])
    : { name: undefined, fields: {} };
  const title = name ?? (typeof key === 'string' ? labelOf(key) : textOfScalar(step));
  const alias = name !== undefined && typeof key === 'string' ? [['Key', key] as const] : [];
  const body = isObject(step)
    ? view.record(fields, alias)
    : (typeof key === 'string' || !isScalar(step)) && view.value(step);
  return block('li', {}, title && line('div', 'ss-card-title', title), body);
}

export function journeyMapView(content: JsonObject, view: DataView): Child {
  const key = ['steps', 'stages', 'phases'].find((each) => entriesOf(content[each]).length > 0);
  if (key === undefined) return view.sections(content);
  const steps = entriesOf(content[key]).map(([name, step]) => stepOf(name, step, view));
  return [
    heading(2, labelOf(key)),
    block('ol', 'ss-journey-map', steps),
    view.sections(omit(content, key)),
  ];
}
