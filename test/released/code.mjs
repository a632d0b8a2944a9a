// Finds the names that an element's compiled code uses. It reads the syntax tree, so a name in a comment does not count.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const modules = new Map();

/** The name of the function that takes this string, or of the property that it is assigned to. */
function receiverOf(node) {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isParenthesizedExpression(parent)) return receiverOf(parent);
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return parent.left.getText();
  if (ts.isPropertyAssignment(parent)) {
    // Many objects have a `name`. Only that in `make('slot', { name })` is a slot's.
    const isOfSlot = parent.parent.parent.arguments?.[0]?.text === 'slot';
    return parent.name.text !== 'name' || isOfSlot ? `.${parent.name.text}` : '';
  }
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return '';
  // In `setAttribute('part', 'grip')`, the argument before the string says what the string is.
  const before = parent.arguments?.[parent.arguments.indexOf(node) - 1];
  return parent.expression.getText() + (before && ts.isStringLiteral(before) ? `.${before.text}` : '');
}

function readModule(file) {
  if (modules.has(file)) return modules.get(file);
  const [imports, strings] = [[], []];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && /^\.\.?\/.*\.js$/.test(node.text)) imports.push(join(dirname(file), node.text));
    else if (ts.isStringLiteralLike(node)) strings.push({ text: node.text, receiver: receiverOf(node) });
    else if (ts.isTemplateExpression(node)) {
      const pieces = [node.head, ...node.templateSpans.map(({ literal }) => literal)];
      strings.push({ text: pieces.map(({ text }) => text).join('${}'), receiver: receiverOf(node) });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  modules.set(file, { imports, strings });
  return modules.get(file);
}

/** The strings in `entry` and in all that it imports, at once or on demand, except through the `excluded` files. */
function stringsFrom(entry, excluded) {
  const files = new Set([entry]);
  for (const file of files)
    for (const imported of readModule(file).imports) if (!excluded.includes(imported)) files.add(imported);
  return [...files].flatMap((file) => readModule(file).strings);
}

export function namesInCode(entry, excluded) {
  const strings = stringsFrom(entry, excluded);
  const texts = strings.map(({ text }) => text.replace(/\/\*.*?\*\/|<!--.*?-->/gs, ''));
  const matches = (pattern) => texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name));
  const givenTo = (pattern) => strings.filter(({ receiver }) => pattern.test(receiver)).map(({ text }) => text);
  const makesSlot = givenTo(/(createElement|make|add\.)$/).includes('slot');
  const templates = texts.map((text) => text.split('${}')).filter((pieces) => pieces.length === 2);
  return {
    event: givenTo(/(emit|Event)$/),
    slot: [
      ...matches(/<slot\b([^>]*)>/g).map((attributes) => /\bname="([^"]*)"/.exec(attributes)?.[1] ?? ''),
      ...(makesSlot ? ['', ...givenTo(/\.name$/)] : []),
    ],
    part: [...matches(/\spart="([^"]*)"/g), ...givenTo(/\.part(\.add|\.toggle)?$/)].flatMap((list) => list.split(' ')),
    state: givenTo(/(setState|states\.add)$/),
    token: matches(/var\(\s*(--mullion-[\w-]+)/g),
    'child attribute': matches(/\b(data-[a-z-]+)/g),
    /** Whether the code has this name as a string, or can make it from a string and a template such as `${side}-end`. */
    canBuild: (name) =>
      texts.includes(name) || templates.some((template) => texts.some((text) => template.join(text) === name)),
  };
}
