import { posix } from 'node:path';
import { readPackageVersion, type JsonObject } from '@starspec/compiler/base';
import { decode } from '@starspec/compiler/config';
import {
  SourceError,
  type Codes,
  type Diagnostic,
  type RelatedLocation,
  type Source,
} from '@starspec/compiler/core';
import { CODES } from '@starspec/compiler/processors';
import { hashLines } from './line-hashes.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

export interface SarifOptions {
  /** The project's path in the repository. */
  folder: string;
  /** Supplies the lines, for the end of each region and for the fingerprints. */
  source?: Source | undefined;
  /** The codes that are known, with those of the project's plugins. */
  codes?: Codes | undefined;
}

interface ReportedFile {
  uri: string;
  path: string;
  lines: string[];
  hashes: string[];
}

function readBytes(source: Source | undefined, file: string): Uint8Array | undefined {
  try {
    return source?.read(file);
  } catch (error) {
    // The diagnostic itself says why the file cannot be read.
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function readReportedFile(file: string, { folder, source }: SarifOptions): ReportedFile {
  const path = posix.join(folder, file);
  const bytes = readBytes(source, file);
  const text = bytes && decode(bytes).text;
  return {
    path,
    uri: path.split('/').map(encodeURIComponent).join('/'),
    lines: text?.split('\n') ?? [],
    // GitHub hashes the text as it is stored, without composing its accents.
    hashes: bytes ? hashLines(Buffer.from(bytes).toString()) : [],
  };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function escapeMessage(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&');
}

/** A diagnostic has only a start, so its region runs to the end of the line. */
function toSarifLocation({ line, column }: RelatedLocation, file: ReportedFile): JsonObject {
  const endColumn = Math.max(column, (file.lines[line - 1]?.length ?? 0) + 1);
  return {
    physicalLocation: {
      artifactLocation: { uri: file.uri, uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column, endLine: line, endColumn },
    },
  };
}

/** GitHub requires all three texts of a rule, even of one that a plugin does not describe. */
function toSarifRule(id: string, codes: Codes): JsonObject {
  const [level, meaning = `A plugin of this project reports "${id}".`] =
    (Object.hasOwn(codes, id) && codes[id]) || [];
  const description = { text: escapeMessage(meaning) };
  const advice = `Each result says what is wrong. To change the level, set "${id}" under "rules" in the StarSpec config.`;
  return {
    id,
    shortDescription: description,
    fullDescription: description,
    help: { text: escapeMessage(`${meaning} ${advice}`) },
    ...(level && { defaultConfiguration: { level } }),
  };
}

function toSarifResult(
  diagnostic: Diagnostic,
  getFile: (file: string) => ReportedFile,
): JsonObject {
  const { code, severity, line, message, hint = '', related } = diagnostic;
  const file = getFile(diagnostic.file);
  // GitHub shows a related location only if the message links to it by its id.
  const links = related.map((other, id) => {
    const place = escapeMessage(`${getFile(other.file).path}:${other.line}`);
    return `[${place}](${id}) ${escapeMessage(other.message)}`;
  });
  // A result without a line to hash, such as a missing report, is told apart by its message.
  const primaryLocationLineHash = file.hashes[line - 1] ?? hashLines(message)[0] ?? '';
  return {
    ruleId: code,
    level: severity,
    message: { text: [escapeMessage(`${message} ${hint}`.trim()), ...links].join('\n') },
    locations: [toSarifLocation(diagnostic, file)],
    partialFingerprints: { primaryLocationLineHash },
    relatedLocations: related.map((other, id) => ({
      id,
      ...toSarifLocation(other, getFile(other.file)),
      message: { text: escapeMessage(other.message) },
    })),
  };
}

/** Builds a SARIF 2.1.0 log, with every property that GitHub's code scanning requires. */
export function buildSarifLog(
  diagnostics: readonly Diagnostic[],
  options: SarifOptions,
): JsonObject {
  const files = new Map<string, ReportedFile>();
  const getFile = (name: string): ReportedFile => {
    const file = files.get(name) ?? readReportedFile(name, options);
    files.set(name, file);
    return file;
  };
  const ids = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const results = diagnostics.map((diagnostic) => ({
    ...toSarifResult(diagnostic, getFile),
    ruleIndex: ids.indexOf(diagnostic.code),
  }));
  const rules = ids.map((id) => toSarifRule(id, options.codes ?? CODES));
  const driver = { name: 'StarSpec', version: readPackageVersion(), rules };
  return {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}
