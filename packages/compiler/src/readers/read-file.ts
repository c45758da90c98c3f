import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Config } from '../core/config.js';
import { crash, locate, type Problem } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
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
  cache: { get(path: string, stamp: string): Document | undefined } | undefined;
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

/** Reads one source file, or with `instruction` one guide. It never throws. */
export async function readFile(
  path: string,
  { config, registry, source, guides, cache }: Surroundings,
  instruction?: string,
): Promise<FileResult> {
  const problems: Problem[] = [];
  const dependencies = new Set<string>();
  const hash = createHash('sha1').update(path);
  const stamped = (decoded: Decoded): Decoded => {
    hash.update(`\0${decoded.text ?? '\0'}`);
    return decoded;
  };
  let document: Document | undefined;
  try {
    const { text, problem } = stamped(load(() => (instruction ? guides : source).read(path)));
    const kept = problem ? undefined : cache?.get(path, hash.copy().digest('base64url'));
    if (kept) return { path, document: kept, findings: [], dependencies: [] };
    const file = { path, text: text ?? '', instruction };
    const context: ReadContext = {
      config,
      registry,
      report: (found) => void (text !== undefined && problems.push(found)),
      readText(other, report) {
        dependencies.add(other);
        const { text: content, problem: fault } = stamped(load(() => source.read(other)));
        if (fault && source.kind(other)) report?.({ ...fault, at: { ...fault.at, file: other } });
        return content;
      },
      readInstruction(name) {
        for (const candidate of guides.pathsOf(name)) {
          dependencies.add(candidate);
          const guide = stamped(load(() => guides.read(candidate))).text;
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
      if (document) document.stamp = hash.digest('base64url');
    }
  } catch (error) {
    problems.push(crash('Reading the file', error));
  }
  const findings = problems.map((problem) => locate(path, problem));
  return { path, document, findings, dependencies: [...dependencies] };
}
