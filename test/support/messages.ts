import { readdirSync, readFileSync } from 'node:fs';
import { parseSync } from 'vite';

function* messagesIn(node) {
  if (node?.type === 'CallExpression' && node.callee.name === 'msg') {
    const [{ value, quasi }] = node.arguments;
    yield (
      value ??
      quasi.quasis.map((part, index) => (index > 0 ? `{${index - 1}}` : '') + part.value.cooked).join('')
    );
  }
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* messagesIn(child);
}

/** Every text that the source gives to `msg`, with {0}, {1} and so on for what is put into it. */
export function sourceMessages() {
  const paths = ['app', 'engine', 'workers'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${String(path)}`),
  );
  const files = paths.filter((path) => path.endsWith('.ts')).toSorted();
  return [
    ...new Set(files.flatMap((path) => [...messagesIn(parseSync(path, readFileSync(path, 'utf8')).program)])),
  ];
}
