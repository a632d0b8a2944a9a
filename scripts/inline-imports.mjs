/**
 * Turns each `import('./file.js')` in a module into a static import, and gives the module itself in place of a promise.
 * The classic scripts are built so: they hold every feature, and an element never waits for one. No line or column
 * moves, so source maps stay true.
 * @param {string} code
 */
export function inlineImports(code) {
  /** @type {string[]} */
  const imports = [];
  const inlined = code.replace(/(?<==> )import\((['"]\.[^'"]+['"])\)/g, (call, specifier) => {
    const name = `$part${imports.length}`;
    imports.push(`\nimport * as ${name} from ${specifier};`);
    return name.padEnd(call.length);
  });
  return inlined + imports.join('');
}
