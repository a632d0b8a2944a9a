import { mock } from 'node:test';
import { readRecords } from '../../components/data/read-records.js';
import { expect } from '../model-support.js';

/** Reads text or bytes, and returns the records with the warnings. */
export async function read(content, options?) {
  const warn = mock.method(console, 'warn', () => {});
  try {
    const records = await readRecords(typeof content === 'string' ? content : new Blob([content]), options);
    return { records, warnings: warn.mock.calls.map((call) => call.arguments[0]) };
  } finally {
    warn.mock.restore();
  }
}

/** Without a `warning`, there must be none. */
export async function expectRecords(content, expected, warning?, options?) {
  const { records, warnings } = await read(content, options);
  expect(JSON.stringify(records)).to.equal(JSON.stringify(expected));
  if (warning) expect(warnings.join('\n')).to.match(warning);
  else expect(warnings.join('\n')).to.equal('');
}

export async function expectRefusal(content, message, options?) {
  expect(await read(content, options).then(JSON.stringify, (error) => `Refused: ${error.message}`))
    .to.match(/^Refused/)
    .and.match(message);
}

export const latin = (text) => Buffer.from(text, 'latin1');
