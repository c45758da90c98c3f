import { didYouMean } from '../../core/suggest.js';
import { DrawError } from '../engines/drawing.js';
import { unread, type Statement } from './statements.js';

/** A diagram as the engine wants it, with the lines that it would have skipped in silence. */
export interface Prepared {
  text: string;
  omissions: DrawError[];
  /** Node id → URL. */
  links?: Map<string, string>;
}

const STATE = '(\\[\\*\\]|[\\w\\p{L}-]+)';

/** For each kind but the flowchart, the lines that the engine reads, or that only add polish. */
const READABLE: Record<string, RegExp> = {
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

const OTHER_KINDS = `gantt pie journey gitGraph mindmap timeline quadrantChart requirementDiagram
  zenuml sankey block packet kanban architecture radar treemap venn ishikawa wardley treeView info
  C4Context C4Container C4Component C4Dynamic C4Deployment`.split(/\s+/);

const DRAWN =
  'The kinds that are drawn are flowchart, sequenceDiagram, stateDiagram, classDiagram, erDiagram and xychart.';

/** The kind that a diagram's first line names. Throws for one that cannot be drawn. */
export function kindOf({ text, line }: Statement): string {
  const word = /^[^\s;:]*/.exec(text)?.[0] ?? '';
  const kind = word.replace(/-(v2|beta|elk)$/, '').replace(/^graph$/, 'flowchart');
  const drawn = ['flowchart', ...Object.keys(READABLE)];
  if (drawn.includes(kind)) return kind;
  if (OTHER_KINDS.includes(kind) || word.endsWith('-beta')) {
    throw new DrawError(`the engine draws no "${word}" diagrams`, line, 'unsupported', DRAWN);
  }
  const { hint } = didYouMean(word, ['graph', ...drawn], `Start with its kind. ${DRAWN}`);
  throw new DrawError(`"${word.slice(0, 60)}" is no kind of diagram`, line, 'invalid', hint);
}

/** Prepares any kind but the flowchart. */
export function prepareLines(kind: string, header: Statement, body: Statement[]): Prepared {
  const hasMembers = kind === 'classDiagram' || kind === 'erDiagram';
  const lines = [kind === 'xychart' ? header.text : kind];
  const omissions: DrawError[] = [];
  let inMembers = false;
  let skipTo: string | undefined;
  for (const statement of body) {
    const text = statement.text.replace(/;$/, '');
    if (skipTo) {
      if (text === skipTo) skipTo = undefined;
    } else if (inMembers || READABLE[kind]?.test(text)) {
      lines.push(text);
      if (hasMembers && text.endsWith('{')) inMembers = !text.startsWith('namespace ');
      if (text === '}') inMembers = false;
    } else {
      omissions.push(unread(statement));
      if (kind === 'stateDiagram' && /^note [^:]*$/.test(text)) skipTo = 'end note';
    }
  }
  return { text: lines.join('\n'), omissions };
}
