import { join } from 'node:path';
import { checkAtMost, checkRatio, formatMegabytes, type BenchSection } from './figure.js';
import {
  generateOpenSpec,
  generateSpecKit,
  OPENSPEC_SHAPE,
  SPEC_KIT_SHAPE,
} from './generate-conventions.js';
import { run, runNode, type ProcessResult } from './process.js';
import { formatCost, measureMedians } from './rounds.js';
import { BIN, withBenchProject } from './workspace.js';

const OPENSPEC = '@fission-ai/openspec';
const VERSION = '1.10';

/** Runs a script, and fails unless its output shows that it read the whole project. */
async function runExpecting(
  expected: string,
  args: string[],
  root: string,
): Promise<ProcessResult> {
  const result = await runNode(args, root);
  if (result.output.includes(expected)) return result;
  throw new Error(`${args.join(' ')} did not print "${expected}":\n${result.output.slice(-2000)}`);
}

/** Times `check` and `trace` on other tools' projects, against OpenSpec's own validator. */
export const measureConventions: BenchSection = ({ rounds }) =>
  withBenchProject({ ...generateOpenSpec(), 'package.json': '{}' }, (openSpec) =>
    withBenchProject(generateSpecKit(), async (specKit) => {
      await run(
        'npm',
        ['install', '--no-audit', '--no-fund', '--ignore-scripts', `${OPENSPEC}@${VERSION}`],
        openSpec,
      );
      // OpenSpec would otherwise send telemetry and look for updates, and both would be timed.
      process.env.DO_NOT_TRACK = '1';
      const validator = join('node_modules', OPENSPEC, 'bin', 'openspec.js');
      const documents = OPENSPEC_SHAPE.specs + OPENSPEC_SHAPE.changes;
      const requirements = SPEC_KIT_SHAPE.features * SPEC_KIT_SHAPE.requirements;
      const { validate, check, trace } = await measureMedians(
        {
          validate: () =>
            runExpecting(`${documents} passed`, [validator, 'validate', '--all'], openSpec),
          check: () =>
            runExpecting(`${documents} documents, 0 errors, 0 warnings`, [BIN, 'check'], openSpec),
          trace: () => runExpecting(`${requirements} requirements: `, [BIN, 'trace'], specKit),
        },
        rounds,
      );
      return [
        { measure: '`openspec validate --all`', value: formatCost(validate) },
        checkRatio('`check` of the same project', check.milliseconds, validate.milliseconds, 1),
        checkRatio('`trace` of the spec-kit project', trace.milliseconds, validate.milliseconds, 8),
        checkAtMost('Its peak memory', trace.megabytes, 600, formatMegabytes),
      ];
    }),
  );
