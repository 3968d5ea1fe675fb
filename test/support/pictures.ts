import { readFileSync } from 'node:fs';

export const PNG = readFileSync(new URL('../../public/icon-192.png', import.meta.url));

export const images = [{ name: 'Oak', data: `data:image/png;base64,${PNG.toString('base64')}` }];
