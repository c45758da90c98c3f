// Turns what `get_context` was given into the items to start from, and says how they were found.
import { formatFirstFew, UsageError, type JsonObject } from '@starspec/compiler/base';
import { formatPlaceName, joinRef } from '@starspec/compiler/core';
import { lookUpAll, lookUpSpecOrCode, type PlaceResult } from '../library/code-places.js';
import type { Library } from '../library/library.js';
import { normaliseId, type LookupResult } from '../library/lookup.js';
import { ToolError } from '../library/tool-error.js';
import { matchTask } from '../search/match-task.js';
import { findRoutesIn } from './mentioned-items.js';

export interface StartingPoint {
  subjects: LookupResult[];
  /** The fields that open the answer. */
  head: JsonObject;
}

const MAX_LISTED_REFS = 12;
const MAX_TASKS = 3;
const WEAK_MATCH =
  'No requirement clearly matches these words, so this is only a guess. Read the matches before you rely on them. The task may need a new requirement.';

/** A ref or a path that is not found must not be answered with something that resembles it. */
const REF_OR_PATH = /^[\w.:~@-]*[/\\]\S*$|^\S+#\S*$|^[\w.-]+\.[a-z]\w*(?::[\d:-]+)?$/;

const PATH_IN_WORDS = /(?<![\w./\\-])[\w./\\-]*\w\.[a-z]\w*(?::\d+)?/g;
const MAX_PATHS = 3;

function listRefs(subjects: readonly LookupResult[]): string[] {
  const rest = subjects.length - MAX_LISTED_REFS;
  const refs = subjects.slice(0, MAX_LISTED_REFS).map(({ ref }) => ref);
  return rest > 0 ? [...refs, `+${rest} more`] : refs;
}

/** Code that is marked with one criterion is still bound by the others of its requirement. */
function includeParents(marked: readonly LookupResult[], library: Library): LookupResult[] {
  const parents = marked.flatMap(({ document, entry }) =>
    entry?.parent?.rules.group === 'requirements' ? joinRef(document, entry.parent.anchor) : [],
  );
  return lookUpAll([...marked.map(({ ref }) => ref), ...parents], library);
}

async function guessForUnmarked(
  { place }: PlaceResult,
  library: Library,
): Promise<[LookupResult[], string]> {
  const tasks = lookUpAll(place.tasks ?? [], library);
  if (tasks.length > 0) {
    const which =
      tasks.length > MAX_TASKS ? `${MAX_TASKS} of the ${tasks.length} tasks` : 'the tasks';
    return [tasks.slice(0, MAX_TASKS), `This is only a guess, from ${which} that name the file.`];
  }
  const words = [place.path.replace(/^.*\/|\.[^/]*$/g, ''), ...(place.names ?? [])];
  const match = place.names && (await matchTask(words.join(' '), library));
  return match && !match.isGuess
    ? [
        lookUpAll(match.refs, library),
        `This is only a guess, from the names ${formatFirstFew(words, 'and')}.`,
      ]
    : [[], 'Ask again with the task in words, to find the requirements that may apply.'];
}

async function startFromCode(found: PlaceResult, library: Library): Promise<StartingPoint> {
  const { place, marked, doubt } = found;
  const code = formatPlaceName(place);
  if (place.markers.length > 0) {
    const head = {
      code,
      governedBy: listRefs(marked),
      ...(doubt && { [place.isGuess ? 'guess' : 'note']: doubt }),
    };
    return { subjects: includeParents(marked, library), head };
  }
  const [subjects, advice] = await guessForUnmarked(found, library);
  const head: JsonObject =
    subjects.length > 0
      ? { code, governedBy: [], note: doubt ?? null, guess: advice, matches: listRefs(subjects) }
      : { code, governedBy: [], note: `${doubt} ${advice}` };
  return { subjects, head };
}

/** A path or a route in a sentence says more than its other words. Returns the refs behind them. */
async function findNamedIn(sentence: string, library: Library): Promise<string[]> {
  const refs = findRoutesIn(sentence, library);
  for (const path of sentence.match(PATH_IN_WORDS)?.slice(0, MAX_PATHS) ?? []) {
    // A path that fits two files, or a line that is gone, leaves the words to go by.
    const found = await lookUpSpecOrCode(path, library).catch((error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
    });
    if (found && 'place' in found && !found.place.isGuess)
      refs.push(...found.marked.map(({ ref }) => ref));
  }
  return refs;
}

export async function findStartingPoint(id: string, library: Library): Promise<StartingPoint> {
  const found = await lookUpSpecOrCode(id, library);
  if ('place' in found) return startFromCode(found, library);
  if (!(found instanceof ToolError)) return { subjects: [found], head: {} };
  const words = normaliseId(id);
  if (REF_OR_PATH.test(words)) throw found;
  const named = await findNamedIn(words, library);
  const { refs, isGuess } = await matchTask(words, library);
  if (named.length > 0) {
    const all = lookUpAll([...named, ...(isGuess ? [] : refs)], library);
    return { subjects: includeParents(all, library), head: { matches: listRefs(all) } };
  }
  const subjects = lookUpAll(refs, library);
  if (subjects.length > 0)
    return {
      subjects,
      head: { ...(isGuess && { guess: WEAK_MATCH }), matches: listRefs(subjects) },
    };
  if (!/\s/.test(words)) throw found;
  throw new ToolError(
    'not-found',
    'Not found: nothing in the spec matches these words. Try others, or write a requirement for the task first.',
  );
}
