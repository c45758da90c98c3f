// A runner's fixture is one text file: a description, then several files, each under `-- path --`.
import { readFileSync } from 'node:fs';

export const RUNNER_FIXTURES = new URL('../packages/trace/fixtures/runners/', import.meta.url);

export interface RunnerFixture {
  description: string;
  files: Record<string, string>;
}

export function readRunnerFixture(name: string): RunnerFixture {
  const text = readFileSync(new URL(`${name}.txt`, RUNNER_FIXTURES), 'utf8');
  const [description = '', ...sections] = text.split(/^-- (\S.*) --\n/m);
  const files: Record<string, string> = {};
  for (let index = 0; index < sections.length; index += 2) {
    files[sections[index] ?? ''] = sections[index + 1] ?? '';
  }
  return { description, files };
}

export function formatRunnerFixture({ description, files }: RunnerFixture): string {
  const sections = Object.entries(files).map(([path, text]) => `-- ${path} --\n${text}`);
  return description + sections.join('');
}
