import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../scripts/run.mjs';

// Nothing of this checkout may help an install along: not its tools, not npm's notes about it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(NODE_PATH|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/.test(key),
  ),
);
env.PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** Runs a program in `cwd` and returns what it printed. A failure carries all of its output. */
async function exec(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Runs one of the checkout's development tools in `cwd`. */
export function execTool(cwd: string, tool: string, ...args: string[]): Promise<string> {
  return exec(cwd, join(root, 'node_modules', '.bin', tool), ...args);
}

/** Builds and packs the checkout into `folder`. Returns the tarball's path. */
export async function packTarball(folder: string): Promise<string> {
  const output = await exec(root, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, output.split('\n').at(-1));
}

/** Commits the working tree, uncommitted changes and all, to a new repository. Returns its git URL. */
export async function commitSnapshot(folder: string): Promise<string> {
  const listing = await exec(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) await cp(join(root, file), join(folder, file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await exec(folder, 'git', 'init');
  await exec(folder, 'git', 'add', '.');
  await exec(
    folder,
    'git',
    ...settings.flatMap((line) => ['-c', line]),
    'commit',
    '--no-verify',
    '-qm',
    'Snapshot',
  );
  return `git+${pathToFileURL(folder)}`;
}

/** Installs packages in the app at `folder`, which is created if need be. */
export async function install(folder: string, ...packages: string[]): Promise<void> {
  if (!existsSync(folder)) {
    await mkdir(folder);
    await writeFile(join(folder, 'package.json'), '{ "private": true }');
  }
  await exec(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
}

/**
 * Runs `body` in plain Node inside the app, and returns its JSON result. In it, `await load(name)`
 * is an import or a require, as `loader` says.
 */
export async function evaluate(
  app: string,
  loader: 'import' | 'require',
  body: string,
): Promise<unknown> {
  const script = `const load = (name) => ${loader}(name);
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  return JSON.parse(await exec(app, process.execPath, '--eval', script));
}
