import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Position } from '@starspec/compiler/core/position.js';
import { SourceError } from '@starspec/compiler/core/source.js';
import type { Spec } from '@starspec/compiler/core/spec.js';
import { decodeBytes } from '@starspec/compiler/readers/decode.js';
import type { Location } from 'vscode-languageserver';
import { FileText } from './file-text.js';

/** A stretch of one line of a file, in the compiler's positions. */
export interface Spot {
  path: string;
  at: Position;
  text: string;
}

export interface OpenFile {
  /** As the editor spells it, which may differ from ours in its escapes. */
  uri: string;
  text: string;
}

export function covers({ at, text }: Spot, { line, column }: Position): boolean {
  return line === at.line && column >= at.column && column <= at.column + text.length;
}

/** The spec together with the texts that it was read from. */
export class Snapshot {
  private readonly texts = new Map<string, FileText>();

  constructor(
    readonly spec: Spec,
    private readonly open: ReadonlyMap<string, OpenFile>,
  ) {}

  text(path: string): FileText {
    const text =
      this.texts.get(path) ?? new FileText(this.open.get(path)?.text ?? this.saved(path));
    this.texts.set(path, text);
    return text;
  }

  uri(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(resolve(this.spec.config.root, path)).href;
  }

  location({ path, at, text }: Spot): Location {
    return { uri: this.uri(path), range: this.text(path).range(at, text.length) };
  }

  /** Where `text` stands at or after a position of a file, or of the fragment that it names. */
  spot(text: string, path: string, from: Position): Spot | undefined {
    const file = from.file ?? path;
    const at = this.text(file).find(text, from);
    return at && { path: file, at, text };
  }

  private saved(path: string): string {
    try {
      return decodeBytes(this.spec.source.read(path)).text;
    } catch (error) {
      if (error instanceof SourceError) return '';
      throw error;
    }
  }
}
