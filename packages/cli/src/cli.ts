import { CommanderError } from 'commander';
import { formatErrorText, UsageError } from '@starspec/compiler/base';
import { enableCompileCache } from './enable-compile-cache.js';
import { runProgram } from './program.js';

enableCompileCache();

// A reader such as `head` may stop early. The command still finishes, with its own exit status.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await runProgram(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has already printed the help, the version or the error.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof UsageError) {
    process.stderr.write(formatErrorText(error));
    process.exitCode = 2;
  } else throw error;
}
