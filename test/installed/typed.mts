import { addModule, createOutput, readData, render, renderPdf, splitColumn, type Rendered } from 'tallysheet';

addModule({ name: 'club', version: 1, load: () => ({ steps: { same: (records) => records } }) });

export const report: Rendered = await render(undefined, (await readData('A\n1')).records, { format: 'csv' });
export const adapters = [createOutput, renderPdf, splitColumn];

// @ts-expect-error -- shows that the types are there, and are not `any`
await render(undefined, 7);
