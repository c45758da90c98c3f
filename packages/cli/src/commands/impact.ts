import { counted } from '@starspec/compiler/core/words.js';
import { impactOn } from '@starspec/trace/impact.js';
import { linkMarkers } from '@starspec/trace/links.js';
import { scanProject } from '@starspec/trace/scan/scan.js';
import { targetNamed } from '@starspec/trace/target-named.js';
import type { ImpactFlags } from '../declarations/trace.js';
import { printable } from '../report/terminal.js';
import { impactLines, impactTally, isEmpty } from '../tracing/impact-text.js';
import { openSpec } from '../tracing/open.js';
import { printJson, printLines } from '../tracing/output.js';

export async function impact(name: string, flags: ImpactFlags): Promise<void> {
  const spec = await openSpec(flags);
  const { ref } = targetNamed(name, spec);
  const { links } = linkMarkers((await scanProject(spec)).markers, spec);
  const found = impactOn(ref, spec, links, flags.depth);

  if (flags.format === 'json') printJson({ ref, ...found });
  else if (isEmpty(found)) printLines(() => [`Nothing depends on ${printable(ref)}.`]);
  else {
    const tally = `A change to ${printable(ref)} reaches ${impactTally(found)}.`;
    printLines((paint) => [...impactLines(found, paint), tally]);
  }

  const errors = spec.findings.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return;
  const count = counted(errors, 'error');
  process.stderr.write(`The spec has ${count}, so this may be incomplete. Run "starspec check".\n`);
  process.exitCode = 1;
}
