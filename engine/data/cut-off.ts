const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE = 4096;

const timesIn = (line: string, separator: string) => line.split(separator).length - 1;

/**
 * Whether a file of delimited text stops in the middle. Other formats fail to read when they do.
 * `hasShrunk` says that it has fewer rows than the version before it.
 */
export function isCutOff(bytes: Uint8Array, hasShrunk: boolean): boolean {
  // Separators and line ends are the same bytes in every encoding that is read.
  const tail = new TextDecoder('latin1').decode(bytes.subarray(-SAMPLE)).replaceAll('\0', '');
  const isWorkbook = (bytes[0] === 0x50 && bytes[1] === 0x4b) || bytes[0] === 0xd0;
  if (isWorkbook || /[\n\r}\]>]$/.test(tail)) return false;
  const [last = '', ...before] = tail
    .split(/[\r\n]+/)
    .slice(-4)
    .toReversed();
  const isShort = (separator: string) =>
    before.length > 0 && before.every((line) => timesIn(line, separator) > timesIn(last, separator));
  return hasShrunk || SEPARATORS.some(isShort);
}
