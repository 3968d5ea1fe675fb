import { safeFileName } from '../../engine/values/file-name.ts';

/** With `multiple`, the files are used one after another. */
export function withPickedFile(use: (file: File) => Promise<void>, multiple = false): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  const useAll = async () => {
    for (const file of input.files ?? []) await use(file);
  };
  input.addEventListener('change', () => void useAll());
  input.click();
}

export function download(blob: Blob, title: string, extension: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {
    href,
    download: `${safeFileName(title)}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
