import { basename, resolve } from 'node:path';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { collectStrings } from '@starspec/compiler/base';
import { splitRef, toTableRows } from '@starspec/compiler/core';
import { getContext, matchTask, runTool, search, toCachedToon, type Library } from '@starspec/mcp';
import {
  loadCitingProject,
  readSpecFiles,
  type CitedTask,
  type CitingProject,
} from './cited-tasks.js';
import { checkAtMost, formatRatio, getPercentile, type Figure } from './figure.js';

const MAX_CONTEXT_SHARE = 0.2;

function formatShare(count: number, total: number): string {
  return total > 0 ? `${((count / total) * 100).toFixed(1)}% of ${total}` : 'none';
}

async function measureRanking(tasks: readonly CitedTask[], library: Library): Promise<string> {
  let found = 0;
  for (const { query, requirements } of tasks) {
    const { results } = await runTool(search, { query, type: 'requirement', limit: 3 }, library);
    if (toTableRows(results).some(({ ref }) => requirements.some((each) => each === ref))) found++;
  }
  return formatShare(found, tasks.length);
}

/** Asks for each task as a new sentence, and then for the tasks of the other projects. */
async function measureGuesses(
  { tasks, withoutTasks }: CitingProject,
  offTopic: readonly CitedTask[],
): Promise<Figure[]> {
  const sure = { total: 0, cited: 0, inFeature: 0 };
  for (const { ref, query, requirements } of tasks) {
    const { refs, isGuess } = await matchTask(query, withoutTasks);
    if (isGuess) continue;
    sure.total++;
    if (refs.some((each) => requirements.includes(each))) sure.cited++;
    if (splitRef(refs[0] ?? '')[0] === splitRef(ref)[0]) sure.inFeature++;
  }
  let flagged = 0;
  for (const { query } of offTopic) if ((await matchTask(query, withoutTasks)).isGuess) flagged++;
  return [
    {
      measure: 'a sentence is matched without a guess',
      value: formatShare(sure.total, tasks.length),
    },
    { measure: '… and a cited requirement is given', value: formatShare(sure.cited, sure.total) },
    {
      measure: "… and the first is of the task's feature",
      value: formatShare(sure.inFeature, sure.total),
    },
    { measure: "another project's task is a guess", value: formatShare(flagged, offTopic.length) },
  ];
}

async function measureContext({ tasks, files, whole }: CitingProject): Promise<Figure[]> {
  const folderTokens = new Map<string, number>();
  for (const folder of new Set(tasks.map((task) => task.folder))) {
    const texts = Object.entries(files).filter(([path]) => path.startsWith(folder));
    folderTokens.set(
      folder,
      texts.reduce((sum, [, text]) => sum + countTokens(text), 0),
    );
  }
  let complete = 0;
  const shares: number[] = [];
  for (const { ref, criteria, folder } of tasks) {
    const answer = await runTool(getContext, { id: ref }, whole);
    const text = collectStrings(answer).join('\n');
    if (criteria.every((criterion) => text.includes(criterion))) complete++;
    shares.push(countTokens(toCachedToon(answer)) / (folderTokens.get(folder) ?? NaN));
  }
  return [
    {
      measure: 'get_context holds every cited criterion',
      value: formatShare(complete, tasks.length),
      target: 'all',
      met: complete === tasks.length,
    },
    checkAtMost(
      "… its tokens against the feature's folder, median",
      getPercentile(shares, 0.5),
      MAX_CONTEXT_SHARE,
      formatRatio,
    ),
  ];
}

async function measureProject(project: CitingProject, offTopic: CitedTask[]): Promise<Figure[]> {
  const { name, tasks, withoutCitations, withoutTasks } = project;
  const figures = [
    {
      measure: 'a cited requirement is in the top 3',
      value: await measureRanking(tasks, withoutCitations),
    },
    { measure: '… with no tasks in the index', value: await measureRanking(tasks, withoutTasks) },
    ...(await measureGuesses(project, offTopic)),
    ...(await measureContext(project)),
  ];
  return figures.map((figure) => ({ ...figure, measure: `${name}: ${figure.measure}` }));
}

/** Measures search and context on real projects, whose tasks say which requirements they are about. */
export async function measureSearch(folders: readonly string[]): Promise<Figure[]> {
  const projects: CitingProject[] = [];
  for (const folder of folders) {
    const project = await loadCitingProject(basename(resolve(folder)), readSpecFiles(folder));
    if (project.tasks.length === 0) throw new Error(`No task in ${folder} cites a requirement.`);
    projects.push(project);
  }
  const figures: Figure[] = [];
  for (const project of projects) {
    const offTopic = projects.filter((other) => other !== project).flatMap(({ tasks }) => tasks);
    figures.push(...(await measureProject(project, offTopic)));
  }
  return figures;
}
