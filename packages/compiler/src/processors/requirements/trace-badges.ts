import type { Item, Target } from '../../core/edge.js';
import type { CodeLocation } from '../../core/trace-state.js';
import { isSafeUrl } from '../../core/urls.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, code, facts, hyperlink, joinWithBreaks } from '../../render/elements.js';
import type { Child } from '../../render/markdown/children.js';

/** Renders a requirement's trace state. Renders nothing when the project is not traced. */
export function renderTraceBadges(item: Pick<Target, 'ref'>, page: ContentBuilder): Child {
  const trace = page.spec.traces?.get(item.ref);
  // A `wont` requirement is not expected to have code, so it is not marked as untraced.
  if (!trace || (trace.priority === 'wont' && trace.state === 'untraced')) return undefined;
  return [
    badge(trace.state, 'trace'),
    trace.stale && badge('stale', 'trace'),
    trace.ticked && trace.tests.length === 0 && badge('ticked off, no test', 'gap'),
  ];
}

/** Renders a criterion's own state, once any criterion of its requirement is marked. */
export function renderCriterionBadge(criterion: Item<unknown>, page: ContentBuilder): Child {
  const tested = page.spec.follow(criterion, 'requirement');
  const criteria = (tested && page.spec.traces?.get(tested.ref)?.criteria) ?? [];
  const own = criteria.find(({ ref }) => ref === criterion.ref);
  if (!own || criteria.every(({ state }) => state === 'untraced')) return undefined;
  return [badge(own.state, 'trace'), own.stale && badge('stale', 'trace')];
}

function renderCodeLocation({ file, line }: CodeLocation, page: ContentBuilder): Child {
  const label = code(`${file}:${line}`);
  const url = page.spec.config.trace.sourceUrl
    ?.replaceAll('{file}', file.split('/').map(encodeURIComponent).join('/'))
    .replaceAll('{line}', String(line));
  return url && isSafeUrl(url) ? hyperlink(url, label) : label;
}

/** Lists where a requirement is implemented and tested, with links built from `trace.sourceUrl`. */
export function renderTraceLinks(item: Pick<Target, 'ref'>, page: ContentBuilder): Child {
  const trace = page.spec.traces?.get(item.ref);
  if (!trace) return undefined;
  const tests = trace.tests.map((test) => [
    renderCodeLocation(test, page),
    ' ',
    badge(test.result, 'trace'),
  ]);
  return facts([
    ['Code', joinWithBreaks(trace.code.map((location) => renderCodeLocation(location, page)))],
    ['Tests', joinWithBreaks(tests)],
  ]);
}
