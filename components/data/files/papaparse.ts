// Papa Parse is not an ES module. The build replaces this file with one that is: see scripts/csv-parser.mjs.
// @ts-expect-error The published types would add Node's globals to all of the sources, so the few in use are below.
import papa from 'papaparse/papaparse.min.js';

interface Papa {
  parse(
    text: string,
    config: { delimiter: string; newline: '\n'; preview: number },
  ): { data: string[][]; errors: { code: string; row: number; index: number }[] };
}

export default papa as Papa;
