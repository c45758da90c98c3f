import {
  badge,
  card,
  code,
  heading,
  hyperlink,
  joined,
  line,
  table,
  type Child,
} from '../../../core/elements.js';
import { textOfScalar, type JsonObject } from '../../../core/json.js';
import { groupBy } from '../../../core/order.js';
import type { Contract, Operation } from '../../../readers/artifacts/artifact.js';
import type { DataView } from './data-view.js';
import { linkFacts } from './links.js';
import { named, recordTable } from './record-table.js';

/** From this many operations on, a list of them comes first. */
const OVERVIEW_FROM = 6;

function rowsUnder(title: string, rows: readonly JsonObject[], key: string, view: DataView): Child {
  const records = rows.map((row) => named(row, [key]));
  const first = key === 'status' ? 'Status' : 'Name';
  return (
    rows.length > 0 && [
      line('div', 'ss-artifact-caption', title),
      recordTable(records, view, first),
    ]
  );
}

function titleOf({ verb, name }: Operation): Child {
  return joined([badge(verb, 'verb'), code(name)].filter(Boolean), ' ');
}

export function contractView(
  { protocol, operations, schemas }: Contract,
  rest: JsonObject,
  view: DataView,
): Child {
  const { page } = view;
  const { document, spec } = page;
  const links = groupBy(document.artifact?.links ?? [], ({ from }) => from);
  const users = groupBy(spec.edgesTo(document), ({ to }) => to.anchor);
  const overview = operations.map((each) => [
    hyperlink(`#${each.anchor}`, titleOf(each)),
    textOfScalar(each.fields.summary),
  ]);
  const cards = operations.map((operation) => {
    const { anchor, fields, inputs, outputs } = operation;
    const usedBy = [...new Set(users.get(anchor)?.map(({ from }) => from.document))];
    return card(
      { kind: 'contract-operation', anchor, title: titleOf(operation) },
      view.record(fields, [
        ...linkFacts(links.get(anchor) ?? [], page),
        [
          'Used by',
          joined(
            usedBy.map((each) => page.linkTo(each)),
            ' · ',
          ),
        ],
      ]),
      rowsUnder(protocol === 'asyncapi' ? 'Messages' : 'Request', inputs, 'name', view),
      rowsUnder('Responses', outputs, 'status', view),
    );
  });
  return [
    operations.length > 0 && heading(2, 'Operations'),
    operations.length >= OVERVIEW_FROM && table(['Operation', 'Summary'], overview),
    cards,
    schemas.length > 0 && heading(2, 'Schemas'),
    schemas.map(({ anchor, name, fields, properties }) =>
      card(
        { kind: 'contract-schema', anchor, title: code(name) },
        view.record(fields),
        recordTable(
          properties.map((row) => named(row, ['name'])),
          view,
        ),
      ),
    ),
    view.sections(rest),
  ];
}
