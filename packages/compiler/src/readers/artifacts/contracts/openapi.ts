import { listOf, textOfScalar, type JsonObject } from '../../../core/json.js';
import { uniqueBy } from '../../../core/order.js';
import { childOf, omit } from '../data.js';
import { HTTP_METHODS } from '../link-text.js';
import type { Operations } from './operations.js';
import { partAt, partsOf, type Part } from './references.js';

/** The paths of the servers, which a route may or may not start with. */
function basePaths(root: Part): string[] {
  const urls = listOf(childOf(root.value, 'servers')).map((server) => childOf(server, 'url'));
  return [...urls, childOf(root.value, 'basePath')]
    .map(
      (url) =>
        textOfScalar(url)
          ?.replace(/^[^/]*\/\/[^/]*/, '')
          .replace(/\/$/, '') ?? '',
    )
    .filter((path) => path.startsWith('/'));
}

/** A request body or a response: a row for each of its media types. */
function bodyRows(written: Part, name: string, operations: Operations): JsonObject[] {
  const body = operations.references.follow(written);
  if (typeof body.value === 'string') return [{ description: body.value }];
  const own = operations.row({ ...body, value: omit(body.value, 'content') }, 'schema', name);
  const media = partsOf(partAt(body, 'content')).map(([type, part], index) => ({
    ...operations.row(part, 'schema', index === 0 ? name : `${name} (${type})`),
    ...(index === 0 && own),
    media: type,
  }));
  return media.length > 0 ? media : [own];
}

function readPath(path: string, item: Part, aliases: string[], operations: Operations): boolean {
  const methods = partsOf(item).filter(([key]) => HTTP_METHODS.includes(String(key).toLowerCase()));
  const shared = omit(item.value, 'parameters', ...methods.map(([key]) => String(key)));
  for (const [method, written] of methods) {
    const part = operations.references.follow(written);
    const verb = String(method).toUpperCase();
    const id = textOfScalar(childOf(part.value, 'operationId'));
    const label = id ?? `${verb} ${path}`;
    const parameters = [part, item]
      .flatMap((each) => partsOf(partAt(each, 'parameters')))
      .map(([index, parameter]) =>
        operations.row(parameter, 'schema', `${label} parameter ${index}`),
      );
    const body = partAt(part, 'requestBody');
    const own = omit(part.value, 'parameters', 'requestBody', 'responses');
    const overridden = Object.keys(own).filter((key) => key in shared && !key.startsWith('x-'));
    operations.add([part, item], {
      verb,
      name: path,
      aliases: [...aliases, ...listOf(id)],
      fields: {
        ...shared,
        ...own,
        ...Object.fromEntries(overridden.map((key) => [`path-${key}`, shared[key] ?? null])),
      },
      inputs: [
        ...uniqueBy(parameters, (row) => JSON.stringify([row.name, row.in, row.$ref])),
        ...(body.value ? bodyRows(body, `${label} request`, operations) : []).map((row) => ({
          in: 'body',
          ...row,
        })),
      ],
      outputs: partsOf(partAt(part, 'responses')).flatMap(([status, response]) =>
        bodyRows(response, `${label} ${status}`, operations).map((row) => ({ status, ...row })),
      ),
    });
  }
  return methods.length > 0;
}

export function readOpenApi(operations: Operations): void {
  const { references } = operations;
  const bases = basePaths(references.root);
  for (const section of ['paths', 'webhooks']) {
    for (const [path, item] of partsOf(partAt(references.root, section))) {
      const aliases = bases.map((base) => `${base}${path}`);
      if (readPath(String(path), references.follow(item), aliases, operations))
        references.use(item);
    }
  }
}
