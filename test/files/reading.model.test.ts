import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readJson } from '../../components/data/files/json.js';
import { Reading } from '../../components/data/files/reading.js';
import { readRecords } from '../../components/data/read-records.js';
import { expect, range } from '../model-support.js';
import { expectRecords, expectRefusal, latin, read } from './support.js';

const RECORDS = [{ a: 'é', b: [1] }, { a: '03/04/2024' }];
const LINES = RECORDS.map((each) => JSON.stringify(each));

describe('JSON and JSON Lines', () => {
  for (const [kind, content] of Object.entries({
    'an array': `\n ${JSON.stringify(RECORDS, null, 2)}\n`,
    'an object with one array of records': JSON.stringify({
      tags: ['x'],
      errors: [],
      meta: { links: [{}] },
      rows: RECORDS,
    }),
    lines: LINES.join('\n'),
    'lines with gaps': `\r\n${LINES.join('\r\n  \r\n')}\r\n\r\n`,
    'lines that end in CR': LINES.join('\r'),
    'UTF-16 with no mark': Buffer.from(LINES.join('\n'), 'utf16le'),
  }))
    it(`reads ${kind}`, () => expectRecords(content, RECORDS));

  it('reads an empty answer, and warns of what it cannot keep', async () => {
    await expectRecords('{"items":[],"total":0}', []);
    await expectRecords('{"errors":[],"data":{"items":[{}]}}', [], /no records in "errors"/);
    await expectRecords('[\n{"id": 12345678901234567}]', [{ id: 12345678901234568 }], /12345678901234567 on line 2/);
  });

  const many = '{"a":1},\n'.repeat(20_000);
  for (const [kind, content, message] of [
    ['a trailing comma', '[\n1,\n]', /not valid JSON: line 3 has an unexpected "]"/],
    ['a late fault', `{"rows":[\n${many}{"a":NaN},\n${many}1]}`, /line 20002 has an unexpected "NaN"/],
    ['a fault after the array', `{"rows":[\n${many}{}],\n"a" 1}`, /line 20003 has an unexpected "1"/],
    ['a cut file', '[\n{"a":1},\n{"a"', /line 3 ends too early/],
    ['an unclosed string', '[\n"a,\n"b"]', /line 2 has a quote that is not closed/],
    ['single quotes', "[{'a':1}]", /not valid JSON: line 1/],
    ['a comment', '// Exported\n[1]', /line 1 has a comment/],
    ['a bad line', '{"a":1}\n\n{"a":}\n{"a":3}', /line 3 has an unexpected "}"/],
    ['a cut first line', '{"a":1\n{"a":2}', /not valid JSON: line 2/],
    ['two arrays of records', '{"a":[{}],"b":[{}]}', /more than one array of records: \["a","b"\]/],
    ['an object with none', '{"error":"No"}', /not a JSON array.*"No"/],
    ['a number', '42', /not a JSON array: 42/],
    ['a string', '"text"', /not a JSON array: "text"/],
    ['Windows-1252', latin('[\n"é"]'), /not UTF-8 text.* line 2/],
    ['a page', '<!doctype html>\n<p>a,b', /HTML or XML/],
  ])
    it(`refuses ${kind}`, () => expectRefusal(content, message));

  it('agrees with JSON.parse on damaged arrays, however the text is cut', () => {
    const reading = new Reading({ subject: '', onWarning() {} });
    function outcomeOf(parse) {
      try {
        return JSON.stringify(parse());
      } catch (error) {
        return error instanceof SyntaxError || /not valid JSON/.test(error.message) ? 'invalid' : error;
      }
    }
    function finish(work) {
      for (;;) {
        const { done, value } = work.next();
        if (done) return value;
      }
    }
    function agrees(array, place, extra, size) {
      const whole = JSON.stringify(array);
      const at = 1 + (place % whole.length);
      const text = whole.slice(0, at) + extra + whole.slice(at);
      const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g'));
      expect(outcomeOf(() => finish(readJson(pieces, reading)))).to.equal(outcomeOf(() => JSON.parse(text)));
    }
    const arrays = fc.array(fc.jsonValue({ maxDepth: 2 }));
    const damage = fc.constantFrom('', '', ...',[]{}"\\ ');
    fc.assert(fc.property(arrays, fc.nat(), damage, fc.integer({ min: 1, max: 9 }), agrees), {
      seed: 19,
      numRuns: 500,
    });
  });
});

describe('readRecords', () => {
  const rows = range(20_000, (id) => ({ id, name: `Name ${id}` }));
  const files = {
    CSV: `id,name\n${rows.map(Object.values).join('\n')}`,
    JSON: JSON.stringify({ rows }),
    'JSON Lines': rows.map((row) => JSON.stringify(row)).join('\n'),
  };
  /** With this clock every step uses up its time slice, so the pauses can be counted. */
  function slowClock(test) {
    let now = 0;
    test.mock.method(performance, 'now', () => (now += 1000));
  }

  for (const [format, text] of Object.entries(files)) {
    it(`reads ${format} in steps, with rising progress`, async (test) => {
      slowClock(test);
      const fractions = [];
      const { records } = await read(Buffer.from(text), { onProgress: (fraction) => fractions.push(fraction) });
      expect(JSON.stringify(records) === JSON.stringify(rows)).to.be.true;
      expect([fractions[0], fractions.at(-1)]).to.deep.equal([0, 1]);
      const steps = fractions.slice(1).map((fraction, at) => fraction - fractions[at]);
      expect(steps.filter((step) => step <= 0 || step > 0.2)).to.be.empty;
    });

    it(`stops reading ${format} when it is aborted`, async (test) => {
      slowClock(test);
      const controller = new AbortController();
      const late = [];
      const onProgress = (fraction) => fraction > 0.5 && late.push(fraction) && controller.abort();
      await assert.rejects(readRecords(text, { signal: controller.signal, onProgress }), { name: 'AbortError' });
      expect(late).to.have.length(1);
    });
  }

  it('refuses a file past the limit without reading it', async () => {
    const file = { name: 'huge.csv', size: 200_000_001, arrayBuffer: () => assert.fail('It was read.') };
    await assert.rejects(readRecords(file), /RangeError: "huge.csv" is too large: the limit is 200 MB/);
  });

  it('gives its warnings to onWarning, and not to the console', async () => {
    const given = [];
    const { warnings } = await read('day,n\n03/04/2024,1', { onWarning: (message) => given.push(message) });
    expect(given.join()).to.match(/^The text keeps the column "day" as text/);
    expect(warnings).to.be.empty;
  });

  it('names a bad argument', async () => {
    await assert.rejects(readRecords(null), /TypeError: blobOrText/);
    await assert.rejects(readRecords('a,b', 'de'), /TypeError: options/);
    await assert.rejects(readRecords('a,b', { locale: 'not a tag' }), /RangeError: locale/);
    await assert.rejects(readRecords('a,b', { onProgress: 1 }), /TypeError: onProgress/);
    await assert.rejects(readRecords('a,b', { onWarning: 1 }), /TypeError: onWarning/);
    await assert.rejects(readRecords('a,b', { signal: new AbortController() }), /TypeError: signal/);
  });
});
