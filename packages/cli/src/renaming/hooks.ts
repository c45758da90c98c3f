// Lets a rename follow the markers in code and the lock, which the language server does not know.
import { UsageError } from '@starspec/compiler/base';
import type { Finding } from '@starspec/compiler/core';
import type {
  FileRewrite,
  RenameHooks,
  RenameMention,
  RenamePreview,
  Snapshot,
} from '@starspec/lsp';
import { matchNewlines } from '../disk/newlines.js';

export function refuseBecauseOf({ file, line, message, hint }: Finding, reason: string): never {
  throw new UsageError(`${reason} ${file}:${line}: ${message}`, hint);
}

async function findMentions({ spec, open }: Snapshot): Promise<RenameMention[]> {
  const { linkMarkers, scanWithUnsavedTexts } = await import('@starspec/trace');
  const texts = new Map([...open].map(([file, { text }]) => [file, text]));
  const { markers, findings } = await scanWithUnsavedTexts(spec, texts);
  if (findings[0]) refuseBecauseOf(findings[0], 'A marker could be missed.');
  return linkMarkers(markers, spec).links.flatMap(({ marker: { file, at, text }, ref }) => {
    const to = spec.find(ref);
    return to ? { path: file, at, text, to } : [];
  });
}

async function rewriteRecords(preview: RenamePreview, snapshot: Snapshot): Promise<FileRewrite[]> {
  const { carryLock, formatLock, LOCK_FILE, parseLock, readLock } = await import('@starspec/trace');
  const { text: old } = snapshot.text(LOCK_FILE);
  const { lock, readError } = snapshot.open.has(LOCK_FILE)
    ? parseLock(old)
    : readLock(snapshot.spec.config.root);
  if (readError) refuseBecauseOf(readError, 'The lock cannot follow the rename.');
  const { lock: carried, dropped } = await carryLock(lock, preview);
  const text = formatLock(carried);
  if (text === formatLock(lock)) return [];
  const byteOrderMark = old.startsWith('\ufeff') ? '\ufeff' : '';
  return [{ path: LOCK_FILE, text: byteOrderMark + matchNewlines(text, old), dropped }];
}

export const RENAME_HOOKS: RenameHooks = { findMentions, rewriteRecords };
