import type { ContentBuilder } from '../core/content-builder.js';
import type { Target } from '../core/edge.js';
import { badge, code, facts, hyperlink, stacked, type Child } from '../core/elements.js';
import type { CodeLocation } from '../core/trace-state.js';
import { isSafeUrl } from '../core/urls.js';

/** A requirement's state in the code. Nothing when the project is not traced. */
export function traceBadges(item: Target, page: ContentBuilder): Child {
  const trace = page.spec.traces?.get(item.ref);
  // What will not be built has no code to miss.
  if (!trace || (trace.priority === 'wont' && trace.state === 'untraced')) return undefined;
  return [badge(trace.state, 'trace'), trace.stale && badge('stale', 'trace')];
}

function place({ file, line }: CodeLocation, page: ContentBuilder): Child {
  const label = code(`${file}:${line}`);
  const url = page.spec.config.trace.sourceUrl
    ?.replaceAll('{file}', file.split('/').map(encodeURIComponent).join('/'))
    .replaceAll('{line}', String(line));
  return url && isSafeUrl(url) ? hyperlink(url, label) : label;
}

/** Where a requirement is implemented and tested, linked through `trace.sourceUrl`. */
export function traceLinks(item: Target, page: ContentBuilder): Child {
  const trace = page.spec.traces?.get(item.ref);
  if (!trace) return undefined;
  const tests = trace.tests.map((test) => [place(test, page), ' ', badge(test.result, 'trace')]);
  return facts([
    ['Code', stacked(trace.code.map((location) => place(location, page)))],
    ['Tests', stacked(tests)],
  ]);
}
