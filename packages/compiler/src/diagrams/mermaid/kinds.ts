import { suggestCorrection } from '../../core/suggest.js';
import { DrawError } from '../model/drawing.js';
import { createUnreadableError, type MermaidStatement } from './statements.js';

/**
 * A diagram rewritten for the engine, with errors for the lines that the engine would have skipped
 * silently.
 */
export interface PreparedMermaid {
  text: string;
  omissions: DrawError[];
  /** Node id → URL. */
  links?: Map<string, string>;
}

const STATE = '(\\[\\*\\]|[\\w\\p{L}-]+)';

/**
 * For each kind except flowcharts, matches the lines that the engine can read or that are only
 * cosmetic.
 */
const READABLE_LINES: Record<string, RegExp> = {
  sequenceDiagram:
    /^((participant|actor|activate|deactivate) |[Nn]ote +(left of|right of|over) [^:]+:|(loop|alt|opt|par|critical|break|rect|else|and|autonumber)\b|end$|\S+? *--?(>>?|[)x]) *[+-]?\S+? *: *\S)/,
  stateDiagram: new RegExp(
    `^(direction |linkStyle |state +("[^"]+" +as +)?[\\w\\p{L}]+ *\\{?$|\\}$|${STATE} *--> *${STATE} *($|:(?!::))|${STATE} *:(?!::))`,
    'u',
  ),
  classDiagram:
    /^(direction |namespace \S+ *\{$|class +\S+ *(\{( *<<\w+>> *\})?)?$|\}$|\S+ *: *\S|\S+ +("[^"]*" +)?[<|*o]*(--|\.\.)[|>*o]* +\S)/,
  erDiagram: /^(direction |\S+ *\{$|\}$|\S+ +[|o}{]+(--|\.\.)[|o}{]+ +\S+ *: *\S)/,
  xychart: /^(title|x-axis|y-axis|bar|line)\b/,
};

const UNSUPPORTED_KINDS =
  `gantt pie journey gitGraph mindmap timeline quadrantChart requirementDiagram
  zenuml sankey block packet kanban architecture radar treemap venn ishikawa wardley treeView info
  C4Context C4Container C4Component C4Dynamic C4Deployment`.split(/\s+/);

const SUPPORTED_KINDS_HINT =
  'The kinds that are drawn are flowchart, sequenceDiagram, stateDiagram, classDiagram, erDiagram and xychart.';

/** Returns the kind that a diagram's first line names. Throws if that kind cannot be drawn. */
export function parseMermaidKind({ text, line }: MermaidStatement): string {
  const word = /^[^\s;:]*/.exec(text)?.[0] ?? '';
  const kind = word.replace(/-(v2|beta|elk)$/, '').replace(/^graph$/, 'flowchart');
  const supportedKinds = ['flowchart', ...Object.keys(READABLE_LINES)];
  if (supportedKinds.includes(kind)) return kind;
  if (UNSUPPORTED_KINDS.includes(kind) || word.endsWith('-beta')) {
    throw new DrawError(
      `the engine draws no "${word}" diagrams`,
      line,
      'unsupported',
      SUPPORTED_KINDS_HINT,
    );
  }
  const { hint } = suggestCorrection(
    word,
    ['graph', ...supportedKinds],
    `Start with its kind. ${SUPPORTED_KINDS_HINT}`,
  );
  throw new DrawError(`"${word.slice(0, 60)}" is no kind of diagram`, line, 'invalid', hint);
}

/** Prepares any kind but the flowchart. */
export function prepareLines(
  kind: string,
  header: MermaidStatement,
  body: MermaidStatement[],
): PreparedMermaid {
  const hasMembers = kind === 'classDiagram' || kind === 'erDiagram';
  const lines = [kind === 'xychart' ? header.text : kind];
  const omissions: DrawError[] = [];
  let inMembers = false;
  let skipTo: string | undefined;
  for (const statement of body) {
    const text = statement.text.replace(/;$/, '');
    if (skipTo) {
      if (text === skipTo) skipTo = undefined;
    } else if (inMembers || READABLE_LINES[kind]?.test(text)) {
      lines.push(text);
      if (hasMembers && text.endsWith('{')) inMembers = !text.startsWith('namespace ');
      if (text === '}') inMembers = false;
    } else {
      omissions.push(createUnreadableError(statement));
      if (kind === 'stateDiagram' && /^note [^:]*$/.test(text)) skipTo = 'end note';
    }
  }
  return { text: lines.join('\n'), omissions };
}
