import {
  anchor,
  badge,
  block,
  blocks,
  fence,
  heading,
  inline,
  joined,
  line,
  type Child,
} from '../../../core/elements.js';
import type {
  GherkinBlock,
  GherkinExamples,
  GherkinStep,
  Grid,
} from '../../../readers/artifacts/artifact.js';
import type { DataView } from './data-view.js';

/** Quoted values and an outline's placeholders stand out from the words around them. */
function stepText(text: string): Child {
  return text.split(/("[^"]*"|<[^<>\s][^<>]*>)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return inline(
      'span',
      piece.startsWith('"') ? 'ss-gherkin-value' : 'ss-gherkin-placeholder',
      piece,
    );
  });
}

function tableOf([head, ...rows]: Grid = []): Child {
  if (!head) return [];
  const row = (cell: 'th' | 'td', texts: string[]): Child =>
    block(
      'tr',
      {},
      texts.map((text) => line(cell, {}, text)),
    );
  return block(
    'table',
    'ss-gherkin-table',
    block('thead', {}, row('th', head)),
    rows.length > 0 &&
      block(
        'tbody',
        {},
        rows.map((texts) => row('td', texts)),
      ),
  );
}

function stepOf({ keyword, text, table, docString }: GherkinStep): Child {
  const words = [
    inline('span', 'ss-gherkin-keyword', keyword.trim()),
    ' ',
    inline('span', {}, stepText(text)),
  ];
  const language = /^[a-z\d]+$/.exec(docString?.mediaType.split('/').at(-1) ?? '')?.[0] ?? 'text';
  return block(
    'li',
    {},
    line('div', 'ss-gherkin-step', words),
    tableOf(table),
    docString && fence(docString.content, language),
  );
}

function tagsOf(tags: readonly string[]): Child {
  return tags.map((tag) => [' ', badge(`@${tag}`, 'tag')]);
}

function examplesOf({ keyword, name, description, tags, table }: GherkinExamples): Child {
  const title = line(
    'div',
    'ss-gherkin-examples',
    name ? `${keyword}: ${name}` : keyword,
    tagsOf(tags),
  );
  return [title, description, tableOf(table)];
}

function blockOf(each: GherkinBlock, view: DataView): Child {
  const { kind, keyword, name, tags, steps, examples } = each;
  const description = blocks(each.description && view.text(each.description, 'description'));
  if (kind === 'rule') {
    const label = line(
      'div',
      'ss-gherkin-rule',
      anchor(each.anchor),
      badge(keyword, 'kind'),
      tagsOf(tags),
    );
    return block(
      'div',
      'ss-gherkin-rule-head',
      label,
      name && line('div', 'ss-gherkin-rule-name', name),
      description,
    );
  }
  const head = joined(
    [name && inline('span', 'ss-card-title', name), badge(keyword, 'kind')].filter(Boolean),
    ' ',
  );
  return block(
    'div',
    { class: `ss-card ss-gherkin ss-gherkin-${kind}`, id: each.anchor },
    line('div', 'ss-card-head', head, tagsOf(tags)),
    description,
    steps.length > 0 && block('ol', 'ss-gherkin-steps', steps.map(stepOf)),
    examples.map(examplesOf),
  );
}

export function gherkinView(all: readonly GherkinBlock[], view: DataView): Child {
  return all.length > 0 && [heading(2, 'Scenarios'), all.map((each) => blockOf(each, view))];
}
