import { defineAggregate } from '../../core/aggregate-processor.js';
import { summarise, type Diagnostic, type Summary } from '../../core/diagnostic.js';
import { groupBy } from '../../core/order.js';
import { formatCount } from '../../core/words.js';
import type { ContentBuilder } from '../../render/content-builder.js';
import { badge, block, card, code, heading } from '../../render/elements.js';
import { stats } from '../../render/layout.js';
import { toBlockContent, type Child } from '../../render/markdown/children.js';

const MAX_SHOWN = 500;

function renderDiagnosticCard(diagnostic: Diagnostic): Child {
  const { severity, file, line, column, message, hint } = diagnostic;
  return card(
    {
      kind: 'diagnostic',
      title: message,
      badges: [badge(severity, 'severity'), badge(diagnostic.code, 'code')],
      attributes: { 'data-severity': severity },
    },
    toBlockContent(hint),
    block('div', 'ss-note', code(`${file}:${line}:${column}`)),
  );
}

function renderReport(
  { documents, errors, warnings, diagnostics }: Summary,
  page: ContentBuilder,
): Child {
  // Errors are sorted first, so that warnings are the first to be dropped from a list that is too
  // long.
  const shown = diagnostics
    .toSorted((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'))
    .slice(0, MAX_SHOWN);
  const rest = diagnostics.length - shown.length;
  return [
    stats([
      [documents, 'document'],
      [errors, 'error'],
      [warnings, 'warning'],
    ]),
    shown.length === 0 &&
      card(
        { kind: 'all-clear', title: 'All clear' },
        'What this site shows has no error and no warning.',
      ),
    [...groupBy(shown, ({ file }) => file)].map(([file, group]) => {
      const document = page.spec.documentAt(file);
      return [heading(2, document ? page.linkTo(document) : file), group.map(renderDiagnosticCard)];
    }),
    rest > 0 && [code('starspec check'), ` lists ${formatCount(rest, 'more diagnostic')}.`],
  ];
}

/**
 * The aggregate's only entry is the whole report, so that a spec without diagnostics still gets the
 * page.
 */
export const statusAggregate = defineAggregate<Summary>({
  id: 'status',
  title: 'System Status',
  description: 'What the compiler found when it last checked the spec.',
  collect: (spec) => [summarise(spec.documents.length, spec.findings)],
  render: (summaries, page) =>
    toBlockContent(summaries.map((summary) => renderReport(summary, page))),
  bundle: (summaries, spec) =>
    summaries
      .flatMap((summary) => summary.diagnostics)
      .map(({ severity, code, file, line, column, message, hint }) => ({
        sourceId: spec.documentAt(file)?.ref ?? `file/${file}`,
        severity,
        code,
        file,
        line,
        column,
        message,
        hint,
      })),
});
