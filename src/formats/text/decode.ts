import { checkBytes } from '../limits';
import { FormatError } from '../problem';
import type { Input } from '../types';
import { guessCodePage } from './codePage';
import { Source } from './source';

const SIGNATURES = [
  ['%PDF', 'a PDF. Copy the matrix out of it, and paste it or save it as text'],
  [
    '\xd0\xcf\x11\xe0',
    'an old Excel or Word file, or an encrypted one. Save it as XLSX, CSV or text',
  ],
  ['{\\rtf', 'a rich text document. Save it as plain text'],
  ['\x1f\x8b', 'a compressed file. Unpack it first'],
  ['PK\x03\x04', 'a zip archive. Unpack it first'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
] as const;

const SAMPLE = 4096;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

/** The one place where input becomes text: any encoding, "\n" for line ends, no control codes. */
export function decode(input: Input): Source {
  checkBytes(input.length);
  const { text, guess } = typeof input === 'string' ? { text: input } : decodeBytes(input);
  const source = new Source(
    text
      .replace(/\r\r?\n|[\r\u0085\u2028\u2029]/g, '\n')
      .replace(/[\ufeff\u200b]|\p{Cc}\[\d{1,2}(?:;\d{1,3})*m/gu, '')
      .replace(/[^\P{Cc}\t\n]|[\u00a0\u202f]/gu, ' '),
    guess,
  );
  if (!/\S/.test(source.text)) throw new FormatError('The file is empty.');
  return source;
}

function decodeBytes(bytes: Uint8Array): { text: string; guess?: string } {
  const known = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (known) throw new FormatError(`This is ${known[1]}.`);
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff'))
    throw new FormatError('The file is encoded as UTF-32. Save it as UTF-8.');
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  const sample = bytes.subarray(0, SAMPLE);
  if (
    sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length >
    20 + sample.length / 25
  )
    throw new FormatError('This is not a text file or an XLSX workbook.');
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const [label, guess] = guessCodePage(bytes);
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    return { text: new TextDecoder(label).decode(bytes, { stream: true }), guess };
  }
}

/** UTF-16, by its byte-order mark or by the zero in every other byte of Latin text. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  if (Math.max(even, odd) < sample.length / 3 || Math.min(even, odd) > sample.length / 20)
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
