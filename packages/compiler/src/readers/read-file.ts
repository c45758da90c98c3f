import { hash } from 'node:crypto';
import type { Config } from '../core/config.js';
import { toFinding, toInternalError, type Problem } from '../core/diagnostic.js';
import type { Document } from '../core/document.js';
import { isInside } from '../core/paths.js';
import { FILE_START } from '../core/position.js';
import type { FileContext, FileResult, ReadContext, Reader, SourceFile } from '../core/reader.js';
import type { Registry } from '../core/registry.js';
import { SourceError, type Source } from '../core/source.js';
import type { Guides } from '../sources/guides.js';
import { decode, type DecodeResult } from './decode.js';
import { createReadContext } from './helpers/read-context.js';
import { validateDocument } from './validate-document.js';

export interface ReadEnvironment {
  config: Config;
  registry: Registry;
  source: Source;
  guides: Guides;
  /** Lists the discovered files at any depth of a folder. */
  listFiles(folder: string): string[];
  cache: { get(path: string): FileResult | undefined } | undefined;
}

function load(read: () => Uint8Array): DecodeResult {
  try {
    return decode(read());
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { code, message, hint } = error;
    return { problem: { code, at: FILE_START, message, hint } };
  }
}

/** Whether a file's folder, name or front matter could make it part of the journal. */
function mayBeJournal({ path, text }: SourceFile, registry: Registry): boolean {
  const declared = /^type:\s*["']?([\w-]+)/im.exec(text)?.[1] ?? '';
  if (registry.typeNamed(declared)) return registry.typeNamed(declared)?.journal === true;
  // Any Markdown file may be a post.
  if (/\.md$/i.test(path)) return true;
  return [...registry.types.values()].some(
    ({ journal, name, plural }) =>
      journal && (path.includes(`.${name}.`) || path.split('/').includes(plural)),
  );
}

function hashSources(path: string, texts: readonly DecodeResult[]): string {
  let all = path;
  for (const { text = '\0', problem } of texts) all += `\0${problem?.message ?? ''}\0${text}`;
  return hash('sha1', all, 'base64url');
}

function toListing(paths: readonly string[]): DecodeResult {
  return { text: paths.join('\n') };
}

/**
 * Returns the result of an earlier compile, if neither the file nor its dependencies have changed.
 */
function findCachedResult(
  path: string,
  loadOwn: () => DecodeResult,
  environment: ReadEnvironment,
): FileResult | undefined {
  const { config, source, guides, cache } = environment;
  const cached = cache?.get(path);
  if (!cached) return undefined;
  const others = cached.dependencies.map((other) =>
    other.endsWith('/')
      ? toListing(environment.listFiles(other.slice(0, -1)))
      : load(() => (isInside(other, config.instructionsDir) ? guides : source).read(other)),
  );
  return cached.stamp === hashSources(path, [loadOwn(), ...others]) ? cached : undefined;
}

interface Outcome {
  document?: Document;
  /** Whether the file may belong to the spec, even if no document came of it. */
  isSpecFile: boolean;
  /** Set for a document that journal mode does not publish. Its problems are not reported. */
  isLeftOut?: true;
}

/** Offers a file to each reader in turn, until one returns a document. */
async function runReaders(
  file: SourceFile,
  readers: readonly Reader[],
  context: ReadContext,
): Promise<Outcome> {
  const { config, registry } = context;
  let isSpecFile = false;
  for (const reader of readers) {
    // Only a plugin's reader can tell which type its file has, so it is always asked.
    const isPlugin = config.plugins.some((plugin) => plugin.readers?.includes(reader));
    if (!isPlugin && config.mode === 'journal' && !mayBeJournal(file, registry)) continue;
    // A plugin's reader may pass a file on only because it could not be decoded, and so is empty.
    isSpecFile ||= isPlugin ? file.text === '' : /\.mdoc$/i.test(file.path);
    const returned = await reader.read(file, context);
    if (!returned) continue;
    const document = isPlugin ? validateDocument(returned, file, context) : returned;
    const isLeftOut =
      config.mode === 'journal' &&
      document !== undefined &&
      (isPlugin || document.format === 'md') &&
      !registry.types.get(document.type)?.journal;
    return isLeftOut ? { isSpecFile: false, isLeftOut } : { document, isSpecFile: true };
  }
  return { isSpecFile };
}

/** Reads one source file, or one guide if `instruction` is given. It never throws. */
export async function readFile(
  path: string,
  readers: readonly Reader[],
  environment: ReadEnvironment,
  instruction?: string,
): Promise<FileResult> {
  const { config, registry, source, guides } = environment;
  const problems: Problem[] = [];
  const dependencies = new Map<string, DecodeResult>();
  const loadDependency = (other: string, from: Pick<Source, 'read'>): DecodeResult => {
    const decoded = load(() => from.read(other));
    dependencies.set(other, decoded);
    return decoded;
  };
  let document: Document | undefined;
  // A reader may pass a file on by its path alone, and the file is then never opened.
  let own: DecodeResult | undefined;
  const loadOwn = (): DecodeResult =>
    (own ??= load(() => (instruction ? guides : source).read(path)));
  let stamp: string | undefined;
  try {
    const cached = findCachedResult(path, loadOwn, environment);
    if (cached) return cached;
    const file: SourceFile = {
      path,
      get text() {
        return loadOwn().text ?? '';
      },
      instruction,
    };
    const context: FileContext = {
      config,
      registry,
      report: (found) => void (loadOwn().text !== undefined && problems.push(found)),
      readText(other, report) {
        const { text: content, problem: loadProblem } = loadDependency(other, source);
        if (loadProblem && source.kind(other))
          report?.({ ...loadProblem, at: { ...loadProblem.at, file: other } });
        return content;
      },
      listFiles(folder) {
        const paths = environment.listFiles(folder);
        dependencies.set(`${folder}/`, toListing(paths));
        return paths;
      },
      readInstruction(name) {
        for (const candidate of guides.getCandidatePaths(name)) {
          const guide = loadDependency(candidate, guides).text;
          if (guide !== undefined) return { path: candidate, text: guide, instruction: name };
        }
        return undefined;
      },
    };
    const outcome = await runReaders(file, readers, createReadContext(file, context));
    document = outcome.document;
    if (!own && !document)
      return { path, document, findings: [], dependencies: [...dependencies.keys()] };
    const { text, problem } = loadOwn();
    if (outcome.isLeftOut) problems.length = 0;
    // Decoding problems are not reported for a file that is not part of the spec.
    if (problem && outcome.isSpecFile) problems.unshift(problem);
    if (document && text === undefined) document.broken = true;
    stamp = hashSources(path, [loadOwn(), ...dependencies.values()]);
    if (document) document.stamp = stamp;
  } catch (error) {
    // A reader that fails on the empty text of an undecodable file is not the cause.
    const undecodable = own?.text === undefined ? own?.problem : undefined;
    problems.push(undecodable ?? toInternalError('Reading the file', error));
  }
  const findings = problems.map((problem) => toFinding(path, problem, registry.codes));
  return { path, document, findings, dependencies: [...dependencies.keys()], stamp };
}
