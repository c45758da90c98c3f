import { scalarToText, toArray, type JsonObject } from '../../../core/json.js';
import { getJsonChild, omit } from '../../artifacts/index.js';
import type { OperationCollector } from './operation-collector.js';
import {
  getContractEntries,
  getContractNode,
  getRefString,
  type ContractNode,
} from './ref-resolver.js';

function toMessageRows(
  messages: ContractNode[],
  label: string,
  operations: OperationCollector,
): JsonObject[] {
  return messages.map((message) => {
    const { path, value } = operations.references.follow(message);
    const key =
      getRefString(message) !== undefined || path.at(-2) === 'messages' ? path.at(-1) : undefined;
    const name = scalarToText(getJsonChild(value, 'name')) ?? key;
    const row = operations.toRow(message, 'payload', `${name ?? label} payload`);
    return name === undefined ? row : { name, ...row };
  });
}

/** AsyncAPI 2 puts `publish` and `subscribe` inside each channel. */
function readChannels(operations: OperationCollector): void {
  const { references } = operations;
  for (const [key, written] of getContractEntries(getContractNode(references.root, 'channels'))) {
    const channel = references.follow(written, false);
    const name = String(key);
    for (const verb of ['publish', 'subscribe']) {
      const part = getContractNode(channel, verb);
      if (!part.value) continue;
      const message = getContractNode(part, 'message');
      const options = getContractEntries(getContractNode(message, 'oneOf')).map(
        ([, option]) => option,
      );
      operations.add([part, channel], {
        verb,
        name,
        aliases: toArray(scalarToText(getJsonChild(part.value, 'operationId'))),
        fields: omit(part.value, 'message'),
        inputs: toMessageRows(
          options.length > 0 || !message.value ? options : [message],
          name,
          operations,
        ),
      });
      references.use(part);
    }
  }
}

/** AsyncAPI 3 lists the operations separately, and each one points at its channel. */
function readOperations(operations: OperationCollector): void {
  const { references } = operations;
  for (const [key, written] of getContractEntries(getContractNode(references.root, 'operations'))) {
    const part = references.follow(written);
    const channel = references.follow(getContractNode(part, 'channel'), false);
    const id = String(key);
    const channelId = getRefString(channel) ?? String(channel.path.at(-1));
    const name = scalarToText(getJsonChild(channel.value, 'address')) ?? channelId;
    const own = getContractEntries(getContractNode(part, 'messages'));
    const messages = (
      own.length > 0 ? own : getContractEntries(getContractNode(channel, 'messages'))
    ).map(([, each]) => each);
    messages.forEach((message) => references.use(message));
    operations.add([part, channel], {
      verb: scalarToText(getJsonChild(part.value, 'action')),
      name,
      aliases: [channelId, id],
      fields: { operationId: id, ...omit(part.value, 'action', 'channel', 'messages') },
      inputs: toMessageRows(messages, id, operations),
    });
    references.use(written);
    if (Object.keys(omit(channel.value, 'address', 'messages')).length === 0)
      references.use(getContractNode(channel, 'address'));
  }
}

export function readAsyncApi(operations: OperationCollector): void {
  readChannels(operations);
  readOperations(operations);
}
