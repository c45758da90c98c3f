import { defineAggregate } from '../../core/aggregate-processor.js';
import { compareOldestFirst } from '../../core/by-date.js';
import type { Document } from '../../core/document.js';
import type { DisplayLink } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { findRootTag } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { getDocumentSummary } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, inline, line } from '../../render/elements.js';
import { meter, renderDocumentLead, timeline } from '../../render/layout.js';
import type { Child } from '../../render/markdown/children.js';

interface Milestone {
  document: Document;
  title: string;
  date: string | undefined;
  status: string | undefined;
  includes: DisplayLink[];
}

const FINISHED = ['done', 'published'];

function toMilestone(document: Document, spec: Spec): Milestone {
  const { label, date, status } = findRootTag(document)?.attributes ?? {};
  return {
    document,
    title: scalarToText(label) ?? document.title,
    date: scalarToText(date) ?? document.date,
    status: scalarToText(status) ?? document.status,
    includes: spec
      .items('includes', document)
      .flatMap(({ tag }) => spec.links(document, tag, 'includes')),
  };
}

function renderProgress(includes: readonly DisplayLink[], page: ContentBuilder): Child {
  if (includes.length === 0) return undefined;
  const documents = includes.map(({ target }) => target?.document);
  const done = documents.filter((document) => FINISHED.includes(document?.status ?? '')).length;
  const rows = includes.map((link, index) => {
    const { type, status } = documents[index] ?? {};
    const kind = type && inline('span', 'ss-note', type);
    return line('li', {}, page.link(link), ' ', kind, ' ', badge(status, 'status'));
  });
  return [block('ul', 'ss-rows', rows), meter('Done', done, includes.length)];
}

export const roadmapAggregate = defineAggregate<Milestone>({
  id: 'roadmap',
  title: 'Roadmap',
  description: 'The milestones by date, with the status of what each one includes.',
  collect: (spec) =>
    spec
      .ofType('milestone')
      .map((document) => toMilestone(document, spec))
      .sort(compareOldestFirst),
  render: (milestones, page) =>
    timeline(
      milestones.map(({ document, title, date, status, includes }) => ({
        date,
        title: page.linkTo(document, title),
        badges: badge(status, 'status'),
        body: [renderDocumentLead(document, page), renderProgress(includes, page)],
      })),
    ),
  bundle: (milestones, spec) =>
    milestones.map(({ document, title, date, status, includes }) => ({
      sourceId: document.ref,
      label: title,
      date,
      status,
      includes: includes.map(({ text, target }) => target?.ref ?? text),
      tldr: getDocumentSummary(document, spec),
    })),
});
