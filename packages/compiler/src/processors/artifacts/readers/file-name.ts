import { posix } from 'node:path';
import type { Registry } from '../../../core/registry.js';

const TYPE_ALIASES = new Map([
  ['lifecycle', 'model'],
  ['map', 'journey-map'],
]);

/** Returns the type that a declared name or a file's suffix stands for. */
export function resolveTypeName(name: string, registry: Registry): string | undefined {
  const word = name.toLowerCase().replace(/[_ ]/g, '-');
  const type = registry.typeNamed(word);
  return TYPE_ALIASES.get(word) ?? (type?.readerOnly ? undefined : type?.name);
}

/**
 * Splits a file name such as `loan.model.yaml` into its stem and its type suffix, and drops the
 * extension.
 */
export function splitFileName(path: string, registry: Registry): { stem: string; type?: string } {
  const { name } = posix.parse(path.normalize('NFC'));
  const dot = name.lastIndexOf('.');
  const type = dot > 0 ? resolveTypeName(name.slice(dot + 1), registry) : undefined;
  return type ? { stem: name.slice(0, dot), type } : { stem: name };
}

/** Replaces the characters that are not allowed in a reference, a path or a URL. */
export function toArtifactId(text: string): string {
  const id = text.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[-.]+|[-.]+$/g, '');
  return id.replace(/\.{2,}/g, '.') || Buffer.from(text).toString('hex');
}
