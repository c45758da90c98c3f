import { formatErrorText } from '@starspec/compiler/base';
import type { BuildFailure, SiteBuildError } from '@starspec/site';
import { sanitiseForTerminal } from './terminal.js';

function formatBuildError({ place, message }: SiteBuildError): string[] {
  const lines = message.split('\n').filter((line) => line.trim());
  return place ? [place, ...lines.map((line) => `  ${line}`)] : lines;
}

export function formatBuildFailure(failure: BuildFailure, verbose: boolean): string {
  const details = failure.problems.flatMap(formatBuildError);
  const hint = verbose ? [] : ["Fix that and build again. --verbose shows Astro's log and stack."];
  const body = [...details, ...hint].map((line) => `  ${sanitiseForTerminal(line)}\n`).join('');
  return `error: ${failure.message}\n${body}${verbose ? formatErrorText(failure.cause) : ''}`;
}
