import { hash } from 'node:crypto';
import { posix } from 'node:path';
import type { Config } from '../core/config.js';
import { crash, locate, type Problem } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import { isInside } from '../core/paths.js';
import { FILE_START } from '../core/position.js';
import type { FileResult, ReadContext, Reader, SourceFile } from '../core/reader.js';
import type { Registry } from '../core/registry.js';
import { SourceError, type Source } from '../core/source.js';
import { decode, type Decoded } from './decode.js';
import type { Guides } from './guides.js';

export interface Surroundings {
  config: Config;
  registry: Registry;
  source: Source;
  guides: Guides;
  cache: { get(path: string): FileResult | undefined } | undefined;
}

export function readerOf(path: string, registry: Registry): Reader | undefined {
  return registry.readers.get(posix.extname(path).toLowerCase());
}

function load(read: () => Uint8Array): Decoded {
  try {
    return decode(read());
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { code, message, hint } = error;
    return { problem: { code, at: FILE_START, message, hint } };
  }
}

/** Whether a file's place, name or front matter could make it part of the journal. */
function mayBeJournal({ path, text }: SourceFile, registry: Registry): boolean {
  const declared = /^type:\s*["']?([\w-]+)/im.exec(text)?.[1] ?? '';
  if (registry.typeNamed(declared)) return registry.typeNamed(declared)?.journal === true;
  return [...registry.types.values()].some(
    ({ journal, name, plural }) =>
      journal && (path.includes(`.${name}.`) || path.split('/').includes(plural)),
  );
}

function stampOf(path: string, texts: readonly Decoded[]): string {
  let all = path;
  for (const { text = '\0', problem } of texts) all += `\0${problem?.message ?? ''}\0${text}`;
  return hash('sha1', all, 'base64url');
}

/** What an earlier compile made of a file, if neither it nor what it drew in has changed. */
function recall(path: string, own: Decoded, around: Surroundings): FileResult | undefined {
  const { config, source, guides, cache } = around;
  const kept = cache?.get(path);
  const others = (kept?.dependencies ?? []).map((other) =>
    load(() => (isInside(other, config.instructionsDir) ? guides : source).read(other)),
  );
  return kept && kept.document?.stamp === stampOf(path, [own, ...others]) ? kept : undefined;
}

/** Reads one source file, or with `instruction` one guide. It never throws. */
export async function readFile(
  path: string,
  around: Surroundings,
  instruction?: string,
): Promise<FileResult> {
  const { config, registry, source, guides } = around;
  const problems: Problem[] = [];
  const dependencies = new Map<string, Decoded>();
  const drawIn = (other: string, from: Pick<Source, 'read'>): Decoded => {
    const decoded = load(() => from.read(other));
    dependencies.set(other, decoded);
    return decoded;
  };
  let document: Document | undefined;
  try {
    const own = load(() => (instruction ? guides : source).read(path));
    const kept = recall(path, own, around);
    if (kept) return kept;
    const { text, problem } = own;
    const file = { path, text: text ?? '', instruction };
    const context: ReadContext = {
      config,
      registry,
      report: (found) => void (text !== undefined && problems.push(found)),
      readText(other, report) {
        const { text: content, problem: fault } = drawIn(other, source);
        if (fault && source.kind(other)) report?.({ ...fault, at: { ...fault.at, file: other } });
        return content;
      },
      readInstruction(name) {
        for (const candidate of guides.pathsOf(name)) {
          const guide = drawIn(candidate, guides).text;
          if (guide !== undefined) return { path: candidate, text: guide, instruction: name };
        }
        return undefined;
      },
    };
    if (config.mode !== 'journal' || mayBeJournal(file, registry)) {
      document = await readerOf(path, registry)?.read(file, context);
      // What is wrong with a file that is no document does not concern the spec.
      const meant = document !== undefined || /\.mdoc$/i.test(path);
      if (problem && meant) problems.unshift(problem);
      if (document && text === undefined) document.broken = true;
      if (document) document.stamp = stampOf(path, [own, ...dependencies.values()]);
    }
  } catch (error) {
    problems.push(crash('Reading the file', error));
  }
  const findings = problems.map((problem) => locate(path, problem));
  return { path, document, findings, dependencies: [...dependencies.keys()] };
}
