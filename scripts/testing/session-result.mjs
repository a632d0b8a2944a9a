// Turns what a page reported into counts and readable failures.
import { AssertionError } from 'node:assert';

/** Node's own comparison of two texts, line by line. @param {string} actual @param {string} expected */
function difference(actual, expected) {
  const [actualLines, expectedLines] = [actual, expected].map((text) => text.split('\n'));
  const { message } = new AssertionError({ actual: actualLines, expected: expectedLines, operator: 'deepStrictEqual' });
  // Node shows two arrays of strings. Their brackets and quotes are no part of the texts.
  return message.replace(/^Expected.*\n|^ {2}[[\]]$\n?/gm, '').replace(/ {2}['"`](.*)['"`],?$/gm, '$1');
}

/** @param {{ message: string, stack?: string, actual?: string, expected?: string }} error */
function describeError({ message, stack, actual, expected }) {
  const differs = actual !== undefined && expected !== undefined && actual !== expected;
  return [message, differs && difference(actual, expected).trimEnd(), stack?.trimEnd()].filter(Boolean).join('\n');
}

/** @param {import('@web/test-runner').TestSession} session @returns {import('./run.mjs').Result} */
export function resultOf(session) {
  let passed = 0;
  const failures = session.errors.map(describeError);
  /** @param {import('@web/test-runner').TestSuiteResult} suite @param {string[]} names */
  function visit({ tests, suites }, names) {
    for (const test of tests.filter(({ skipped }) => !skipped)) {
      if (test.passed) passed++;
      else
        failures.push(`${[...names, test.name].join(' > ')}\n${test.error ? describeError(test.error) : 'Not run.'}`);
    }
    for (const suite of suites) visit(suite, [...names, suite.name]);
  }
  if (session.testResults) visit(session.testResults, []);
  if (!session.passed && failures.length === 0) failures.push('The file failed outside its tests.');
  const log = session.logs.map((parts) =>
    parts.map((part) => (typeof part === 'string' ? part : JSON.stringify(part))),
  );
  const missing = failures.length > 0 ? session.request404s.map((url) => `Not found: ${url}`) : [];
  return { passed, failed: failures.length, output: [...failures, ...log.map((parts) => parts.join(' ')), ...missing] };
}
