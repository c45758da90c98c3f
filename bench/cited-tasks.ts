// Reads the tasks of a Kiro or spec-kit project as questions whose answers are their citations.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { joinRef, splitRef, type Spec } from '@starspec/compiler/core';
import { buildLibraryBundles } from '@starspec/compiler/project';
import { Library } from '@starspec/mcp';
import { load } from '../testing/project.js';

type Files = Record<string, string>;

export interface CitedTask {
  ref: string;
  /** Its first line, without any citation. */
  query: string;
  /** The requirements that it cites, whole or by a criterion. */
  requirements: string[];
  /** The texts of the criteria that it cites. A requirement that has none stands for itself. */
  criteria: string[];
  /** The folder of its feature. */
  folder: string;
}

export interface CitingProject {
  name: string;
  files: Files;
  tasks: CitedTask[];
  /** The project as it is written. */
  whole: Library;
  withoutCitations: Library;
  withoutTasks: Library;
}

const FOLDERS = ['.kiro', '.specify', 'specs'];
const TASKS_FILE = /(^|\/)tasks?\.md$/;
const TASK_LINE = /^\s*(?:(?:[-*+]|\d+[.)])\s+\[.{0,3}\]|#)/;
/** One id with the ids that are joined to it, as in `FR-001/002` and `1.1–1.4`. */
const ID = /^[A-Z\u2011-]*\d[\w.]*(?:[/–-][A-Z-]*\d[\w.]*)*/;

export function readSpecFiles(root: string): Files {
  const paths = FOLDERS.map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && /\.(md|ya?ml|json)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(root, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  );
}

/**
 * Blanks the ids on a task's first line. Any other line that cites is emptied, because it may name
 * the requirement in words too.
 */
function removeCitations(files: Files, spec: Spec): Files {
  const lines = new Map(Object.entries(files).map(([path, text]) => [path, text.split('\n')]));
  for (const document of spec.documents) {
    for (const { form, at } of document.references) {
      const path = at.file ?? document.path;
      const file = lines.get(path);
      if (form !== 'citation' || !file || !TASKS_FILE.test(path)) continue;
      const line = file[at.line - 1] ?? '';
      const rest = line.slice(at.column - 1).replace(ID, (id) => ' '.repeat(id.length));
      file[at.line - 1] = TASK_LINE.test(line) ? line.slice(0, at.column - 1) + rest : '';
    }
  }
  return Object.fromEntries([...lines].map(([path, file]) => [path, file.join('\n')]));
}

function listTasks(library: Library): { ref: string; text: string }[] {
  return [...library.documents.keys()].flatMap((document) =>
    (library.getItems(document)?.entries ?? [])
      .filter(({ kind }) => kind === 'task')
      .map(({ anchor, row }) => ({ ref: joinRef(document, anchor), text: getText(row) })),
  );
}

function getText({ text }: { text?: unknown }): string {
  return typeof text === 'string' ? text : '';
}

function findCited(task: string, library: Library): Pick<CitedTask, 'requirements' | 'criteria'> {
  const [requirements, criteria] = [new Set<string>(), new Set<string>()];
  for (const { to, kind } of library.links.fromExactly(task)) {
    const [document, anchor = ''] = splitRef(to);
    const entry = library.getItems(document)?.find(anchor);
    const requirement = entry?.kind === 'criterion' ? entry.parent : entry;
    if (kind !== 'cites' || !entry || requirement?.kind !== 'requirement') continue;
    requirements.add(joinRef(document, requirement.anchor));
    const children = entry.children.filter((child) => child.kind === 'criterion');
    for (const { row } of children.length > 0 ? children : [entry]) criteria.add(getText(row));
  }
  return { requirements: [...requirements], criteria: [...criteria] };
}

/** Compiles the project three times in memory, and never writes to its files. */
export async function loadCitingProject(name: string, files: Files): Promise<CitingProject> {
  const compile = async (sources: Files): Promise<Library> =>
    new Library(buildLibraryBundles((await load(sources)).spec));
  const { spec } = await load(files);
  const whole = new Library(buildLibraryBundles(spec));
  const withoutCitations = await compile(removeCitations(files, spec));
  const withoutTasks = await compile(
    Object.fromEntries(Object.entries(files).filter(([path]) => !TASKS_FILE.test(path))),
  );

  const [written, stripped] = [listTasks(whole), listTasks(withoutCitations)];
  const leak = stripped.find(({ ref }) => findCited(ref, withoutCitations).requirements.length > 0);
  if (leak) throw new Error(`${leak.ref} of ${name} still cites a requirement.`);
  if (written.length !== stripped.length) throw new Error(`${name} lost tasks with its citations.`);

  const tasks = written.map(({ ref }, index) => {
    const source = whole.bundle(splitRef(ref)[0])?.source;
    return {
      ref,
      query: (stripped[index]?.text ?? '')
        .replace(/\n[^]*/, '')
        .slice(0, 1000)
        .trim(),
      folder: typeof source === 'string' ? source.slice(0, -basename(source).length) : '',
      ...findCited(ref, whole),
    };
  });
  const cited = tasks.filter(({ query, requirements }) => query && requirements.length > 0);
  return { name, files, tasks: cited, whole, withoutCitations, withoutTasks };
}
