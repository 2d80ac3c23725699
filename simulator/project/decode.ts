// Turns a file's bytes into text with `\n` line ends, whichever editor saved it.

export type Encoding = 'UTF-8' | 'UTF-8 with a byte-order mark' | 'UTF-16' | 'UTF-32' | 'Windows-1252';

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
}

/** Bytes 0x80 to 0x9F. Some releases of Node decode this code page as Latin-1, so TextDecoder will not do. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SNIFFED_BYTES = 512;
const DOS_END_OF_FILE = '\x1a';

export function decode(bytes: Uint8Array): DecodedText {
  const { text, encoding } = decodeCharacters(bytes);
  return { text: normalizeText(text), encoding };
}

/** Line ends count as they do for javac: CR LF, CR and LF are one each. */
function normalizeText(text: string): string {
  const lines = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  return lines.endsWith(DOS_END_OF_FILE) ? lines.slice(0, -1) : lines;
}

function decodeCharacters(bytes: Uint8Array): DecodedText {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  const decodeAs = (label: string, encoding: Encoding): DecodedText => ({
    text: new TextDecoder(label).decode(bytes),
    encoding,
  });
  if (startsWith(0xef, 0xbb, 0xbf)) return decodeAs('utf-8', 'UTF-8 with a byte-order mark');
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(0xff, 0xfe)) return decodeAs('utf-16le', 'UTF-16');
  if (startsWith(0xfe, 0xff)) return decodeAs('utf-16be', 'UTF-16');
  if (isMostlyZeroFrom(1, bytes)) return decodeAs('utf-16le', 'UTF-16');
  if (isMostlyZeroFrom(0, bytes)) return decodeAs('utf-16be', 'UTF-16');
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'UTF-8' };
  } catch {
    const characters = Array.from(
      bytes,
      (byte) => WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte),
    );
    return { text: characters.join(''), encoding: 'Windows-1252' };
  }
}

/** Code is mostly ASCII, so in UTF-16 without a mark every other byte is mostly zero. */
function isMostlyZeroFrom(first: 0 | 1, bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SNIFFED_BYTES).filter((_, index) => index % 2 === first);
  return sample.filter((byte) => byte === 0).length > sample.length / 2;
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): DecodedText {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters = Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const codePoint = view.getUint32(index * 4, isLittleEndian);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\uFFFD';
  });
  return { text: characters.join(''), encoding: 'UTF-32' };
}
