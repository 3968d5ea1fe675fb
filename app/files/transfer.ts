/** With `multiple`, the files are used one after another. */
export function withPickedFile(use: (file: File) => Promise<void>, multiple = false): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  const useAll = async () => {
    for (const file of input.files ?? []) await use(file);
  };
  input.addEventListener('change', () => void useAll());
  input.click();
}

/** A name that every system accepts, whatever the title holds. */
export function safeFileName(title: string): string {
  const words = title.replace(/[\\/:*?"<>|\p{Cc}\p{Cf}\s]+/gu, ' ').replace(/^[. ]+/, '');
  const name =
    Array.from(words)
      .slice(0, 60)
      .join('')
      .replace(/[. ]+$/, '') || 'report';
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name;
}

export function download(blob: Blob, title: string, extension: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {
    href,
    download: `${safeFileName(title)}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
