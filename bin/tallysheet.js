#!/usr/bin/env node
import { existsSync } from 'node:fs';

const command = new URL('../dist/package/main.js', import.meta.url);

if (existsSync(command)) {
  await import(command.href);
} else {
  console.error('tallysheet: The command is not built yet. Run "npm run build".');
  process.exitCode = 1;
}
