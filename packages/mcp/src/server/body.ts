import type { IncomingMessage } from 'node:http';
import { getErrorMessage } from '@starspec/compiler/base';
import { HttpError } from './http-error.js';

const MAX_BODY_BYTES = 1024 * 1024;
const PARSE_ERROR = -32700;

function createTooLargeError(): HttpError {
  return new HttpError(413, 'The request body is larger than the limit of 1 MB.');
}

/**
 * Data past the limit is read and discarded, because a client whose connection is cut never sees
 * the error response.
 */
function readBody(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES) reject(createTooLargeError());
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      if (size > MAX_BODY_BYTES) return;
      size += chunk.length;
      if (size > MAX_BODY_BYTES) reject(createTooLargeError());
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', reject);
  });
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = new TextDecoder().decode(await readBody(request));
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = `The request body is not valid JSON: ${getErrorMessage(error)}`;
    throw new HttpError(400, message, {}, PARSE_ERROR);
  }
}
