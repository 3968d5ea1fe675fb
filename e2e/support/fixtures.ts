import { test as base, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { App } from './app.ts';

export { expect };

export const test = base.extend<{ app: App }, { address: string }>({
  address: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = spawn(process.execPath, ['bin/tallysheet.js', '--port', '0']);
      const [line] = await once(server.stdout, 'data');
      await use(/http\S+/.exec(String(line))?.[0] ?? '');
      server.kill();
    },
    { scope: 'worker' },
  ],

  /** Every journey also checks that nothing crashed, broke the content policy or went to another origin. */
  async app({ page, context, address }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    context.on(
      'request',
      (request) => /^https?:(?!\/\/127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    await page.goto(address);
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
