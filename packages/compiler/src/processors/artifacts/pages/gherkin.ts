import { joinRef } from '../../../core/document.js';
import {
  anchor,
  badge,
  block,
  fence,
  heading,
  inline,
  joinChildren,
  line,
} from '../../../render/elements.js';
import { toBlockContent, type Child } from '../../../render/markdown/children.js';
import { renderTraceBadges, renderTraceLinks } from '../../requirements/index.js';
import type {
  GherkinBlock,
  GherkinExamples,
  GherkinStep,
  GherkinTable,
} from '../readers/artifact.js';
import type { DataView } from './data-view.js';

/** Highlights quoted values and the placeholders of a scenario outline. */
function renderStepText(text: string): Child {
  return text.split(/("[^"]*"|<[^<>\s][^<>]*>)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return inline(
      'span',
      piece.startsWith('"') ? 'ss-gherkin-value' : 'ss-gherkin-placeholder',
      piece,
    );
  });
}

function renderGherkinTable([head, ...rows]: GherkinTable = []): Child {
  if (!head) return [];
  const renderRow = (cell: 'th' | 'td', texts: string[]): Child =>
    block(
      'tr',
      {},
      texts.map((text) => line(cell, {}, text)),
    );
  return block(
    'table',
    'ss-gherkin-table',
    block('thead', {}, renderRow('th', head)),
    rows.length > 0 &&
      block(
        'tbody',
        {},
        rows.map((texts) => renderRow('td', texts)),
      ),
  );
}

function renderStep({ keyword, text, table, docString }: GherkinStep): Child {
  const words = [
    inline('span', 'ss-gherkin-keyword', keyword.trim()),
    ' ',
    inline('span', {}, renderStepText(text)),
  ];
  const language = /^[a-z\d]+$/.exec(docString?.mediaType.split('/').at(-1) ?? '')?.[0] ?? 'text';
  return block(
    'li',
    {},
    line('div', 'ss-gherkin-step', words),
    renderGherkinTable(table),
    docString && fence(docString.content, language),
  );
}

function renderTags(tags: readonly string[]): Child {
  return tags.map((tag) => [' ', badge(`@${tag}`, 'tag')]);
}

function renderExamples({ keyword, name, description, tags, table }: GherkinExamples): Child {
  const title = line(
    'div',
    'ss-gherkin-examples',
    name ? `${keyword}: ${name}` : keyword,
    renderTags(tags),
  );
  return [title, description, renderGherkinTable(table)];
}

function renderGherkinBlock(each: GherkinBlock, view: DataView): Child {
  const { kind, keyword, name, tags, steps, examples } = each;
  const description = toBlockContent(
    each.description && view.renderText(each.description, 'description'),
  );
  if (kind === 'rule') {
    const label = line(
      'div',
      'ss-gherkin-rule',
      anchor(each.anchor),
      badge(keyword, 'kind'),
      renderTags(tags),
    );
    return block(
      'div',
      'ss-gherkin-rule-head',
      label,
      name && line('div', 'ss-gherkin-rule-name', name),
      description,
    );
  }
  const scenario = { ref: joinRef(view.page.document.ref, each.anchor) };
  const states = [renderTraceBadges(scenario, view.page)].flat();
  const head = joinChildren(
    [name && inline('span', 'ss-card-title', name), badge(keyword, 'kind'), ...states].filter(
      Boolean,
    ),
    ' ',
  );
  return block(
    'div',
    { class: `ss-card ss-gherkin ss-gherkin-${kind}`, id: each.anchor },
    line('div', 'ss-card-head', head, renderTags(tags)),
    description,
    steps.length > 0 && block('ol', 'ss-gherkin-steps', steps.map(renderStep)),
    examples.map(renderExamples),
    renderTraceLinks(scenario, view.page),
  );
}

export function renderGherkin(all: readonly GherkinBlock[], view: DataView): Child {
  return (
    all.length > 0 && [heading(2, 'Scenarios'), all.map((each) => renderGherkinBlock(each, view))]
  );
}
