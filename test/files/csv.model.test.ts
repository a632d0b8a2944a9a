import { describe, it } from 'node:test';
import fc from 'fast-check';
import { guardFormula, unguardFormula, writeCSV } from '../../components/data/write-csv.js';
import { expect, range } from '../model-support.js';
import { expectRecords, expectRefusal, latin, read } from './support.js';

const PLAIN = 'name,total,day\nZoë,1234.5,2024-03-25\nBob,-7,2024-01-02\n';
const RECORDS = [
  { name: 'Zoë', total: 1234.5, day: '2024-03-25' },
  { name: 'Bob', total: -7, day: '2024-01-02' },
];
const SEMICOLONS = PLAIN.replaceAll(',', ';');
const withDays = (first, second) => SEMICOLONS.replace('2024-03-25', first).replace('2024-01-02', second);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('CSV as people save it', () => {
  for (const [kind, content] of Object.entries({
    commas: PLAIN,
    semicolons: SEMICOLONS,
    tabs: PLAIN.replaceAll(',', '\t'),
    bars: PLAIN.replaceAll(',', '|'),
    'a sep= line': `sep=~\r\n${PLAIN.replaceAll(',', '~')}`,
    CRLF: PLAIN.replaceAll('\n', '\r\n'),
    CR: PLAIN.replaceAll('\n', '\r'),
    'CR CR LF': PLAIN.replaceAll('\n', '\r\r\n'),
    'mixed line ends': PLAIN.replace('\n', '\r').replace('\n', '\r\n'),
    'no last line end': PLAIN.trim(),
    'empty rows': `\n${PLAIN.replace('\nBob', '\n\n  \n,,\n"","",""\nBob')},,\n\n`,
    'every cell in quotes': PLAIN.replace(/[^,\n]+/g, '"$&"').replaceAll('\n', '\r\n'),
    'spaces around separators': PLAIN.replaceAll(',', ' , '),
    'a separator after each row': PLAIN.replaceAll('\n', ',\n'),
    'a title': `Orders\n${PLAIN}`,
    'a padded title': `Orders,,\n,,\n${PLAIN}`,
    'a title with a comma': `Orders, March 2024\n\n${PLAIN}`,
    'a title with another separator': `Orders, March\nNorth, South\n${SEMICOLONS}`,
    comments: `# Exported: 2024-04-01\n# Source: a, b, c\n${PLAIN}`,
    'more details than rows': `Account;12\nOwner;Ann\nFrom;May\nTo;June\nPages;1\n\n${SEMICOLONS}`,
    'a byte-order mark in text': `\ufeff${PLAIN}`,
    'UTF-8 with a mark': Buffer.from(`\ufeff${PLAIN}`),
    'UTF-16LE': utf16(`\ufeff${PLAIN}`),
    'UTF-16BE': utf16(`\ufeff${PLAIN}`).swap16(),
    'UTF-16LE with no mark': utf16(PLAIN),
    'UTF-16BE with no mark': utf16(PLAIN).swap16(),
    'Windows-1252': latin(PLAIN),
    'a decimal comma': SEMICOLONS.replace('.', ','),
    'grouping with points': SEMICOLONS.replace('1234.5', '1.234,5'),
    'grouping with commas': PLAIN.replace('1234.5', '"1,234.5"'),
    'grouping with spaces': SEMICOLONS.replace('1234.5', '1\u202f234,5'),
    'grouping with apostrophes': PLAIN.replace('1234.5', '1’234.5'),
    exponents: PLAIN.replace('1234.5', '1.2345E+03'),
    'full-width digits': PLAIN.replace('1234.5', '１２３４．５'),
    'the minus sign': PLAIN.replace('-7', '\u22127'),
    'a negative in brackets': PLAIN.replace('-7', '(7)'),
    'a minus at the end': PLAIN.replace('-7', '7-'),
    'the day first': withDays('25/03/2024', '02/01/2024'),
    'the month first': withDays('3/25/2024', '1/2/2024'),
    'dates with points': withDays('25.03.2024', '2.1.2024'),
    'the year first': withDays('2024/03/25', '2024/1/2'),
    'names of months': withDays('25 Mar 2024', 'January 2nd, 2024'),
  }))
    it(`gives the same records with ${kind}`, () => expectRecords(content, RECORDS));

  // prettier-ignore
  const cases = [
    ['only a header', 'a,b\n', []],
    ['one column', 'name\nAnn\nSmith, John\nBob\n', [{ name: 'Ann' }, { name: 'Smith, John' }, { name: 'Bob' }]],
    ['one column of names', 'name\nLee, A\nKim, B\n', [{ name: 'Lee, A' }, { name: 'Kim, B' }], /one column/],
    ['one column with decimal commas', 'n\n1,5\n2,25\n', [{ n: 1.5 }, { n: 2.25 }]],
    ['quoted separators', 'a,b\n"x;y\nz;w\r\nq;""r""",1', [{ a: 'x;y\nz;w\r\nq;"r"', b: 1 }]],
    ['a space before a quote', 'a, b, c\n1, "x, ""y""", "z"', [{ a: 1, b: 'x, "y"', c: 'z' }]],
    ['inches', 'a,b\n5" nail,1', [{ a: '5" nail', b: 1 }]],
    ['empty cells', 'a,b,c\n,,TRUE\nx,1,false', [{ a: '', b: null, c: true }, { a: 'x', b: 1, c: false }]],
    ['repeated headings', 'a,a,a_2,a\n1,2,3,4', [{ a: 1, a_3: 2, a_2: 3, a_4: 4 }]],
    ['empty headings', ',a,\n0,x,1', [{ column1: 0, a: 'x', column3: 1 }]],
    ['an empty heading above text', 'a,,c\nx,y,z', [{ a: 'x', column2: 'y', c: 'z' }]],
    ['an empty heading below a title', 'Title\n\n,a\n0,1', [{ column1: 0, a: 1 }]],
    ['headings with # and points', '#,a.b,[c]\n1,2,3', [{ '#': 1, 'a.b': 2, '[c]': 3 }]],
    ['headings in brackets', '[a],[b]\n1,2', [{ '[a]': 1, '[b]': 2 }]],
    ['years as headings', 'Title\nland,2020,2021\nPeru,1,2', [{ land: 'Peru', 2020: 1, 2021: 2 }]],
    ['curly quotes in Windows-1252', latin('a,b\n\x84gro\xdf\x93,5 \x80'), [{ a: '„groß“', b: '5 €' }]],
    ['a short row', 'a,b\n1,2\n3\n4', [{ a: 1, b: 2 }, { a: 3, b: null }, { a: 4, b: null }], /1 cell on line 3/],
    ['a row of units', 'w\nkg\n1\n2', [{ w: 'kg' }, { w: '1' }, { w: '2' }], /units or headings on line 2/],
    ['a row of totals', 'a,b\nx,1\nTotal,1', [{ a: 'x', b: 1 }, { a: 'Total', b: 1 }], /totals on line 3/],
    ['no header', '1,2\n3,4', [{ 1: 3, 2: 4 }], /no header: line 1/],
    ['two header rows', 'Who,,What\nid,n,m\nx,1,2', [{ id: 'x', n: 1, m: 2 }], /line 2 as its header/],
    ['a title above text', 'People\na,b\nx,y', [{ a: 'x', b: 'y' }], /line 2 as its header/],
    ['a title as wide as the table', 'Sales,March\n\na,b\nx,1', [{ a: 'x', b: 1 }], /line 3 as its header/],
  ];
  for (const [kind, content, records, warning] of cases)
    it(`reads ${kind}`, () => expectRecords(content, records, warning));

  it('lists the columns in the order of the file', async () => {
    const { records } = await read('land,2020,\nPeru,1,');
    expect([records.columns, Object.keys(records)]).to.deep.equal([['land', '2020'], ['0']]);
  });

  it('takes __proto__ for a name like any other', async () => {
    const [record] = (await read('__proto__,constructor\n,x\n1,y')).records;
    expect(JSON.stringify(record)).to.equal('{"__proto__":null,"constructor":"x"}');
    expect(Object.getPrototypeOf(record)).to.equal(Object.prototype);
  });

  const filler = 'x,1\n'.repeat(40_000);
  it('reads Windows-1252 whose first accent comes late', async () => {
    expect((await read(latin(`a,b\n${filler}é,2`))).records.at(-1)).to.deep.equal({ a: 'é', b: 2 });
  });

  for (const [kind, content, message] of [
    ['a long row', 'a,b\n"x\ny",2\n3,4,5', /3 cells on line 4, but its header on line 1 has 2/],
    ['rows that are all long', 'a,b\n1,2,3\n4,5,6', /3 cells on line 2/],
    ['a long row of text', 'a,b\nx,y\nx,y,z', /3 cells on line 3/],
    ['a late long row', `sep=,\na,b\n${filler}1,2,3`, /3 cells on line 40003/],
    ['an unclosed quote', `a,b\n1,"2\n${filler}`, /quote on line 2 that is not closed/],
    ['an unclosed quote before others', 'a,b\n1,2\n"x,3\n"y",4', /quote on line 3/],
    ['a late bad byte', Buffer.concat([Buffer.from(`a,b\né,1\n${filler}`), latin('é,2')]), /not UTF-8.* line 40003/],
    ['an early bad byte', Buffer.concat([latin(`a,b\né,1\n${filler}`), Buffer.from('é,2')]), /not UTF-8.* line 2/],
    ['Windows-1251', latin('a,b\n1,2\n\xcc\xee\xf1\xea\xe2\xe0,3'), /line 3 .* another encoding/],
    ['UTF-16 that is cut', utf16('\ufeffa,b\n1,2').subarray(0, -1), /UTF-16.* line 2/],
    ['a workbook', latin('PK\x03\x04\x14\x00'), /Excel workbook \(.xlsx\)/],
    ['an old workbook', latin('\xd0\xcf\x11\xe0\xa1\xb1'), /\.xls\)/],
    ['a PDF', latin('%PDF-1.7\n'), /PDF/],
    ['other bytes', Uint8Array.from(range(256)), /binary/],
    ['a code fence', '```csv\na,b\n```', /code fence on line 1/],
    ['nothing', ' \n', /is empty/],
    ['only separators', ',,\n,,\n', /is empty/],
    ['a sentence', 'Not found\n', /not valid JSON, nor a table: .*Not found/],
    ['too many columns', 'a,'.repeat(20_001), /20,000 columns/],
    ['an endless line', `a,b\n${'x'.repeat(11_000_000)}`, /line 2 has more than 10,000,000/],
  ])
    it(`refuses ${kind}`, () => expectRefusal(content, message));
});

describe('the type of a column', () => {
  const fileOf = (cells) => `id;v\n${cells.map((cell) => `x;${cell}\n`).join('')}`;
  const recordsOf = (values) => values.map((v) => ({ id: 'x', v }));

  for (const cells of [
    ['00501', '10001'],
    ['12345678901234567', '1'],
    ['4111 1111 1111 1111'],
    ['+4930123456'],
    ['1', 'n/a'],
    ['0x10'],
    ['1e999'],
    ['10²'],
    ['$5', '12%'],
    ['(212)', '(415)'],
    ['192.168.100.200'],
    ['1.2.10', '1.13.10'],
    ['2023-02-29'],
    ['March 2024'],
  ])
    it(`is text for ${cells}`, () => expectRecords(fileOf(cells), recordsOf(cells)));

  for (const [cells, locale, values, warning] of [
    [['1.234', '5'], undefined, undefined, /"v" as text: the decimal mark of "1.234" on line 2/],
    [['1.234', '5'], 'de', [1234, 5]],
    [['1.234', '5'], 'en', [1.234, 5]],
    [['1,234'], 'fr', [1.234]],
    [['1.234', '0.125'], 'de', [1.234, 0.125]],
    [['1.5', '2,5'], undefined, undefined, /"2,5" on line 3/],
    [['01/01/2024', '03/04/2024'], undefined, undefined, /"v" as text: the order of day and month .* line 3/],
    [['03/04/2024'], 'en-US', ['2024-03-04']],
    [['03/04/2024'], 'en-GB', ['2024-04-03']],
    [['03/04/2024', '13/04/2024'], 'en-US', ['2024-04-03', '2024-04-13']],
    [['13/04/2024', '04/13/2024'], undefined, undefined, /line 3/],
    [['3/25/24'], undefined, ['2024-03-25'], /two digits/],
    [['5. März 2024'], 'de', ['2024-03-05']],
    [['2024-03-05 14:30', '3/25/2024 2:30 PM'], undefined, ['2024-03-05T14:30', '2024-03-25T14:30']],
  ])
    it(`is settled for ${cells} in ${locale ?? 'no language'}`, () =>
      expectRecords(fileOf(cells), recordsOf(values ?? cells), warning, { locale }));

  it('follows the other columns where its own cells are ambiguous', () =>
    expectRecords('a;b;c;d\n1.234;2,5;03/04/2024;13/04/2024', [{ a: 1234, b: 2.5, c: '2024-04-03', d: '2024-04-13' }]));

  it('follows the quotes in a file that quotes only its text', async () => {
    await expectRecords('"a","b","c"\n"123",1.234,"\'=1"', [{ a: '123', b: 1.234, c: '=1' }]);
    await expectRecords('"a";"b"\n"x";1.234', [{ a: 'x', b: 1234 }], undefined, { locale: 'de' });
    await expectRecords('"a","b"\n"x",10000000000000000', [{ a: 'x', b: '10000000000000000' }]);
    await expectRecords("a,b\n'=1,1.50", [{ a: "'=1", b: 1.5 }]);
  });
});

describe('writeCSV', () => {
  it('quotes and guards text, and leaves other values bare', () => {
    const rows = [[...'abcde'], ['=1+"x"', -1.5, true, null, new Date(0)]];
    expect(writeCSV(rows, ';')).to.equal(`"a";"b";"c";"d";"e"\r\n"'=1+""x""";-1.5;true;;1970-01-01T00:00:00.000Z\r\n`);
    expect(writeCSV([['a'], ['Item 1'], ['Item 2']], ',')).to.equal('"a"\r\n"Item 1"\r\n"Item 2"\r\n');
    for (const text of ['-1', "'@a", "''+", "'a", '\tx']) expect(unguardFormula(guardFormula(text))).to.equal(text);
  });

  const text = fc.oneof(
    fc.constantFrom(...'123|1.234|1,5|00501|TRUE|03/04/2024|5 Mar 2024|2024-03-05 10:00|1e5|٣|'.split('|')),
    fc.string({ unit: fc.constantFrom(...'a1 ,;\t|"\'\r\n=-#é\ufeff'), maxLength: 6 }),
  );
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(1.234, 2019, 1e16, true, false, null),
    fc.date({ noInvalidDate: true }),
  );
  const headings = fc.uniqueArray(text.filter(Boolean), { minLength: 1, maxLength: 4 });
  const tables = fc
    .tuple(headings, fc.constantFrom(text, value))
    .chain(([names, cell]) =>
      fc.tuple(fc.constant(names), fc.array(fc.tuple(...names.map(() => cell)), { maxLength: 4 })),
    );

  for (const separator of [',', ';', '\t'])
    it(`is read back equal, with ${JSON.stringify(separator)}`, () =>
      fc.assert(
        fc.asyncProperty(tables, ([names, rows]) => {
          const expected = rows
            .map((row) => (row.every((cell) => cell === null) ? row.with(0, '') : row))
            .map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
          return expectRecords(writeCSV([names, ...rows], separator), expected);
        }),
        { seed: 19, numRuns: 400 },
      ));

  it('is read back equal wherever the file is cut into pieces', async () => {
    const rows = range(30_000, (id) => ({ id, text: `é😀"\r\n,\r`.repeat(id === 9 ? 30_000 : id % 4) }));
    const { records } = await read(Buffer.from(writeCSV([['id', 'text'], ...rows.map(Object.values)], ',')));
    expect(JSON.stringify(records) === JSON.stringify(rows)).to.be.true;
  });
});
