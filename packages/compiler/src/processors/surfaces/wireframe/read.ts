import type { Report } from '../../../core/diagnostic.js';
import { FILE_START, type Position } from '../../../core/position.js';
import {
  COMMENT,
  createElement,
  type WireElement,
  type Wireframe,
  type WireAttribute,
} from './base/element.js';
import type { PugNode } from './base/libraries.js';
import { checkElements } from './check.js';
import { parsePugLiteral, unquote } from './literal.js';
import { NO_CODE_HINT, parsePug } from './pug.js';

const CONSTRUCTS: Record<string, string> = {
  Case: 'a condition',
  Conditional: 'a condition',
  Each: 'a loop',
  EachOf: 'a loop',
  While: 'a loop',
  Mixin: 'a mixin',
  Include: 'an include',
  RawInclude: 'an include',
  Extends: 'an include',
  Filter: 'a filter',
  InterpolatedTag: 'interpolation',
  Text: 'HTML',
  Doctype: 'HTML',
};

/** Returns the nodes of a block, including those of nested blocks. */
function flattenBlock(block: PugNode | null | undefined): PugNode[] {
  if (!block) return [];
  return block.type === 'Block' ? (block.nodes ?? []).flatMap(flattenBlock) : [block];
}

/** Converts Pug's tree into elements, and reports everything that Pug would have to execute. */
class ElementReader {
  private readonly reportedLines = new Set<number>();
  private readonly lines: string[];

  constructor(
    source: string,
    private readonly start: Position,
    private readonly report: Report,
  ) {
    this.lines = source.split('\n');
  }

  toFilePosition({ line, column = 1 }: { line: number; column?: number }): Position {
    return {
      ...this.start,
      line: this.start.line + line - 1,
      column: this.start.column + column - 1,
    };
  }

  read(nodes: readonly PugNode[]): WireElement[] {
    const elements: WireElement[] = [];
    let textRun: WireElement | undefined;
    for (const node of nodes) {
      if (node.type !== 'Text' || node.isHtml) {
        textRun = undefined;
        for (const element of this.readNode(node)) elements.push(element);
      } else if (textRun) textRun.text = `${textRun.text} ${unquote(node.val ?? '')}`.trim();
      else if (node.val?.trim())
        elements.push((textRun = this.element('', node, unquote(node.val))));
    }
    return elements;
  }

  private element(component: string, node: PugNode, text: string): WireElement {
    return createElement(component, this.toFilePosition(node), { text });
  }

  private readNode(node: PugNode): WireElement[] {
    if (node.type === 'Tag') return [this.readTag(node)];
    if (node.type === 'Comment' || node.type === 'BlockComment') {
      const lines = [node, ...flattenBlock(node.block)]
        .map(({ val }) => val?.trim())
        .filter(Boolean);
      return node.buffer ? [this.element(COMMENT, node, lines.join(' '))] : [];
    }
    const interpolated = node.isInline && /[#!]\{/.test(this.lines[node.line - 1] ?? '');
    // A `when` is part of the enclosing `case`, which has already been reported.
    if (node.type !== 'When') {
      this.reportUnsupported(
        node,
        interpolated ? 'interpolation' : (CONSTRUCTS[node.type] ?? 'code'),
      );
    }
    return this.read(this.getBranchNodes(node));
  }

  /**
   * The elements under an unsupported line are kept, so that references to their ids still resolve.
   */
  private getBranchNodes(node: PugNode): PugNode[] {
    const { block, consequent, alternate } = node;
    const others = alternate?.type === 'Conditional' ? this.getBranchNodes(alternate) : alternate;
    return [block, consequent, others].flat().flatMap(flattenBlock);
  }

  private readTag(node: PugNode): WireElement {
    const before = this.lines[node.line - 1]?.slice(0, (node.column ?? 1) - 1);
    if (before?.endsWith('#[')) this.reportUnsupported(node, 'interpolation');
    for (const block of node.attributeBlocks ?? []) this.reportUnsupported(block, 'code');
    const children = this.read(flattenBlock(node.block));
    const text = children[0]?.component === '' ? (children.shift()?.text ?? '') : '';
    const written = (node.attrs ?? []).flatMap((attribute) => this.readAttribute(attribute));
    return {
      ...this.element(node.name ?? '', node, text),
      written,
      children: nameTextElements(children),
    };
  }

  private readAttribute(attribute: NonNullable<PugNode['attrs']>[number]): WireAttribute[] {
    const { name, val } = attribute;
    const at = this.toFilePosition(attribute);
    const value = parsePugLiteral(val);
    if (value !== undefined) return [{ name, value, at }];
    const message = `The value of "${name}" is code.`;
    if (!/^[\w-]+$/.test(String(val))) {
      this.report({ code: 'pug-code', at, message, hint: NO_CODE_HINT });
      return [];
    }
    const fix = { from: `=${val}`, to: `="${val}"` };
    this.report({ code: 'pug-code', at, message, hint: `Quote it: ${name}${fix.to}`, fix });
    return [{ name, value: val, at }];
  }

  private reportUnsupported(node: PugNode, what: string): void {
    if (this.reportedLines.has(node.line)) return;
    this.reportedLines.add(node.line);
    const message = `A wireframe cannot hold ${what}.`;
    this.report({ code: 'pug-code', at: this.toFilePosition(node), message, hint: NO_CODE_HINT });
  }
}

/** Turns loose text between elements into `text` elements. */
function nameTextElements(elements: WireElement[]): WireElement[] {
  return elements.map((element) => ({ ...element, component: element.component || 'text' }));
}

/** Reads and checks a wireframe whose first character is at `start`. No Pug code is executed. */
export function readWireframe(source: string, report: Report, start = FILE_START): Wireframe {
  const reader = new ElementReader(source, start, report);
  const result = parsePug(source);
  if ('problem' in result) {
    report({ ...result.problem, at: reader.toFilePosition(result.problem.at) });
    return { source, elements: [], broken: true };
  }
  const elements = nameTextElements(reader.read(flattenBlock(result.tree)));
  checkElements(elements, report);
  return { source, elements };
}
