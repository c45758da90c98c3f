import { spawn } from 'node:child_process';
import { userEnv } from '../testing/installed.js';

export interface ProcessCost {
  milliseconds: number;
  megabytes: number;
}

/** Makes the child process print its own peak memory on exit, including that of its threads. */
const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

export interface ProcessResult extends ProcessCost {
  output: string;
}

/** Runs a whole process, and fails unless it ends with status 0. */
export function run(command: string, args: string[], cwd: string): Promise<ProcessResult> {
  // On Windows, npm and pnpm are batch files, which only a shell can run.
  const shell = process.platform === 'win32' && command.endsWith('npm');
  const started = performance.now();
  const child = spawn(command, args, {
    cwd,
    shell,
    env: userEnv(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output += String(text)));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      const milliseconds = performance.now() - started;
      const megabytes = Math.max(
        ...[...output.matchAll(/^peak (\d+)/gm)].map(([, size]) => Number(size) / 1024),
      );
      if (status === 0) resolve({ milliseconds, megabytes, output });
      else
        reject(
          new Error(`${command} ${args.join(' ')} ended with ${status}:\n${output.slice(-2000)}`),
        );
    });
  });
}

export function runNode(args: string[], cwd: string): Promise<ProcessResult> {
  return run(process.execPath, ['--import', REPORT_PEAK, ...args], cwd);
}
