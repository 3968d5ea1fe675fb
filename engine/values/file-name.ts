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
