import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Location,
  type Range,
} from 'vscode-languageserver';
import { groupBy } from '@starspec/compiler/base';
import { getOutline, type Finding, type Position } from '@starspec/compiler/core';
import type { Snapshot } from './snapshot.js';
import { toWorkspaceEdit } from './workspace-edit.js';

/**
 * Matches the text that a diagnostic underlines: a tag, an attribute with its value, a line of
 * front matter, or a word.
 */
const UNDERLINED_TEXT = /^(?:\{%.*?%\}|[\w-]+=(?:"[^"]*"|\S+)|[\w-]+: .*\S|[^\s,)\]"']+)/;

function getDiagnosticLocation(path: string, at: Position, snapshot: Snapshot): Location {
  const rest = snapshot
    .text(path)
    .line(at.line)
    .slice(at.column - 1);
  return snapshot.toLocation({ path, at, text: UNDERLINED_TEXT.exec(rest)?.[0] ?? rest });
}

function toLspDiagnostic(finding: Finding, snapshot: Snapshot): Diagnostic {
  const { file, severity, code, message, hint, related } = finding;
  return {
    range: getDiagnosticLocation(file, finding, snapshot).range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'starspec',
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: related.map((other) => ({
      location: getDiagnosticLocation(other.file, other, snapshot),
      message: other.message,
    })),
  };
}

/** Files without diagnostics have no entry in the result. */
export function getDiagnosticsByUri(snapshot: Snapshot): Map<string, Diagnostic[]> {
  const files = [...groupBy(snapshot.spec.findings, ({ file }) => file)];
  return new Map(
    files.map(([file, findings]) => [
      snapshot.uri(file),
      findings.map((each) => toLspDiagnostic(each, snapshot)),
    ]),
  );
}

/** Finds the name in a misspelled tag's closing tag, so that the fix changes both names. */
function findClosingTagName(
  { code, file, line, column, fix }: Finding,
  snapshot: Snapshot,
): Position | undefined {
  const document = code === 'unknown-tag' ? snapshot.spec.documentAt(file) : undefined;
  const tag =
    document &&
    getOutline(document).items.find(({ tag: { at } }) => at.line === line && at.column === column)
      ?.tag;
  if (!tag || !fix) return undefined;
  const prefix = snapshot
    .text(file)
    .line(tag.end.line)
    .slice(0, tag.end.column - 1);
  const closer = /\/\s*([\w-]+)\s*%\}$/.exec(prefix);
  return closer?.[1] === fix.from
    ? { line: tag.end.line, column: prefix.lastIndexOf(fix.from) + 1 }
    : undefined;
}

/**
 * Finds the text that a fix replaces. If an attribute's or key's name merely contains that text,
 * the search skips to its value.
 */
function findFixStart(finding: Finding, from: string, snapshot: Snapshot): Position | undefined {
  const { line, column } = finding;
  const text = snapshot.text(finding.file);
  const [prefix = '', name] = /^([\w-]+)\s*[=:]/.exec(text.line(line).slice(column - 1)) ?? [];
  const isValue = name !== undefined && name !== from && prefix.includes(from);
  return text.find(from, { line, column: column + (isValue ? prefix.length : 0) });
}

export function getQuickFixes(
  path: string,
  range: Range,
  takesDocumentChanges: boolean,
  snapshot: Snapshot,
): CodeAction[] {
  return snapshot.spec.findings.flatMap((finding) => {
    const { fix, file, line } = finding;
    if (!fix || file !== path || line - 1 < range.start.line || line - 1 > range.end.line)
      return [];
    const at = findFixStart(finding, fix.from, snapshot);
    if (!at) return [];
    const spots = [at, findClosingTagName(finding, snapshot) ?? []]
      .flat()
      .map((place) => ({ path, at: place, text: fix.from }));
    return {
      title: `Change to ${fix.to}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toLspDiagnostic(finding, snapshot)],
      isPreferred: true,
      edit: toWorkspaceEdit({ spots, newText: fix.to }, takesDocumentChanges, snapshot),
    };
  });
}
