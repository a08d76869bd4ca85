/** An encoding: its label for `TextDecoder`, and its name for people. */
type CodePage = readonly [label: string, name: string];

const LONGEST_SAMPLE = 10_000;

/** The likeliest encoding of bytes that are not valid UTF-8. It changes names, never states. */
export function guessCodePage(bytes: Uint8Array): CodePage {
  const runs = runsOutsideAscii(bytes);
  const high = runs.flat();
  const share = (from: number, to: number): number =>
    high.filter((byte) => byte >= from && byte <= to).length / high.length;

  const asUtf8 = [
    ...new TextDecoder().decode(Uint8Array.from(runs.flatMap((run) => [...run, 32]))),
  ];
  const broken = asUtf8.filter((letter) => letter === '\ufffd').length;
  if (asUtf8.length - runs.length > 3 * broken) return ['utf-8', 'UTF-8 with a few stray bytes'];

  // Accented letters stand alone among plain ones. Other scripts fill whole words.
  if (runs.filter((run) => run.length >= 4).flat().length > high.length / 2) {
    if (share(0xc0, 0xff) > 0.95 && share(0xe0, 0xff) > 0.6)
      return ['windows-1251', 'Windows-1251'];
    if (share(0x81, 0x9f) > 0.3) return ['shift_jis', 'Shift JIS'];
    const isHangul = runs.every((run) =>
      run.every((byte, i) => i % 2 === 1 || (byte >= 0xb0 && byte <= 0xc8)),
    );
    return isHangul ? ['euc-kr', 'EUC-KR'] : ['gb18030', 'GB 18030'];
  }

  // Small accented letters lie from 0x87 in Mac Roman, and from 0xe0 in Windows-1252.
  const lead = share(0x87, 0x90) + share(0x9f, 0x9f) - share(0xe0, 0xff);
  const hasMacLineEnds = bytes.includes(13) && !bytes.includes(10);
  return lead > 0 || (lead === 0 && hasMacLineEnds)
    ? ['macintosh', 'Mac Roman']
    : ['windows-1252', 'Windows-1252'];
}

function runsOutsideAscii(bytes: Uint8Array): number[][] {
  const runs: number[][] = [];
  for (let at = 0, count = 0; at < bytes.length && count < LONGEST_SAMPLE; at++) {
    if (bytes[at] < 0x80) continue;
    if (at === 0 || bytes[at - 1] < 0x80) runs.push([]);
    runs[runs.length - 1].push(bytes[at]);
    count++;
  }
  return runs;
}
