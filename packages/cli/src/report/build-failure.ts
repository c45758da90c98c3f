import { errorText } from '@starspec/compiler/error-text.js';
import type { BuildFailure, BuildFault } from '@starspec/site/build-failure.js';
import { printable } from './terminal.js';

function linesOf({ place, message }: BuildFault): string[] {
  const lines = message.split('\n').filter((line) => line.trim());
  return place ? [place, ...lines.map((line) => `  ${line}`)] : lines;
}

export function buildFailureText(failure: BuildFailure, verbose: boolean): string {
  const details = failure.faults.flatMap(linesOf);
  const hint = verbose ? [] : ["Mend that and build again. --verbose shows Astro's log and stack."];
  const body = [...details, ...hint].map((line) => `  ${printable(line)}\n`).join('');
  return `error: ${failure.message}\n${body}${verbose ? errorText(failure.cause) : ''}`;
}
