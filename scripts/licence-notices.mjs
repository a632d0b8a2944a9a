// Credits the libraries in each bundle. Most of them have no notice in their code, so theirs comes from their package.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

export const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';

/** @typedef {{ name: string, license: string, copyright: string, text: string }} Licence */

/** @type {Map<string, Licence>} The licences of all that has been bundled, by the package's folder. */
const licences = new Map();

/** @param {string} folder @returns {Licence} */
function readLicence(folder) {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : '';
  const copyright = text.match(/^Copyright .*/gm)?.join(' ');
  if (!license || !copyright) throw new Error(`${name} is bundled, but its licence or copyright cannot be found.`);
  return { name, license, copyright, text };
}

/** @param {string} folder */
function licenceOf(folder) {
  const licence = licences.get(folder) ?? readLicence(folder);
  licences.set(folder, licence);
  return licence;
}

/** @param {Licence} a @param {Licence} b */
const byName = (a, b) => (a.name < b.name ? -1 : 1);

/** @param {import('rollup').RenderedChunk} chunk */
function librariesIn({ modules }) {
  const folders = Object.entries(modules)
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([file]) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/')) ?? []);
  return [...new Set(folders)].map(licenceOf).sort(byName);
}

/**
 * This plugin must run after terser. The notice goes at the end, so that the source map stays true. Of the many small
 * files of auto.js, only the entry has Mullion's own notice and names the file of licences.
 * @type {import('rollup').Plugin}
 */
export const licenceNotices = {
  name: 'licence-notices',
  renderChunk(code, chunk) {
    const libraries = librariesIn(chunk);
    const lines = [...(chunk.isEntry ? [readLicence('.')] : []), ...libraries].map(
      ({ name, license, copyright }) => `${name} | ${license} | ${copyright}`,
    );
    if (chunk.isEntry && libraries.length + chunk.dynamicImports.length > 0) lines.push(`Full texts: ${LICENCES_FILE}`);
    return lines.length > 0 ? { code: `${code.trimEnd()}\n/*! @license\n${lines.join('\n')}\n*/`, map: null } : null;
  },
};

/** A comment with the full licence of a library, for a module that holds only that. @param {string} name */
export const noticeOf = (name) => `/*! @license ${name}\n${readLicence(`node_modules/${name}`).text}\n*/`;

/** Call it once every bundle is written. */
export function writeLicences() {
  const sections = [...licences.values()].sort(byName).map(({ name, text }) => `${name}\n\n${text}\n`);
  const heading = "Mullion's bundles hold code from these libraries.\n";
  writeFileSync(`dist/${LICENCES_FILE}`, [heading, ...sections].join(`\n${'-'.repeat(80)}\n\n`));
}
