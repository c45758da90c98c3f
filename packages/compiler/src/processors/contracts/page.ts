import { scalarToText, type JsonObject } from '../../core/json.js';
import { groupBy } from '../../core/order.js';
import {
  badge,
  card,
  code,
  heading,
  hyperlink,
  joinChildren,
  line,
  table,
} from '../../render/elements.js';
import { renderReferringItems } from '../../render/item-parts.js';
import type { Child } from '../../render/markdown/children.js';
import {
  buildLinkFacts,
  renderRecordTable,
  toNamedRecord,
  type DataView,
} from '../artifacts/index.js';
import type { Contract, ContractOperation } from './readers/contract-model.js';

/** A contract with at least this many operations starts with a summary table of them. */
const MIN_OPERATIONS_FOR_OVERVIEW = 6;

function renderCaptionedTable(
  title: string,
  rows: readonly JsonObject[],
  key: string,
  view: DataView,
): Child {
  const records = rows.map((row) => toNamedRecord(row, [key]));
  const first = key === 'status' ? 'Status' : 'Name';
  return (
    rows.length > 0 && [
      line('div', 'ss-artifact-caption', title),
      renderRecordTable(records, view, first),
    ]
  );
}

function renderOperationTitle({ verb, name }: ContractOperation): Child {
  return joinChildren([badge(verb, 'verb'), code(name)].filter(Boolean), ' ');
}

export function renderContract(
  { protocol, operations, schemas }: Contract,
  rest: JsonObject,
  view: DataView,
): Child {
  const { page } = view;
  const { document, spec } = page;
  const links = groupBy(document.artifact?.links ?? [], ({ from }) => from);
  const users = groupBy(spec.edgesTo(document), ({ to }) => to.anchor);
  const overview = operations.map((each) => [
    hyperlink(`#${each.anchor}`, renderOperationTitle(each)),
    scalarToText(each.fields.summary),
  ]);
  const cards = operations.map((operation) => {
    const { anchor, fields, inputs, outputs } = operation;
    const edges = users.get(anchor) ?? [];
    const others = edges.filter(({ kind }) => kind !== 'route' && kind !== 'uses');
    const usedBy = [...new Set(others.map(({ from }) => from.document))];
    return card(
      { kind: 'contract-operation', anchor, title: renderOperationTitle(operation) },
      view.renderRecord(fields, [
        ...buildLinkFacts(links.get(anchor) ?? [], page),
        ['Route of', renderReferringItems(edges, 'route', page)],
        ['Required by', renderReferringItems(edges, 'uses', page)],
        [
          'Used by',
          joinChildren(
            usedBy.map((each) => page.linkTo(each)),
            ' · ',
          ),
        ],
      ]),
      renderCaptionedTable(protocol === 'asyncapi' ? 'Messages' : 'Request', inputs, 'name', view),
      renderCaptionedTable('Responses', outputs, 'status', view),
    );
  });
  return [
    operations.length > 0 && heading(2, 'Operations'),
    operations.length >= MIN_OPERATIONS_FOR_OVERVIEW && table(['Operation', 'Summary'], overview),
    cards,
    schemas.length > 0 && heading(2, 'Schemas'),
    schemas.map(({ anchor, name, fields, properties }) =>
      card(
        { kind: 'contract-schema', anchor, title: code(name) },
        view.renderRecord(fields),
        renderRecordTable(
          properties.map((row) => toNamedRecord(row, ['name'])),
          view,
        ),
      ),
    ),
    view.renderSections(rest),
  ];
}
