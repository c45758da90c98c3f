import { DrawError } from './drawing.js';

/** A warning for the first line that asks for a picture, since none is ever loaded. */
export function picturesIn(source: string, request: RegExp): DrawError[] {
  const index = source.split('\n').findIndex((line) => request.test(line));
  const hint = 'Use a shape and a label instead, or show the picture with a Markdown image.';
  const message = 'a diagram loads no pictures from files or the network';
  return index === -1 ? [] : [new DrawError(message, index + 1, 'unsupported', hint)];
}
