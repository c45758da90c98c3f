// Works out how far the work is from its tasks, since a status field is seldom kept up to date.
import type { Document } from '../../core/document.js';
import type { Item } from '../../core/edge.js';
import { defineSection } from '../../core/plugin.js';
import type { Spec } from '../../core/spec.js';
import { isTag } from '../../core/ast-walker.js';
import { getOutline } from '../../core/outline.js';
import { block } from '../../render/elements.js';
import { meter } from '../../render/layout.js';
import { task, type TaskAttributes } from './task.js';

export interface Progress {
  done: number;
  /** An optional task counts only once it is done. */
  total: number;
}

export function countProgress(tasks: readonly Partial<TaskAttributes>[]): Progress | undefined {
  const done = tasks.filter(({ status }) => status === 'done').length;
  const open = tasks.filter(({ status, optional }) => status !== 'done' && !optional).length;
  return done + open > 0 ? { done, total: done + open } : undefined;
}

/** Returns undefined for a document without tasks. */
export function getProgress(document: Document): Progress | undefined {
  const { items } = getOutline(document);
  return countProgress(items.flatMap(({ tag }) => (isTag(tag, task) ? tag.attributes : [])));
}

/** Finds the tasks that cite a requirement or one of its criteria. */
export function findCitingTasks(requirement: Item<unknown>, spec: Spec): Item<TaskAttributes>[] {
  const own = spec.edgesToItem(requirement);
  const ofCriteria = own.flatMap(({ from, kind }) =>
    kind === 'requirement' ? spec.edgesToItem(from) : [],
  );
  const tasks = [...own, ...ofCriteria].flatMap(({ from, kind }) =>
    kind === 'cites' && isTag(from.tag, task) ? (from as Item<TaskAttributes>) : [],
  );
  return [...new Set(tasks)].sort((a, b) => a.tag.key - b.tag.key);
}

/** Checks whether every task that cites a requirement is done, or without any, those of its document. */
export function isTickedOff(requirement: Item<unknown>, spec: Spec): boolean {
  const citing = countProgress(findCitingTasks(requirement, spec).map(({ tag }) => tag.attributes));
  const progress = citing ?? getProgress(requirement.document);
  return progress !== undefined && progress.done === progress.total;
}

export const progressSection = defineSection({
  applies: (document) => getProgress(document) !== undefined,
  top(document) {
    const { done = 0, total = 0 } = getProgress(document) ?? {};
    return block('div', 'ss-meters', meter('Tasks done', done, total));
  },
  bundle(document, bundle) {
    const { done = 0, total = 0 } = getProgress(document) ?? {};
    if (!Object.hasOwn(document.meta, 'progress'))
      bundle.set('progress', `${done} of ${total} tasks`);
  },
});
