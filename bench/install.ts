import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitUrl, install, packedTarball } from '../testing/installed.js';
import { checkAtMost, formatMegabytes, type BenchSection } from './figure.js';

/** Counts whole disk blocks, as `du` does, because small files take more than their length. */
function measureDiskUse(path: string): number {
  const stats = lstatSync(path);
  const names = stats.isDirectory() ? readdirSync(path) : [];
  return names.reduce((sum, name) => sum + measureDiskUse(join(path, name)), stats.blocks * 512);
}

function countPackages(modules: string): number {
  const lockfile = readFileSync(join(modules, '.package-lock.json'), 'utf8');
  return Object.keys((JSON.parse(lockfile) as { packages: object }).packages).length;
}

async function timeInstall(source: string): Promise<{ modules: string; time: string }> {
  const started = performance.now();
  const modules = join(await install([source]), 'node_modules');
  return { modules, time: `${((performance.now() - started) / 1000).toFixed(0)} s` };
}

/** Installs the checkout with npm into empty projects, from its tarball and from a git URL. */
export const measureInstall: BenchSection = async () => {
  const tarball = await timeInstall(await packedTarball());
  const git = await timeInstall(await gitUrl());
  const megabytes = measureDiskUse(tarball.modules) / 2 ** 20;
  return [
    checkAtMost('From the tarball: size on disk', megabytes, 60, formatMegabytes),
    { measure: 'From the tarball: packages', value: String(countPackages(tarball.modules)) },
    { measure: 'From the tarball: time', value: tarball.time },
    { measure: 'From a git URL: time', value: git.time },
  ];
};
