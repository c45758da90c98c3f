import { defineAggregate } from '../../core/aggregate-processor.js';
import { splitWordList } from '../../core/attributes.js';
import { compareNewestFirst } from '../../core/by-date.js';
import type { Document } from '../../core/document.js';
import type { DisplayLink, Item } from '../../core/edge.js';
import { scalarToText } from '../../core/json.js';
import { findRootTag } from '../../core/outline.js';
import type { Spec } from '../../core/spec.js';
import { getDocumentSummary, markdownOf } from '../../render/bundle-builder.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { bullets, code, facts, joinChildren } from '../../render/elements.js';
import { renderDocumentLead, timeline } from '../../render/layout.js';
import { toPhrasingContent, type Child } from '../../render/markdown/children.js';

interface Change {
  item: Item;
  link: DisplayLink;
}

interface Changeset {
  document: Document;
  title: string;
  date: string | undefined;
  commits: string[];
  changes: Change[];
}

function toChangeset(document: Document, spec: Spec): Changeset {
  const { date, commits } = findRootTag(document)?.attributes ?? {};
  return {
    document,
    title: document.title,
    date: scalarToText(date) ?? document.date,
    commits: splitWordList(commits ?? ''),
    changes: spec
      .items('touched', document)
      .flatMap((item) => spec.links(document, item.tag, 'touched').map((link) => ({ item, link }))),
  };
}

function renderChange({ item, link }: Change, page: ContentBuilder): Child {
  const { document, anchor, title } = link.target ?? {};
  const label = document && anchor ? `${document.title}: ${title ?? anchor}` : undefined;
  const summaryNodes = toPhrasingContent(page.within(item.document).body(item.tag));
  return [page.link(link, label), summaryNodes.length > 0 && ' — ', summaryNodes];
}

export const changelogAggregate = defineAggregate<Changeset>({
  id: 'changelog',
  title: 'Changelog',
  description: 'What changed in the spec, newest first.',
  collect: (spec) =>
    spec
      .ofType('changeset')
      .map((document) => toChangeset(document, spec))
      .sort(compareNewestFirst),
  render: (changesets, page) =>
    timeline(
      changesets.map(({ document, date, commits, changes }) => ({
        date,
        title: page.linkTo(document),
        body: [
          renderDocumentLead(document, page),
          changes.length > 0 && bullets(changes.map((change) => renderChange(change, page))),
          facts([['Commits', joinChildren(commits.map(code))]]),
        ],
      })),
    ),
  bundle: (changesets, spec) =>
    changesets.map(({ document, title, date, commits, changes }) => ({
      sourceId: document.ref,
      title,
      date,
      commits,
      tldr: getDocumentSummary(document, spec),
      touched: changes
        .map(({ item, link }) => [link.target?.ref ?? link.text, markdownOf(item, spec)])
        .map((parts) => parts.filter(Boolean).join(': '))
        .join('\n'),
    })),
});
