import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTree, tempProject, writeFiles } from '#testing/cli.js';
import { readOwnGuidesOnly } from '#testing/own-guides.js';
import { doc } from '#testing/project.js';
import { compile, compileProject } from '../compile.js';
import { watchProject } from './watch-project.js';

readOwnGuidesOnly();

/** Every file says `alpha`, and most are linked to, so that an edit reaches other outputs. */
const FILES: Record<string, string> = {
  ...doc('role', 'member', '{% tldr %}Is alpha.{% /tldr %}'),
  ...doc(
    'domain',
    'loans',
    '{% tldr %}Of alpha.{% /tldr %}\n\n{% api %}\n{% action name="lend-tool" %}By alpha.{% /action %}\n{% /api %}',
  ),
  ...doc(
    'feature',
    'borrow',
    `{% include source="fragments/note" /%}\n\n![Plan](../../art/plan.svg) For {% $who %}.\n
{% requirement id="alpha" %}See {% link ref="persona/lender" /%}.{% /requirement %}`,
    'tags: [alpha]\ncontext: [domain/loans, role/member]',
  ),
  ...doc(
    'flow',
    'borrow',
    '{% step actor="member" action="lend-tool" %}Asks alpha.{% /step %}',
    'context: [feature/borrow]',
  ),
  'specs/personas/lender.md': '# Lender alpha\n\nA [member](role/member).\n',
  'specs/features/borrow.feature': 'Feature: Borrow\n  Scenario: alpha\n    Given a tool\n',
  'specs/models/loan.model.yaml': 'title: alpha\nsources:\n  persona: specs/personas/lender.md\n',
  'specs/fixtures/loan.json': '{ "_meta": { "feature": "borrow" }, "tool": "alpha" }',
  'instructions/fragments/note.mdoc': 'A note on alpha.\n',
  'art/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg"><title>alpha</title></svg>',
};
const CONFIG = 'starspec.config.json';
const FIXED = doc('role', 'keep', 'Stays.');
const config = (word: string) => JSON.stringify({ title: word, variables: { who: word } });

const edit = fc.record({
  kind: fc.constantFrom('reword', 'reword', 'cut', 'hide', 'delete', 'move', 'copy', 'config'),
  path: fc.constantFrom(...Object.keys(FILES)),
  word: fc.constantFrom('beta', 'gamma', 'delta'),
  share: fc.nat(100),
});

type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

function apply(root: string, { kind, path, word, share }: Edit): void {
  const text = FILES[path]!;
  const elsewhere = `content/${word}/${basename(path)}`;
  if (kind === 'reword') writeFiles(root, { [path]: text.replaceAll('alpha', word) });
  if (kind === 'cut') writeFiles(root, { [path]: text.slice(0, (text.length * share) / 100) });
  if (kind === 'hide') writeFiles(root, { [path]: text.replace(' %}', ' scope="agent" %}') });
  if (kind === 'delete') rmSync(join(root, path), { force: true });
  if (kind === 'copy') writeFiles(root, { [elsewhere]: text });
  if (kind === 'config') writeFiles(root, { [CONFIG]: config(word) });
  if (kind === 'move' && existsSync(join(root, path))) {
    writeFiles(root, { [elsewhere]: readFileSync(join(root, path)) });
    renameSync(join(root, path), join(root, elsewhere));
  }
}

async function cleanCompile(root: string): Promise<Record<string, string>> {
  const copy = tempProject();
  for (const path of ['content', 'specs', 'instructions', 'art', CONFIG]) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  await compile({ root: copy });
  return readTree(copy);
}

test('after any edits, a watch has written what a clean compile would', async () => {
  const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    minLength: 4,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(batches, async (saves) => {
      const root = tempProject({ ...FILES, ...FIXED, [CONFIG]: config('alpha') });
      const errors: unknown[] = [];
      const watch = await watchProject(
        { root, onError: (error) => errors.push(error) },
        async (project) => void (await compileProject(project)),
      );
      try {
        for (const edits of saves) {
          for (const each of edits) apply(root, each);
          await watch.catchUp();
        }
      } finally {
        await watch.close();
      }
      expect(errors).toEqual([]);
      expect(readTree(root)).toEqual(await cleanCompile(root));
    }),
    { seed: 8, numRuns: Number(process.env.STARSPEC_RUNS ?? 6), endOnFailure: true },
  );
});
