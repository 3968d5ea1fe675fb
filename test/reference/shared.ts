import { fileURLToPath } from 'node:url';

export const shared = (path) => fileURLToPath(new URL(`../../../shared/data/${path}`, import.meta.url));
