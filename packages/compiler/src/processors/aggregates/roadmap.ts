import { defineAggregate } from '../../core/aggregate-processor.js';
import { summaryOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import type { Link } from '../../core/edge.js';
import { badge, block, inline, line, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { rootOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { oldestFirst } from './by-date.js';
import { leadOf, meter, timeline } from './layout.js';

interface Milestone {
  document: Document;
  title: string;
  date: string | undefined;
  status: string | undefined;
  includes: Link[];
}

const FINISHED = ['done', 'published'];

function milestoneOf(document: Document, spec: Spec): Milestone {
  const { label, date, status } = rootOf(document)?.attributes ?? {};
  return {
    document,
    title: textOfScalar(label) ?? document.title,
    date: textOfScalar(date) ?? document.date,
    status: textOfScalar(status) ?? document.status,
    includes: spec
      .items('includes', document)
      .flatMap(({ tag }) => spec.links(document, tag, 'includes')),
  };
}

function progress(includes: readonly Link[], page: ContentBuilder): Child {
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
      .map((document) => milestoneOf(document, spec))
      .sort(oldestFirst),
  render: (milestones, page) =>
    timeline(
      milestones.map(({ document, title, date, status, includes }) => ({
        date,
        title: page.linkTo(document, title),
        badges: badge(status, 'status'),
        body: [leadOf(document, page), progress(includes, page)],
      })),
    ),
  bundle: (milestones, spec) =>
    milestones.map(({ document, title, date, status, includes }) => ({
      sourceId: document.ref,
      label: title,
      date,
      status,
      includes: includes.map(({ text, target }) => target?.ref ?? text),
      tldr: summaryOf(document, spec),
    })),
});
