// Runs the `record.sh` of each named runner fixture, and stores the reports that it writes.
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  formatRunnerFixture,
  readRunnerFixture,
  RUNNER_FIXTURES,
} from '../testing/runner-fixture.js';

const REPORT = /(^|\/)reports\/.*\.(xml|trx)$/;
/** Reports keep their absolute paths, as if another machine had written them. */
const RECORDED_ROOT = '/home/ci/project';

/** Removes what differs between runs and machines: times, hosts, output and stack traces. */
function removeRunDetails(report: string, root: string): string {
  const text = report
    .replaceAll(root, RECORDED_ROOT)
    .replaceAll(`"${hostname()}"`, '"ci"')
    // Any other hostname stays, because Playwright puts the project's name there.
    .replace(/ hostname="(ci|localhost)"| (time|timestamp|duration|uuid)="[^"]*"/g, '')
    .replace(/<!-- duration_ms .*?-->/g, '')
    .replace(/\s*<(properties|system-out|system-err|Output)>[^]*?<\/\1>/g, (found) =>
      // Playwright tells of an expected failure in a property.
      found.includes('name="fail"') ? found : '',
    )
    .replace(/(<(failure|error|skipped|stackTrace)\b(?:[^>"/]|"[^"]*")*>)[^]*?(<\/\2>)/g, '$1$3')
    // A message keeps its first line, up to the first space after 60 characters.
    .replace(/( (?:message|failure)="[^"]*?)(?:&#(?:10|13|x0?[AD]);|\n)[^"]*"/gi, '$1"')
    .replace(/( (?:message|failure)="[^"]{60}[^" ]*)[^"]*"/g, '$1"');
  return `${text.replace(/\n\s*\n/g, '\n').trimEnd()}\n`;
}

function record(name: string): void {
  const { description, files } = readRunnerFixture(name);
  const sources = Object.entries(files).filter(([path]) => !REPORT.test(path));
  if (!files['record.sh']) throw new Error(`${name} has no record.sh.`);
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'starspec-runner-')));
  try {
    for (const [path, text] of sources) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    // The exit status is not checked, because some of the tests are meant to fail.
    spawnSync('bash', ['record.sh'], { cwd: root, stdio: 'inherit' });
    const reports = readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => REPORT.test(path) && !/(^|\/)(node_modules|target|build)\//.test(path))
      .sort()
      .map((path) => [path, removeRunDetails(readFileSync(join(root, path), 'utf8'), root)]);
    if (reports.length === 0) throw new Error(`${name} wrote no report under reports/.`);
    const recorded = { description, files: Object.fromEntries([...sources, ...reports]) };
    writeFileSync(new URL(`${name}.txt`, RUNNER_FIXTURES), formatRunnerFixture(recorded));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

process.argv.slice(2).forEach(record);
