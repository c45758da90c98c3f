import { posix } from 'node:path';
import type { Registry } from '../../core/registry.js';

const OTHER_NAMES = new Map([
  ['lifecycle', 'model'],
  ['map', 'journey-map'],
]);

/** The type that a declared name or a file's suffix stands for. */
export function typeCalled(name: string, registry: Registry): string | undefined {
  const word = name.toLowerCase().replace(/[_ ]/g, '-');
  return OTHER_NAMES.get(word) ?? registry.typeNamed(word)?.name;
}

/** A file's name less its extension, and the type suffix split off: `loan.model.yaml`. */
export function splitName(path: string, registry: Registry): { stem: string; type?: string } {
  const { name } = posix.parse(path.normalize('NFC'));
  const dot = name.lastIndexOf('.');
  const type = dot > 0 ? typeCalled(name.slice(dot + 1), registry) : undefined;
  return type ? { stem: name.slice(0, dot), type } : { stem: name };
}

/** Text less the characters that cannot stand in a reference, a path or a URL. */
export function asId(text: string): string {
  const id = text.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[-.]+|[-.]+$/g, '');
  return id.replace(/\.{2,}/g, '.') || Buffer.from(text).toString('hex');
}
