import type { Finding } from '@starspec/compiler/core/diagnostic.js';
import { groupBy } from '@starspec/compiler/core/order.js';
import { outlineOf } from '@starspec/compiler/core/outline.js';
import type { Position } from '@starspec/compiler/core/position.js';
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Location,
  type Range,
} from 'vscode-languageserver';
import type { Snapshot } from './snapshot.js';

/** A tag, an attribute with its value, a line of front matter, or a word. */
const CULPRIT = /^(?:\{%.*?%\}|[\w-]+=(?:"[^"]*"|\S+)|[\w-]+: .*\S|[^\s,)\]"']+)/;

function locationOf(path: string, at: Position, snapshot: Snapshot): Location {
  const rest = snapshot
    .text(path)
    .line(at.line)
    .slice(at.column - 1);
  return snapshot.location({ path, at, text: CULPRIT.exec(rest)?.[0] ?? rest });
}

function toLsp(finding: Finding, snapshot: Snapshot): Diagnostic {
  const { file, severity, code, message, hint, related } = finding;
  return {
    range: locationOf(file, finding, snapshot).range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'starspec',
    message: hint ? `${message}\n${hint}` : message,
    relatedInformation: related.map((other) => ({
      location: locationOf(other.file, other, snapshot),
      message: other.message,
    })),
  };
}

/** By the URI of each file that has any. */
export function diagnosticsOf(snapshot: Snapshot): Map<string, Diagnostic[]> {
  const files = [...groupBy(snapshot.spec.findings, ({ file }) => file)];
  return new Map(
    files.map(([file, findings]) => [
      snapshot.uri(file),
      findings.map((each) => toLsp(each, snapshot)),
    ]),
  );
}

/** A misspelled tag's closing tag is mended with it. */
function closerOf(
  { code, file, line, column, fix }: Finding,
  snapshot: Snapshot,
): Position | undefined {
  const tags = code === 'unknown-tag' ? snapshot.spec.documentAt(file) : undefined;
  const tag =
    tags &&
    outlineOf(tags).items.find(({ tag: { at } }) => at.line === line && at.column === column)?.tag;
  if (!tag || !fix) return undefined;
  const lead = snapshot
    .text(file)
    .line(tag.end.line)
    .slice(0, tag.end.column - 1);
  const closer = /\/\s*([\w-]+)\s*%\}$/.exec(lead);
  return closer?.[1] === fix.from
    ? { line: tag.end.line, column: lead.lastIndexOf(fix.from) + 1 }
    : undefined;
}

/** The value is meant, where an attribute's or a key's name holds the same letters. */
function startOf(finding: Finding, from: string, snapshot: Snapshot): Position | undefined {
  const { line, column } = finding;
  const text = snapshot.text(finding.file);
  const [lead = '', name] = /^([\w-]+)\s*[=:]/.exec(text.line(line).slice(column - 1)) ?? [];
  const isValue = name !== undefined && name !== from && lead.includes(from);
  return text.find(from, { line, column: column + (isValue ? lead.length : 0) });
}

export function quickFixes(path: string, range: Range, snapshot: Snapshot): CodeAction[] {
  const text = snapshot.text(path);
  return snapshot.spec.findings.flatMap((finding) => {
    const { fix, file, line } = finding;
    if (!fix || file !== path || line - 1 < range.start.line || line - 1 > range.end.line)
      return [];
    const at = startOf(finding, fix.from, snapshot);
    if (!at) return [];
    const edits = [at, closerOf(finding, snapshot) ?? []].flat().map((place) => ({
      range: text.range(place, fix.from.length),
      newText: fix.to,
    }));
    return {
      title: `Change to ${fix.to}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toLsp(finding, snapshot)],
      isPreferred: true,
      edit: { changes: { [snapshot.uri(path)]: edits } },
    };
  });
}
