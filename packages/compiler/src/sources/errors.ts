import { MAX_FILE_BYTES } from '../core/limits.js';
import { SourceError } from '../core/source.js';

const MEGABYTE = 1024 * 1024;

export function assertWithinSizeLimit(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const size = Math.ceil((bytes / MEGABYTE) * 10) / 10;
  throw new SourceError(
    `The file is ${size} MB, over the limit of ${MAX_FILE_BYTES / MEGABYTE} MB.`,
    'Split it, or add it to "ignore" in the config.',
    'limit-exceeded',
  );
}

export function createMissingFileError(): SourceError {
  return new SourceError(
    'The file does not exist, or is a link that leads nowhere.',
    'Check its name and letter case, or fix the link.',
  );
}

export function createOutsideProjectError(): SourceError {
  return new SourceError(
    'The path leads outside the project.',
    'Move the file into the project, or choose a wider project folder with --root.',
  );
}
