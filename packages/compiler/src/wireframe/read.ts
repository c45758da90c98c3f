import type { Report } from '../core/diagnostic.js';
import { FILE_START, type Position } from '../core/position.js';
import { checkElements } from './check.js';
import {
  COMMENT,
  createElement,
  type WireElement,
  type Wireframe,
  type WrittenAttribute,
} from './element.js';
import type { PugNode } from './libraries.js';
import { literalOf, unquote } from './literal.js';
import { NO_CODE, parsePug } from './pug.js';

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

/** The nodes of a block, with those of the blocks in it. */
function nodesIn(block: PugNode | null | undefined): PugNode[] {
  if (!block) return [];
  return block.type === 'Block' ? (block.nodes ?? []).flatMap(nodesIn) : [block];
}

/** Turns Pug's tree into elements, and refuses all that Pug would have to run. */
class ElementReader {
  private readonly refusedLines = new Set<number>();
  private readonly lines: string[];

  constructor(
    source: string,
    private readonly start: Position,
    private readonly report: Report,
  ) {
    this.lines = source.split('\n');
  }

  place({ line, column = 1 }: { line: number; column?: number }): Position {
    return {
      ...this.start,
      line: this.start.line + line - 1,
      column: this.start.column + column - 1,
    };
  }

  read(nodes: readonly PugNode[]): WireElement[] {
    const elements: WireElement[] = [];
    let run: WireElement | undefined;
    for (const node of nodes) {
      if (node.type !== 'Text' || node.isHtml) {
        run = undefined;
        for (const element of this.readNode(node)) elements.push(element);
      } else if (run) run.text = `${run.text} ${unquote(node.val ?? '')}`.trim();
      else if (node.val?.trim()) elements.push((run = this.element('', node, unquote(node.val))));
    }
    return elements;
  }

  private element(component: string, node: PugNode, text: string): WireElement {
    return createElement(component, this.place(node), { text });
  }

  private readNode(node: PugNode): WireElement[] {
    if (node.type === 'Tag') return [this.readTag(node)];
    if (node.type === 'Comment' || node.type === 'BlockComment') {
      const lines = [node, ...nodesIn(node.block)].map(({ val }) => val?.trim()).filter(Boolean);
      return node.buffer ? [this.element(COMMENT, node, lines.join(' '))] : [];
    }
    const interpolated = node.isInline && /[#!]\{/.test(this.lines[node.line - 1] ?? '');
    // A `when` is part of the `case` around it, which has been refused already.
    if (node.type !== 'When') {
      this.refuse(node, interpolated ? 'interpolation' : (CONSTRUCTS[node.type] ?? 'code'));
    }
    return this.read(this.branchesOf(node));
  }

  /** What stands under a refused line is kept, so that references to its ids still resolve. */
  private branchesOf(node: PugNode): PugNode[] {
    const { block, consequent, alternate } = node;
    const others = alternate?.type === 'Conditional' ? this.branchesOf(alternate) : alternate;
    return [block, consequent, others].flat().flatMap(nodesIn);
  }

  private readTag(node: PugNode): WireElement {
    const before = this.lines[node.line - 1]?.slice(0, (node.column ?? 1) - 1);
    if (before?.endsWith('#[')) this.refuse(node, 'interpolation');
    for (const block of node.attributeBlocks ?? []) this.refuse(block, 'code');
    const children = this.read(nodesIn(node.block));
    const text = children[0]?.component === '' ? (children.shift()?.text ?? '') : '';
    const written = (node.attrs ?? []).flatMap((attribute) => this.readAttribute(attribute));
    return { ...this.element(node.name ?? '', node, text), written, children: named(children) };
  }

  private readAttribute(attribute: NonNullable<PugNode['attrs']>[number]): WrittenAttribute[] {
    const { name, val } = attribute;
    const at = this.place(attribute);
    const value = literalOf(val);
    if (value !== undefined) return [{ name, value, at }];
    const message = `The value of "${name}" is code.`;
    if (!/^[\w-]+$/.test(String(val))) {
      this.report({ code: 'pug-code', at, message, hint: NO_CODE });
      return [];
    }
    const fix = { from: `=${val}`, to: `="${val}"` };
    this.report({ code: 'pug-code', at, message, hint: `Quote it: ${name}${fix.to}`, fix });
    return [{ name, value: val, at }];
  }

  private refuse(node: PugNode, what: string): void {
    if (this.refusedLines.has(node.line)) return;
    this.refusedLines.add(node.line);
    const message = `A wireframe cannot hold ${what}.`;
    this.report({ code: 'pug-code', at: this.place(node), message, hint: NO_CODE });
  }
}

/** Loose text between elements is a `text` element. */
function named(elements: WireElement[]): WireElement[] {
  return elements.map((element) => ({ ...element, component: element.component || 'text' }));
}

/** Reads and checks a wireframe whose first character stands at `start`. Nothing is run. */
export function readWireframe(source: string, report: Report, start = FILE_START): Wireframe {
  const reader = new ElementReader(source, start, report);
  const result = parsePug(source);
  if ('problem' in result) {
    report({ ...result.problem, at: reader.place(result.problem.at) });
    return { source, elements: [], broken: true };
  }
  const elements = named(reader.read(nodesIn(result.tree)));
  checkElements(elements, report);
  return { source, elements };
}
