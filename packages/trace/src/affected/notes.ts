// Says what the lists of `affected` may lack, so that a short list is not taken for the whole.
import { formatCount, formatFirstFew } from '@starspec/compiler/base';

export interface Gaps {
  specErrors: number;
  /** The files of the spec that do not parse on one side. */
  unreadable: number;
  traceErrors: number;
  /** The touched items that the reader may not see. */
  hidden: number;
  /** The refs of the touched items that the spec no longer has. */
  removed: string[];
  configs: string[];
  isCutShort: boolean;
}

export function describeGaps(gaps: Gaps): string[] {
  const { specErrors, unreadable, traceErrors, hidden, removed, configs } = gaps;
  return [
    specErrors > 0 &&
      `The spec has ${formatCount(specErrors, 'error')}, which may hide a requirement.`,
    unreadable > 0 &&
      `${formatCount(unreadable, 'file')} of the spec did not parse on one side, and could not be compared.`,
    traceErrors > 0 &&
      `The markers, the reports or the lock have ${formatCount(traceErrors, 'error')}, which will fail the gate.`,
    hidden > 0 &&
      `The change also touches ${formatCount(hidden, 'hidden item')}, which "starspec affected" lists in a terminal.`,
    gaps.isCutShort &&
      'The changed code is used too widely to be followed to the end. Run all tests.',
    removed.length > 0 && `No longer in the spec: ${formatFirstFew(removed, 'and', 10)}.`,
    ...configs.map(
      (file) => `${file} changed. Both sides were read with the working tree's config.`,
    ),
  ].filter((note) => typeof note === 'string');
}
