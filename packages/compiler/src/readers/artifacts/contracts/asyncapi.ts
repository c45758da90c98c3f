import { listOf, textOfScalar, type JsonObject } from '../../../core/json.js';
import { childOf, omit } from '../data.js';
import type { Operations } from './operations.js';
import { partAt, partsOf, refOf, type Part } from './references.js';

function messageRows(messages: Part[], label: string, operations: Operations): JsonObject[] {
  return messages.map((message) => {
    const { path, value } = operations.references.follow(message);
    const key =
      refOf(message) !== undefined || path.at(-2) === 'messages' ? path.at(-1) : undefined;
    const name = textOfScalar(childOf(value, 'name')) ?? key;
    const row = operations.row(message, 'payload', `${name ?? label} payload`);
    return name === undefined ? row : { name, ...row };
  });
}

/** Version 2 puts `publish` and `subscribe` inside each channel. */
function readChannels(operations: Operations): void {
  const { references } = operations;
  for (const [key, written] of partsOf(partAt(references.root, 'channels'))) {
    const channel = references.follow(written, false);
    const name = String(key);
    for (const verb of ['publish', 'subscribe']) {
      const part = partAt(channel, verb);
      if (!part.value) continue;
      const message = partAt(part, 'message');
      const options = partsOf(partAt(message, 'oneOf')).map(([, option]) => option);
      operations.add([part, channel], {
        verb,
        name,
        aliases: listOf(textOfScalar(childOf(part.value, 'operationId'))),
        fields: omit(part.value, 'message'),
        inputs: messageRows(
          options.length > 0 || !message.value ? options : [message],
          name,
          operations,
        ),
      });
      references.use(part);
    }
  }
}

/** Version 3 lists the operations apart, each pointing at its channel. */
function readOperations(operations: Operations): void {
  const { references } = operations;
  for (const [key, written] of partsOf(partAt(references.root, 'operations'))) {
    const part = references.follow(written);
    const channel = references.follow(partAt(part, 'channel'), false);
    const id = String(key);
    const channelId = refOf(channel) ?? String(channel.path.at(-1));
    const name = textOfScalar(childOf(channel.value, 'address')) ?? channelId;
    const own = partsOf(partAt(part, 'messages'));
    const messages = (own.length > 0 ? own : partsOf(partAt(channel, 'messages'))).map(
      ([, each]) => each,
    );
    messages.forEach((message) => references.use(message));
    operations.add([part, channel], {
      verb: textOfScalar(childOf(part.value, 'action')),
      name,
      aliases: [channelId, id],
      fields: { operationId: id, ...omit(part.value, 'action', 'channel', 'messages') },
      inputs: messageRows(messages, id, operations),
    });
    references.use(written);
    if (Object.keys(omit(channel.value, 'address', 'messages')).length === 0)
      references.use(partAt(channel, 'address'));
  }
}

export function readAsyncApi(operations: Operations): void {
  readChannels(operations);
  readOperations(operations);
}
