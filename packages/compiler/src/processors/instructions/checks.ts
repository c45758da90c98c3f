import { childTags, findTags } from '../../core/ast-walker.js';
import type { Document } from '../../core/document.js';
import { defineRule, type RuleProblem } from '../../core/plugin.js';
import { FILE_START, type Position } from '../../core/position.js';
import type { Registry } from '../../core/registry.js';
import { reaches } from '../../core/scope.js';
import { didYouMean } from '../../core/suggest.js';
import { positionOf } from '../../core/tag.js';
import { guideRef, requiresOf, tagNameOf } from './guide.js';
import { guidesOf } from './guides.js';
import { readChild, tagPage } from './tag-page.js';

/** A tag whose page is hidden from agents still has the generated one. */
function isServed(guide: Document, registry: Registry): boolean {
  return reaches(guide.reach, 'agent') || registry.tags.has(tagNameOf(guide) ?? '');
}

/** An agent stops at a required guide that it cannot load, so that is an error here first. */
export const requiredGuides = defineRule({
  id: 'missing-guide',
  check(spec, report) {
    const guides = guidesOf(spec);
    for (const guide of spec.instructions) {
      for (const entry of requiresOf(guide)) {
        const found = guides.get(guideRef(entry));
        if (found && isServed(found, spec.registry)) continue;
        const at = guide.keyAt.requires;
        if (found) {
          const message = `The required guide "${entry}" is hidden from agents.`;
          report(guide, { at, message, hint: 'Add agent to its scope, or do not require it.' });
          continue;
        }
        const prefix = entry.startsWith('starspec/') ? 'starspec/' : '';
        const names = [...guides.values()].map(({ id }) => prefix + id);
        const advice = didYouMean(entry, names, 'Name a guide that starspec/help lists.');
        report(guide, { at, message: `The required guide "${entry}" does not exist.`, ...advice });
      }
    }
  },
});

function staleParts(guide: Document, name: string, registry: Registry): RuleProblem[] {
  const declared = registry.tags.get(name);
  const [root] = findTags(guide.body, tagPage);
  if (!declared) {
    const message = `This page documents "${name}", and no tag has that name.`;
    const otherwise = 'Declare the tag in a plugin, or remove the page.';
    const { hint } = didYouMean(name, registry.tags.keys(), otherwise);
    return [{ at: root?.at ?? FILE_START, message, hint }];
  }
  if (!root) return [];
  const stale = (at: Position, message: string): RuleProblem => ({
    at,
    message,
    hint: 'Remove it: the tables of the page come from the declaration of the tag.',
  });
  const fits = (child: string, parent: string): boolean => {
    const tag = registry.tags.get(child);
    return tag !== undefined && (tag.parents?.includes(parent) ?? true);
  };
  const attributes = ['scope', ...registry.attributesOf(name).map((each) => each.name)];
  const { parents = [], children = [] } = root.attributes;
  return [
    ...parents
      .filter((parent) => !fits(name, parent))
      .map((parent) =>
        stale(positionOf(root, 'parents'), `"${name}" cannot stand in "${parent}".`),
      ),
    ...children
      .flatMap((entry) => readChild(entry)?.name ?? [])
      .filter((child) => !fits(child, name))
      .map((child) => stale(positionOf(root, 'children'), `"${name}" cannot hold "${child}".`)),
    ...childTags(root, 'property')
      .filter(({ id }) => id !== undefined && !attributes.includes(id))
      .map((tag) => stale(positionOf(tag, 'name'), `"${name}" has no attribute "${tag.id}".`)),
  ];
}

export const freshTagPages = defineRule({
  id: 'stale-tag-page',
  check(spec, report) {
    for (const guide of spec.instructions) {
      const name = tagNameOf(guide);
      // A plugin may replace a built-in tag, and its author cannot edit the packaged page.
      if (name === undefined || guide.broken || !spec.source.kind(guide.path)) continue;
      for (const problem of staleParts(guide, name, spec.registry)) report(guide, problem);
    }
  },
});
