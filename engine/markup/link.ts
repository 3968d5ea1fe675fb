/** The address to open, if the text is one of the web or of e-mail. Nothing else may become a link. */
export function linkTo(text: string): string | undefined {
  const written = text.trim();
  const address = /^[^\s@:/]+@[^\s@]+\.\w+$/.test(written)
    ? `mailto:${written}`
    : written.replace(/^www\./i, 'https://$&');
  return /^(https?:\/\/|mailto:)\S+$/i.test(address) && URL.canParse(address)
    ? new URL(address).href
    : undefined;
}
