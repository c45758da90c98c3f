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

/** Reads the markers out of `files`. `types` are the spec's document types. */
export async function scan(
  files: readonly string[],
  config: ScanConfig,
  types: ReadonlySet<string>,
  citations?: CitationFinder,
): Promise<Scan> {
  const clues = ['@spec', ...(citations?.clues ?? [])].map((clue) => Buffer.from(clue));
  const { tests } = config.trace;
  const isTest = tests
    ? createGlobMatcher(tests, config.root)
    : (file: string) => DEFAULT_TEST_PATHS.test(file);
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
    const isTestFile = file.endsWith('.feature') || isTest(file);
    if (isTestFile || file.endsWith('.rs')) testFiles.push(file);
    let text: string | undefined;
    try {
      const bytes = readInto(buffer, join(config.root, file));
      if (bytes) text = decodeIfMarked(bytes, clues);
      else if (!buffer.subarray(0, 8000).includes(0))
        skip(file, 'limit-exceeded', 'it is over 20 MB');
    } catch (error) {
      skip(file, 'unreadable-file', `it cannot be opened (${getSystemErrorCode(error)})`);
    }
    if (!text) continue;
    const cited = citations?.find(file, text);
    for (const finding of cited?.findings ?? []) findings.push(finding);
    const written = [...findMarkers(text, types), ...(cited?.markers ?? [])];
    if (written.length === 0) continue;
    texts.set(file, text);
    const inTests = isTestFile ? undefined : await findRustTestMarkers(file, text, written);
    written.forEach((marker, index) => {
      markers.push({ ...marker, file, test: isTestFile || inTests?.[index] === true });
    });
  }
  return { markers, texts, testFiles, findings };
}

/**
 * Finds the markers of a project. Among the spec's own documents, only Gherkin files are searched.
 */
export function scanProject(
  spec: Spec,
  files: readonly string[] = listSourceFiles(spec.config) ?? [],
): Promise<Scan> {
  const code = files.filter((file) => mayHoldMarkers(file, spec));
  const hasConventions = spec.documents.some(({ convention }) => convention);
  const citations = hasConventions ? new CitationFinder(spec, code) : undefined;
  return scan(code, spec.config, new Set(spec.registry.types.keys()), citations);
}
