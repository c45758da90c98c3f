import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES } from '@starspec/compiler/base';
import { FILE_START, type Finding, type Spec } from '@starspec/compiler/core';
import { CitationFinder } from '../citations/citation-finder.js';
import { decodeLeniently, getSystemErrorCode } from '../common/file-text.js';
import { toTraceFinding } from '../common/findings.js';
import { createGlobMatcher } from '../common/globs.js';
import type { WrittenMarker } from '../common/written-marker.js';
import { findMarkers } from './markers.js';
import { listSourceFiles, type ScanConfig } from './source-files.js';

export interface Marker extends WrittenMarker {
  file: string;
  /** Whether the marker is in a test, and not in the code under test. */
  test?: boolean;
}

export interface Scan {
  markers: Marker[];
  /** The text of each file that has a marker. */
  texts: Map<string, string>;
  /** The files that may hold tests, with or without markers. */
  testFiles: string[];
  findings: Finding[];
}

const DEFAULT_TEST_PATHS =
  /(^|\/)([tT]ests?|__tests__|spec|e2e|cypress|\w+\.\w*Tests?|[a-z]+Test)\/|[._-](tests?|unittest|spec|e2e|cy)\.\w+$|(^|\/)(test_[^/]*|tests?\.\w+)$|[a-z\d](Tests?|IT|Spec)\.(java|kt|scala|groovy|cs|fs|swift|php)$|\.(bats|Tests\.ps1)$/;
const REPORT = /^\s*(<\?xml[^>]*>\s*)?<(testsuites?|TestRun)[\s>]/;

/**
 * Reads a file into a shared buffer, because most files are discarded at once. Returns undefined if
 * the file is over the size limit.
 */
function readInto(buffer: Buffer, path: string): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    let size = 0;
    for (let count = 1; count > 0 && size < buffer.length; size += count) {
      count = readSync(descriptor, buffer, size, buffer.length - size, null);
    }
    return size > MAX_FILE_BYTES ? undefined : buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

function decodeIfMarked(bytes: Buffer, clues: readonly Buffer[]): string | undefined {
  const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (!isUtf16 && !clues.some((clue) => bytes.includes(clue))) return undefined;
  const text = decodeLeniently(bytes);
  return text.slice(0, 8000).includes('\0') || REPORT.test(text) ? undefined : text;
}

/** Rust keeps its unit tests in the file that they test, so each marker there has to be placed. */
async function findRustTestMarkers(
  file: string,
  text: string,
  markers: readonly WrittenMarker[],
): Promise<boolean[]> {
  if (!file.endsWith('.rs') || !/#\[[^\]]*test/.test(text)) return [];
  const { listScopeDeclarations, parseTestOutline } = await import('../outline/outline.js');
  const { scopes } = await parseTestOutline(file, text, markers);
  return scopes.map((scope) =>
    listScopeDeclarations(scope).some(
      ({ kind, name, children }) =>
        kind === 'test' ||
        (kind === 'group' &&
          (/tests?$/.test(name) || children.some((each) => each.kind === 'test'))),
    ),
  );
}

/** The only documents of the spec that are searched are Gherkin files. */
export function mayHoldMarkers(file: string, spec: Spec): boolean {
  return (spec.documentAt(file)?.format ?? 'feature') === 'feature';
}

/** Finds the markers in one file at a time, whether it is read from the disk or from a revision. */
export class FileScanner {
  private readonly clues: Buffer[];
  private readonly matchesTestPath: (file: string) => boolean;

  /** `types` are the spec's document types. */
  constructor(
    { root, trace: { tests } }: ScanConfig,
    private readonly types: ReadonlySet<string>,
    private readonly citations?: CitationFinder,
  ) {
    this.clues = ['@spec', ...(citations?.clues ?? [])].map((clue) => Buffer.from(clue));
    this.matchesTestPath = tests
      ? createGlobMatcher(tests, root)
      : (file) => DEFAULT_TEST_PATHS.test(file);
  }

  isTestFile(file: string): boolean {
    return file.endsWith('.feature') || this.matchesTestPath(file);
  }

  /** Returns undefined for a file that cannot hold a marker. */
  decode(bytes: Buffer): string | undefined {
    return decodeIfMarked(bytes, this.clues);
  }

  async find(file: string, text: string): Promise<Pick<Scan, 'markers' | 'findings'>> {
    const cited = this.citations?.find(file, text);
    const written = [...findMarkers(text, this.types), ...(cited?.markers ?? [])];
    const isTestFile = this.isTestFile(file);
    const inTests =
      isTestFile || written.length === 0 ? [] : await findRustTestMarkers(file, text, written);
    const markers = written.map((marker, index) => ({
      ...marker,
      file,
      test: isTestFile || inTests[index] === true,
    }));
    return { markers, findings: cited?.findings ?? [] };
  }
}

/** `files` are all the source files, since a task may name one by the end of its path. */
export function createFileScanner(spec: Spec, files: readonly string[]): FileScanner {
  const hasConventions = spec.documents.some(({ convention }) => convention);
  const citations = hasConventions ? new CitationFinder(spec, files) : undefined;
  return new FileScanner(spec.config, new Set(spec.registry.types.keys()), citations);
}

/** Reads the markers out of `files`, which are relative to `root`. */
export async function scanFiles(
  files: readonly string[],
  root: string,
  scanner: FileScanner,
): Promise<Scan> {
  const buffer = Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1);
  const markers: Marker[] = [];
  const texts = new Map<string, string>();
  const testFiles: string[] = [];
  const findings: Finding[] = [];
  const skip = (file: string, code: string, why: string): void => {
    const message = `The file was not searched for markers: ${why}.`;
    const hint = 'If it holds no code, add it to trace.exclude.';
    findings.push(
      toTraceFinding(file, { code, severity: 'warning', at: FILE_START, message, hint }),
    );
  };

  for (const file of files) {
    if (scanner.isTestFile(file) || file.endsWith('.rs')) testFiles.push(file);
    let text: string | undefined;
    try {
      const bytes = readInto(buffer, join(root, file));
      if (bytes) text = scanner.decode(bytes);
      else if (!buffer.subarray(0, 8000).includes(0))
        skip(file, 'limit-exceeded', 'it is over 20 MB');
    } catch (error) {
      skip(file, 'unreadable-file', `it cannot be opened (${getSystemErrorCode(error)})`);
    }
    if (!text) continue;
    const found = await scanner.find(file, text);
    for (const finding of found.findings) findings.push(finding);
    for (const marker of found.markers) markers.push(marker);
    if (found.markers.length > 0) texts.set(file, text);
  }
  return { markers, texts, testFiles, findings };
}

/** Reads the `@spec` markers out of `files`. `types` are the spec's document types. */
export function scan(
  files: readonly string[],
  config: ScanConfig,
  types: ReadonlySet<string>,
): Promise<Scan> {
  return scanFiles(files, config.root, new FileScanner(config, types));
}

/**
 * Finds the markers of a project. Among the spec's own documents, only Gherkin files are searched.
 */
export function scanProject(
  spec: Spec,
  files: readonly string[] = listSourceFiles(spec.config) ?? [],
): Promise<Scan> {
  const code = files.filter((file) => mayHoldMarkers(file, spec));
  return scanFiles(code, spec.config.root, createFileScanner(spec, code));
}
