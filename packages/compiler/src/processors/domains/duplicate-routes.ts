import { createRelatedLocation } from '../../core/diagnostic.js';
import type { Item } from '../../core/edge.js';
import { defineRule } from '../../core/plugin.js';
import { getAttributePosition } from '../../core/tag.js';
import { getCanonicalItem } from './membership.js';
import { normaliseRoute, parseRoute } from './route.js';

export const duplicateRoutes = defineRule({
  id: 'duplicate-route',
  check(spec, report) {
    // An action may share its route with the operation that carries it out.
    for (const kind of ['action', 'operation']) {
      const firstByRoute = new Map<string, Item>();
      for (const item of spec.items(kind)) {
        const { route } = item.tag.attributes;
        if (typeof route !== 'string' || !parseRoute(route)) continue;
        // Two services may have the same path, and then their contracts tell them apart.
        const key = spec.follow(item, 'route')?.ref ?? normaliseRoute(route);
        const first = firstByRoute.get(key) ?? item;
        firstByRoute.set(key, first);
        if (getCanonicalItem(first, spec) === getCanonicalItem(item, spec)) continue;
        const firstAt = getAttributePosition(first.tag, 'route');
        report(item.document, {
          at: getAttributePosition(item.tag, 'route'),
          message: `Another ${kind} has the route "${route}".`,
          hint: `Change this route, or that of ${first.ref}.`,
          related: [createRelatedLocation(first.path, firstAt, 'The first one.')],
          hintScope: first.tag.scope,
        });
      }
    }
  },
});
