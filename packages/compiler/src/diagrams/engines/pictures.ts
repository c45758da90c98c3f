import { DrawError } from '../model/drawing.js';

/** Returns a warning for the first line that uses an image, because diagrams never load images. */
export function findImageOmissions(source: string, imagePattern: RegExp): DrawError[] {
  const index = source.split('\n').findIndex((line) => imagePattern.test(line));
  const hint = 'Use a shape and a label instead, or show the picture with a Markdown image.';
  const message = 'a diagram loads no pictures from files or the network';
  return index === -1 ? [] : [new DrawError(message, index + 1, 'unsupported', hint)];
}
