import { defineAggregate } from '../../core/aggregate-processor.js';
import { wordsOf } from '../../core/attributes.js';
import { markdownOf, summaryOf } from '../../core/bundle-builder.js';
import type { ContentBuilder } from '../../core/content-builder.js';
import type { Document } from '../../core/document.js';
import type { Item, Link } from '../../core/edge.js';
import { bullets, code, facts, joined, phrasing, type Child } from '../../core/elements.js';
import { textOfScalar } from '../../core/json.js';
import { rootOf } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { newestFirst } from './by-date.js';
import { leadOf, timeline } from './layout.js';

interface Change {
  item: Item;
  link: Link;
}

interface Changeset {
  document: Document;
  title: string;
  date: string | undefined;
  commits: string[];
  changes: Change[];
}

function changesetOf(document: Document, spec: Spec): Changeset {
  const { date, commits } = rootOf(document)?.attributes ?? {};
  return {
    document,
    title: document.title,
    date: textOfScalar(date) ?? document.date,
    commits: wordsOf(commits ?? ''),
    changes: spec
      .items('touched', document)
      .flatMap((item) => spec.links(document, item.tag, 'touched').map((link) => ({ item, link }))),
  };
}

function changeLine({ item, link }: Change, page: ContentBuilder): Child {
  const { document, anchor, title } = link.target ?? {};
  const label = document && anchor ? `${document.title}: ${title ?? anchor}` : undefined;
  const what = phrasing(page.within(item.document).body(item.tag));
  return [page.link(link, label), what.length > 0 && ' — ', what];
}

export const changelogAggregate = defineAggregate<Changeset>({
  id: 'changelog',
  title: 'Changelog',
  description: 'What changed in the spec, newest first.',
  collect: (spec) =>
    spec
      .ofType('changeset')
      .map((document) => changesetOf(document, spec))
      .sort(newestFirst),
  render: (changesets, page) =>
    timeline(
      changesets.map(({ document, date, commits, changes }) => ({
        date,
        title: page.linkTo(document),
        body: [
          leadOf(document, page),
          changes.length > 0 && bullets(changes.map((change) => changeLine(change, page))),
          facts([['Commits', joined(commits.map(code))]]),
        ],
      })),
    ),
  bundle: (changesets, spec) =>
    changesets.map(({ document, title, date, commits, changes }) => ({
      sourceId: document.ref,
      title,
      date,
      commits,
      tldr: summaryOf(document, spec),
      touched: changes
        .map(({ item, link }) => [link.target?.ref ?? link.text, markdownOf(item, spec)])
        .map((parts) => parts.filter(Boolean).join(': '))
        .join('\n'),
    })),
});
