import { childTags, findTags } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { defineRule, type RuleProblem } from '../../core/plugin.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { Registry } from '../../core/registry.js';
import { isVisibleTo } from '../../core/scope.js';
import { suggestCorrection } from '../../core/suggest.js';
import { getAttributePosition } from '../../core/tag.js';
import { getDocumentedTagName, getRequiredGuides, toGuideRef } from './guide.js';
import { getGuidesByRef } from './guides.js';
import { parseChildEntry, tagPage } from './tag-page.js';

/** If a tag's page is hidden from agents, they still get the page that is generated for the tag. */
function isAvailableToAgents(guide: Document, registry: Registry): boolean {
  return isVisibleTo(guide.reach, 'agent') || registry.tags.has(getDocumentedTagName(guide) ?? '');
}

/**
 * An agent stops when it cannot load a required guide, so this rule reports the error before an
 * agent meets it.
 */
export const requiredGuides = defineRule({
  id: 'missing-guide',
  check(spec, report) {
    const guides = getGuidesByRef(spec);
    for (const guide of spec.instructions) {
      for (const entry of getRequiredGuides(guide)) {
        const found = guides.get(toGuideRef(entry));
        if (found && isAvailableToAgents(found, spec.registry)) continue;
        const at = guide.keyAt.requires;
        if (found) {
          const message = `The required guide "${entry}" is hidden from agents.`;
          report(guide, { at, message, hint: 'Add agent to its scope, or do not require it.' });
          continue;
        }
        const prefix = entry.startsWith('starspec/') ? 'starspec/' : '';
        const names = [...guides.values()].map(({ id }) => prefix + id);
        const advice = suggestCorrection(
          entry,
          names,
          'Name a guide that starspec/help or starspec/all-guides lists.',
        );
        report(guide, { at, message: `The required guide "${entry}" does not exist.`, ...advice });
      }
    }
  },
});

function findStaleEntries(guide: Document, name: string, registry: Registry): RuleProblem[] {
  const declared = registry.tags.get(name);
  const [root] = findTags(guide.body, tagPage);
  if (!declared) {
    const message = `This page documents "${name}", and no tag has that name.`;
    const fallbackHint = 'Declare the tag in a plugin, or remove the page.';
    const { hint } = suggestCorrection(name, registry.tags.keys(), fallbackHint);
    return [{ at: root?.at ?? FILE_START, message, hint }];
  }
  if (!root) return [];
  const createProblem = (at: Position, message: string): RuleProblem => ({
    at,
    message,
    hint: 'Remove it: the tables of the page come from the declaration of the tag.',
  });
  const canNest = (child: string, parent: string): boolean => {
    const tag = registry.tags.get(child);
    return tag !== undefined && (tag.parents?.includes(parent) ?? true);
  };
  const attributes = ['scope', ...registry.attributesOf(name).map((each) => each.name)];
  const { parents = [], children = [] } = root.attributes;
  return [
    ...parents
      .filter((parent) => !canNest(name, parent))
      .map((parent) =>
        createProblem(
          getAttributePosition(root, 'parents'),
          `"${name}" cannot stand in "${parent}".`,
        ),
      ),
    ...children
      .flatMap((entry) => parseChildEntry(entry)?.name ?? [])
      .filter((child) => !canNest(child, name))
      .map((child) =>
        createProblem(getAttributePosition(root, 'children'), `"${name}" cannot hold "${child}".`),
      ),
    ...childTags(root, 'property')
      .filter(({ id }) => id !== undefined && !attributes.includes(id))
      .map((tag) =>
        createProblem(getAttributePosition(tag, 'name'), `"${name}" has no attribute "${tag.id}".`),
      ),
  ];
}

export const freshTagPages = defineRule({
  id: 'stale-tag-page',
  check(spec, report) {
    for (const guide of spec.instructions) {
      const name = getDocumentedTagName(guide);
      // A plugin may replace a built-in tag, and its author cannot edit the packaged page.
      if (name === undefined || guide.broken || !spec.source.kind(guide.path)) continue;
      for (const problem of findStaleEntries(guide, name, spec.registry)) report(guide, problem);
    }
  },
});
