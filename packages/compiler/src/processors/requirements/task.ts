import { z } from 'zod';
import { ref, slug } from '../../core/attributes.js';
import { defineTag } from '../../core/tag-processor.js';
import type { Content, Tag } from '../../core/tag.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import {
  badge,
  block,
  code,
  inline,
  joinChildren,
  line,
  paragraph,
  type Child,
} from '../../render/elements.js';
import { formatItemId } from './item-title.js';

const attributes = z.object({
  id: slug.describe('Names it in references'),
  status: z.enum(['open', 'started', 'done']).default('open').describe('How far it is'),
  optional: z.boolean().optional().describe('Whether the work is finished without it'),
  cites: z.array(ref()).optional().describe('The requirements, criteria or stories that it is for'),
});

export type TaskAttributes = z.infer<typeof attributes>;

const BOXES = { open: '☐', started: '◩', done: '☑' };

export function renderTaskBox({ status }: TaskAttributes): Content {
  const marks = { class: 'ss-task-box', role: 'img', 'aria-label': status, 'data-status': status };
  return inline('span', marks, BOXES[status]);
}

function renderCitedItems(tag: Tag<TaskAttributes>, page: ContentBuilder): Child {
  const links = page.spec.links(page.document, tag, 'cites').map((link) => {
    const { document, anchor, ref: target } = link.target ?? {};
    return page.link(
      link,
      code((document === page.document ? formatItemId(anchor) : target) || link.text),
    );
  });
  return links.length > 0 && line('div', 'ss-note', 'For ', joinChildren(links));
}

function renderTask(tag: Tag<TaskAttributes>, page: ContentBuilder): Content {
  const subtasks = tag.children.filter((node) => node.type === 'tag' && node.name === 'task');
  const body = page.render(tag.children.filter((node) => !subtasks.includes(node)));
  const lead = body[0]?.type === 'paragraph' ? body.shift() : undefined;
  const id = formatItemId(tag.id);
  const head = [
    renderTaskBox(tag.attributes),
    // An id without a number only repeats the task's first words.
    /^T?-?\d/.test(id) && [code(id), ' '],
    tag.attributes.optional && [badge('optional', 'kind'), ' '],
  ];
  return block(
    'li',
    { id: page.anchorOf(tag) },
    paragraph(head, lead),
    body,
    renderCitedItems(tag, page),
    page.render(subtasks),
  );
}

export const task = defineTag({
  name: 'task',
  description: 'One piece of work, which is ticked off when it is done.',
  parents: ['feature', 'task'],
  attributes,
  bundlePath: 'tasks',
  context: { when: ['citing'], brief: true },
  heading: 'Tasks',
  renderAll: (tags, page) =>
    block(
      'ul',
      'ss-tasks',
      tags.map((tag) => renderTask(tag, page)),
    ),
});
