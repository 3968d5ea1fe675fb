import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Chromium without its windows. It comes first, because the tests take a fifth less time in it. */
const SHELL = 'chromium-headless-shell';
const COMMANDS = [
  SHELL,
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

function installed() {
  const { env } = process;
  const inFolders = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
  return [
    ...inFolders(env.PATH?.split(delimiter) ?? [], COMMANDS),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...inFolders([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((path) => existsSync(path));
}

const run = (command: string, minutes: number) =>
  spawnSync(command, { shell: true, stdio: 'inherit', timeout: minutes * 60_000 }).status === 0;

function downloaded() {
  const path = chromium.executablePath();
  if (existsSync(path)) return path;
  const works = run('npx playwright install --no-shell chromium', 3) && run(`"${path}" --version`, 1);
  return works ? path : undefined;
}

function packaged() {
  if (!existsSync('/etc/debian_version')) return undefined;
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const install = (name: string) => `${asRoot}apt-get install -qq -y --no-install-recommends ${name}`;
  run(`${asRoot}apt-get update -qq && (${install(SHELL)} || ${install('chromium')})`, 10);
  return installed();
}

/** The path of a Chromium to test in. One is fetched if there is none. */
export function findBrowser() {
  const named = process.env.TALLYSHEET_BROWSER;
  if (named && !existsSync(named))
    throw new Error(`TALLYSHEET_BROWSER names ${named}, which does not exist.`);
  const found = named || installed() || downloaded() || packaged();
  if (found) return found;
  throw new Error(
    'The tests need a browser. Install Chrome, Chromium or Edge, or put its path in TALLYSHEET_BROWSER.',
  );
}
