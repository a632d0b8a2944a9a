/** How files that are not text begin, as hexadecimal bytes. */
const SIGNATURES: [start: RegExp, name: string][] = [
  [/^504b0[35]0[46]/, 'a ZIP archive, such as an Excel workbook (.xlsx)'],
  [/^d0cf11e0/, 'an Office document, such as an Excel workbook (.xls)'],
  [/^255044462d/, 'a PDF document'],
  [/^1f8b/, 'a gzip archive'],
  [/^(89504e47|ffd8ff|474946383[79]61)/, 'a picture'],
  [/^53514c69746520666f726d6174203300/, 'an SQLite database'],
  [/^5041523115/, 'a Parquet file'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text'],
];

/** Names the kind of file that begins with these bytes, if it is a known kind that cannot be read. */
export function unreadableKind(bytes: Uint8Array): string | undefined {
  const hex = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return SIGNATURES.find(([start]) => start.test(hex))?.[1];
}

/** Text may have a stray control character, but not many. Tabs, line ends and the escape of colour codes do not count. */
export function looksBinary(sample: Uint8Array): boolean {
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27)).length;
  return controls > 2 && controls > sample.length * 0.04;
}
