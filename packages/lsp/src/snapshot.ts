import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location } from 'vscode-languageserver';
import { decodeBytes, includeOutsideFiles } from '@starspec/compiler/config';
import { SourceError, type Position, type Spec } from '@starspec/compiler/core';
import { FileText } from './file-text.js';

/** A span of text on one line of a file, positioned in the compiler's coordinates. */
export interface TextSpan {
  path: string;
  at: Position;
  text: string;
}

export interface OpenFile {
  /** The URI as the editor sent it, whose percent-encoding may differ from ours. */
  uri: string;
  text: string;
  version: number;
}

export function spanContains({ at, text }: TextSpan, { line, column }: Position): boolean {
  return line === at.line && column >= at.column && column <= at.column + text.length;
}

/** The spec together with the texts that it was read from. */
export class Snapshot {
  private readonly texts = new Map<string, FileText>();

  constructor(
    readonly spec: Spec,
    readonly open: ReadonlyMap<string, OpenFile>,
  ) {}

  text(path: string): FileText {
    const text =
      this.texts.get(path) ?? new FileText(this.open.get(path)?.text ?? this.readSavedText(path));
    this.texts.set(path, text);
    return text;
  }

  uri(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(resolve(this.spec.config.root, path)).href;
  }

  toLocation({ path, at, text }: TextSpan): Location {
    return { uri: this.uri(path), range: this.text(path).toLspRange(at, text.length) };
  }

  /**
   * Finds `text` at or after a position. If the position names an included fragment, that file is
   * searched instead of `path`.
   */
  findSpan(text: string, path: string, from: Position): TextSpan | undefined {
    const file = from.file ?? path;
    const at = this.text(file).find(text, from);
    return at && { path: file, at, text };
  }

  private readSavedText(path: string): string {
    const { source, config } = this.spec;
    try {
      return decodeBytes(includeOutsideFiles(source, config.root).read(path)).text;
    } catch (error) {
      if (error instanceof SourceError) return '';
      throw error;
    }
  }
}
