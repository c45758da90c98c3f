import { AstBuilder, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import {
  IdGenerator,
  type Feature,
  type FeatureChild,
  type Rule,
  type Scenario,
} from '@cucumber/messages';
import type { Layout } from '../syntax/layout.js';
import { declare, NAME_WILDCARD, type TestDeclaration, type TestHeader } from './declaration.js';

function parse(text: string): Feature | undefined {
  const builder = new AstBuilder(IdGenerator.incrementing());
  try {
    return new Parser(builder, new GherkinClassicTokenMatcher()).parse(text).feature;
  } catch {
    // Cucumber cannot run such a file either, so its markers get no result.
    return undefined;
  }
}

function getFirstLine({ location, tags }: Pick<Scenario, 'location' | 'tags'>): number {
  return tags[0]?.location.line ?? location.line;
}

function getLastLine(node: Feature | Rule | Scenario): number {
  if ('children' in node) {
    const last: FeatureChild | undefined = node.children.at(-1);
    const inner = last?.scenario ?? last?.rule;
    return inner ? getLastLine(inner) : node.location.line;
  }
  const examples = node.examples.at(-1);
  return (examples?.tableBody.at(-1) ?? examples ?? node.steps.at(-1) ?? node).location.line;
}

/**
 * A row of an outline is named `Name - Examples - #1.2: …` by Cucumber, and `Name -- @1.2 …` by
 * behave.
 */
function readScenarioHeader({ name, examples }: Scenario): TestHeader {
  if (examples.length === 0) return { kind: 'test', name };
  const filled = name.replace(/<[^>]+>/g, NAME_WILDCARD);
  const suffixes = [' - ', ' -- @', ' #', ' (outline example'].map((each) => each + NAME_WILDCARD);
  const aliases = [name, filled].flatMap((each) => suffixes.map((suffix) => each + suffix));
  return { kind: 'test', name: filled, aliases, isRepeated: true };
}

function collect(node: Feature | Rule | Scenario, parent: TestDeclaration): void {
  const lines = [getFirstLine(node), getLastLine(node)] as const;
  if (!('children' in node)) {
    declare(readScenarioHeader(node), { parent }, ...lines);
    return;
  }
  // behave puts the file's name before the feature's, and only some runners name a scenario's rule.
  const isFeature = parent.kind === 'file';
  const aliases = isFeature ? [`${NAME_WILDCARD}.${node.name}`] : [];
  const header = { kind: 'group', name: node.name, aliases, isTentative: !isFeature } as const;
  const group = declare(header, { parent }, ...lines);
  const children: readonly FeatureChild[] = node.children;
  for (const child of children) {
    const inner = child.scenario ?? child.rule;
    if (inner) collect(inner, group);
  }
}

/** Adds a feature file's scenarios to `file`, in any of Gherkin's languages. */
export function collectScenarios(text: string, file: TestDeclaration): void {
  const feature = parse(text);
  if (feature) collect(feature, file);
}

export function createGherkinLayout(text: string): Layout {
  const lines = text.split('\n');
  const codeLines = lines.map((line) => (/^\s*#/.test(line) ? '' : line));
  return {
    lines,
    codeLines,
    findStatementEnd: (line) => line,
    getTextKind: ({ line }) => (codeLines[line - 1] ? 'code' : 'comment'),
  };
}
