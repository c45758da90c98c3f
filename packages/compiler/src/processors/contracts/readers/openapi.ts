import { scalarToText, toArray, type JsonObject } from '../../../core/json.js';
import { uniqueBy } from '../../../core/order.js';
import { getJsonChild, omit } from '../../artifacts/index.js';
import { HTTP_METHODS } from '../../domains/index.js';
import type { OperationCollector } from './operation-collector.js';
import { getContractEntries, getContractNode, type ContractNode } from './ref-resolver.js';

/** Returns the base paths of the servers. A route may be written with or without one. */
function getBasePaths(root: ContractNode): string[] {
  const urls = toArray(getJsonChild(root.value, 'servers')).map((server) =>
    getJsonChild(server, 'url'),
  );
  return [...urls, getJsonChild(root.value, 'basePath')]
    .map(
      (url) =>
        scalarToText(url)
          ?.replace(/^[^/]*\/\/[^/]*/, '')
          .replace(/\/$/, '') ?? '',
    )
    .filter((path) => path.startsWith('/'));
}

/** Returns a row for each media type of a request body or a response. */
function toBodyRows(
  written: ContractNode,
  name: string,
  operations: OperationCollector,
): JsonObject[] {
  const body = operations.references.follow(written);
  if (typeof body.value === 'string') return [{ description: body.value }];
  const own = operations.toRow({ ...body, value: omit(body.value, 'content') }, 'schema', name);
  const media = getContractEntries(getContractNode(body, 'content')).map(([type, part], index) => ({
    ...operations.toRow(part, 'schema', index === 0 ? name : `${name} (${type})`),
    ...(index === 0 && own),
    media: type,
  }));
  return media.length > 0 ? media : [own];
}

function readPath(
  path: string,
  item: ContractNode,
  aliases: string[],
  operations: OperationCollector,
): boolean {
  const methods = getContractEntries(item).filter(([key]) =>
    HTTP_METHODS.includes(String(key).toLowerCase()),
  );
  const shared = omit(item.value, 'parameters', ...methods.map(([key]) => String(key)));
  for (const [method, written] of methods) {
    const part = operations.references.follow(written);
    const verb = String(method).toUpperCase();
    const id = scalarToText(getJsonChild(part.value, 'operationId'));
    const label = id ?? `${verb} ${path}`;
    const parameters = [part, item]
      .flatMap((each) => getContractEntries(getContractNode(each, 'parameters')))
      .map(([index, parameter]) =>
        operations.toRow(parameter, 'schema', `${label} parameter ${index}`),
      );
    const body = getContractNode(part, 'requestBody');
    const own = omit(part.value, 'parameters', 'requestBody', 'responses');
    const overridden = Object.keys(own).filter((key) => key in shared && !key.startsWith('x-'));
    operations.add([part, item], {
      verb,
      name: path,
      aliases: [...aliases, ...toArray(id)],
      fields: {
        ...shared,
        ...own,
        ...Object.fromEntries(overridden.map((key) => [`path-${key}`, shared[key] ?? null])),
      },
      inputs: [
        ...uniqueBy(parameters, (row) => JSON.stringify([row.name, row.in, row.$ref])),
        ...(body.value ? toBodyRows(body, `${label} request`, operations) : []).map((row) => ({
          in: 'body',
          ...row,
        })),
      ],
      outputs: getContractEntries(getContractNode(part, 'responses')).flatMap(
        ([status, response]) =>
          toBodyRows(response, `${label} ${status}`, operations).map((row) => ({ status, ...row })),
      ),
    });
  }
  return methods.length > 0;
}

export function readOpenApi(operations: OperationCollector): void {
  const { references } = operations;
  const bases = getBasePaths(references.root);
  for (const section of ['paths', 'webhooks']) {
    for (const [path, item] of getContractEntries(getContractNode(references.root, section))) {
      const aliases = bases.map((base) => `${base}${path}`);
      if (readPath(String(path), references.follow(item), aliases, operations))
        references.use(item);
    }
  }
}
