// Generates an OpenSpec project and a spec-kit project in the shape of large public ones.
import { ProseWriter } from './prose.js';
import { Random, range } from './random.js';
import { capitalise, numberToWord } from './words.js';

type Files = Record<string, string>;

export const OPENSPEC_SHAPE = { specs: 36, requirements: 7, changes: 22, archived: 85, notes: 104 };
export const SPEC_KIT_SHAPE = { features: 97, requirements: 17, tasks: 32, codeFiles: 1800 };

class Writer extends ProseWriter {
  constructor(readonly dice: Random) {
    super(dice, ['https://example.com/guide']);
  }

  /** Specs that agents write have less inline markup than other prose: about 60 nodes in a kB. */
  override subject(): string {
    return this.dice.chance(0.25) ? super.subject() : `the ${this.noun()} of the ${this.noun()}`;
  }

  /** Writes sections of mixed prose up to about this many bytes. */
  sections(bytes: number): string {
    let text = '';
    while (text.length < bytes) {
      const blocks = [
        this.paragraph(1, 4),
        this.list(() => '-', 6),
        this.dice.pick([this.table(6), this.fence(12)]),
      ];
      text += `## ${capitalise(this.phrase())}\n\n${blocks.join('\n\n')}\n\n`;
    }
    return text;
  }

  file(...blocks: string[]): string {
    return `${[...blocks, ...this.takeDefinitions()].join('\n\n')}\n`;
  }
}

/** The scenarios have fixed names, because OpenSpec refuses a change that drops one. */
function writeRequirement(name: string, writer: Writer): string {
  const scenarios = range(3).map((index) => {
    const steps = ['WHEN', 'THEN', 'AND'].map((word) => `- **${word}** ${writer.clause()}`);
    return `#### Scenario: The ${numberToWord(index)} case\n\n${steps.join('\n')}`;
  });
  const text = `The system SHALL ${writer.phrase()} when ${writer.clause()}. ${writer.paragraph(1, 3)}`;
  return [`### Requirement: ${name}`, text, ...scenarios].join('\n\n');
}

function writeChange(folder: string, number: number, writer: Writer): Files {
  const deltas = range(2 + (number % 2)).map((index): [string, string] => [
    `${folder}/specs/area-${numberToWord((number + index) % OPENSPEC_SHAPE.specs)}/spec.md`,
    writer.file(
      '## ADDED Requirements',
      ...range(2).map((each) =>
        writeRequirement(`New rule ${numberToWord(number * 2 + each)}`, writer),
      ),
      '## MODIFIED Requirements',
      writeRequirement(`Rule ${numberToWord(index)}`, writer),
    ),
  ]);
  const tasks = range(20).map(
    (index) =>
      `- [${index < 15 ? 'x' : ' '}] 1.${index + 1} ${writer.paragraph(1, 2).replaceAll('\n', ' ')}`,
  );
  return {
    ...Object.fromEntries(deltas),
    [`${folder}/.openspec.yaml`]: 'schema: spec-driven\ncreated: 2026-01-01\n',
    [`${folder}/proposal.md`]: writer.file(
      '## Why',
      writer.paragraph(4, 6),
      '## What Changes',
      writer.sections(4500),
    ),
    [`${folder}/design.md`]: writer.file(writer.sections(7000)),
    [`${folder}/tasks.md`]: writer.file('## 1. Work', tasks.join('\n')),
  };
}

/** Its current specs and changes take 0.7 MB. The archive and the other notes are not read. */
export function generateOpenSpec(): Files {
  const writer = new Writer(new Random(1));
  const { specs, requirements, changes, archived, notes } = OPENSPEC_SHAPE;
  const files: Files = { 'openspec/config.yaml': 'schema: spec-driven\n' };
  for (const index of range(specs)) {
    const rules = range(requirements).map((each) =>
      writeRequirement(`Rule ${numberToWord(each)}`, writer),
    );
    const name = `area-${numberToWord(index)}`;
    files[`openspec/specs/${name}/spec.md`] = writer.file(
      `# ${name}`,
      '## Purpose',
      writer.paragraph(2, 3),
      '## Requirements',
      ...rules,
    );
  }
  for (const index of range(changes + archived)) {
    const folder = `openspec/changes/${index < changes ? '' : 'archive/2026-01-01-'}change-${numberToWord(index)}`;
    Object.assign(files, writeChange(folder, index, writer));
  }
  for (const index of range(notes))
    files[`openspec/work/${numberToWord(index)}.md`] = writer.file(writer.sections(8500));
  return files;
}

const pad = (number: number): string => String(number + 1).padStart(3, '0');

function writeFeature(number: number, writer: Writer): Files {
  const { requirements, tasks, codeFiles } = SPEC_KIT_SHAPE;
  const folder = `specs/${pad(number)}-${numberToWord(number)}`;
  const line = (): string => writer.paragraph(2, 3).replaceAll('\n', ' ');
  const stories = range(4).flatMap((index) => [
    `### User Story ${index + 1} - ${capitalise(writer.phrase())} (Priority: P${index + 1})`,
    writer.paragraph(3, 6),
    range(4)
      .map(
        (each) =>
          `${each + 1}. **Given** ${writer.clause()}, **When** ${writer.clause()}, **Then** ${writer.clause()}`,
      )
      .join('\n'),
  ]);
  const define = (prefix: string, count: number): string =>
    range(count)
      .map((index) => `- **${prefix}-${pad(index)}**: ${line()}`)
      .join('\n');
  const boxes = range(tasks).map((index) => {
    const file = `internal/part-${writer.dice.between(0, codeFiles - 1)}/file.go`;
    return `- [${index < number ? 'x' : ' '}] T${pad(index)} [US${(index % 4) + 1}] ${line()} in \`${file}\` (FR-${pad(index % requirements)})`;
  });
  const others = ['plan', 'research', 'data-model', 'quickstart', 'checklists/requirements'];
  return {
    [`${folder}/spec.md`]: writer.file(
      `# Feature Specification: ${writer.phrase()}`,
      ...stories,
      '## Requirements',
      define('FR', requirements),
      '## Success Criteria',
      define('SC', 6),
      writer.sections(8000),
    ),
    [`${folder}/tasks.md`]: writer.file('# Tasks', boxes.join('\n'), writer.sections(2000)),
    ...Object.fromEntries(
      others.map((name) => [
        `${folder}/${name}.md`,
        writer.file(`# ${name}`, writer.sections(5400)),
      ]),
    ),
  };
}

/** A third of the files cite ids. A quarter of those name the feature on the line, and some never. */
function writeCode(number: number, writer: Writer): string {
  const { features, requirements } = SPEC_KIT_SHAPE;
  const feature = `Spec ${pad(number % features)}`;
  const functions = range(40).map((index) => {
    const id = `FR-${pad(writer.dice.between(0, requirements - 1))}`;
    const isNamed = index < 16 && number % 2 === 0;
    const citation =
      number % 3 === 0 && index % 8 === 0 ? ` (${isNamed ? `${feature} ` : ''}${id})` : '';
    const body = range(5).map(
      () => `\tif err := store.Save(ctx, ${writer.noun()}); err != nil { return err }`,
    );
    return `// Step${index} will ${writer.phrase()} and ${writer.phrase()}${citation}.\nfunc Step${index}() error {\n${body.join('\n')}\n}\n`;
  });
  return `package part\n\n${functions.join('\n')}`;
}

/** It has 5 MB of Markdown, and 3,000 references in its code. */
export function generateSpecKit(): Files {
  const writer = new Writer(new Random(2));
  const files: Files = {};
  for (const index of range(SPEC_KIT_SHAPE.features))
    Object.assign(files, writeFeature(index, writer));
  for (const index of range(SPEC_KIT_SHAPE.codeFiles))
    files[`internal/part-${index}/file.go`] = writeCode(index, writer);
  return files;
}
