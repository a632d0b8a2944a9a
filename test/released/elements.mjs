import { join } from 'node:path';
import { namesInCode } from './code.mjs';
import { COMPUTED, NOT_IN_MANIFEST } from './documented.mjs';
import { readJson } from './paths.mjs';

const MANIFEST_KEYS = {
  event: 'events',
  slot: 'slots',
  part: 'cssParts',
  state: 'cssStates',
  token: 'cssProperties',
  'child attribute': undefined,
};

function descriptorOf(object, name) {
  return object && (Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name));
}

/** The documented members that the class really has. A setting is a property that can be written. */
function membersOf({ prototype, observedAttributes }, { members }) {
  const names = [...members.map(({ name }) => name), 'updateComplete'];
  const where = (test) => names.filter((name) => test(descriptorOf(prototype, name) ?? {}));
  return {
    attribute: observedAttributes,
    setting: where(({ set }) => set),
    property: where(({ get }) => get),
    method: where(({ value }) => typeof value === 'function'),
  };
}

/** The documented events, slots and so on that the code really uses. */
function namesOf(declaration, code) {
  const { tagName } = declaration;
  const entries = Object.entries(MANIFEST_KEYS).map(([kind, key]) => {
    const documented = [
      ...(declaration[key] ?? []).map(({ name }) => name),
      ...(NOT_IN_MANIFEST[tagName]?.[kind] ?? []),
    ];
    const computed = COMPUTED[tagName]?.[kind] ?? [];
    const found = [...documented.filter((name) => code[kind].includes(name)), ...computed.filter(code.canBuild)];
    return [kind, found.map((name) => name || '(default)')];
  });
  return Object.fromEntries(entries);
}

/** Describes each registered element. The package's modules must have been imported, into Lit's registry for Node. */
export function readElements(root, paths) {
  const elements = readJson(join(root, 'dist/custom-elements.json')).modules.flatMap(({ path, declarations }) =>
    declarations
      .filter(({ tagName }) => paths.has(`mullion/${tagName}.js`) && customElements.get(tagName))
      .map((declaration) => ({
        declaration,
        entry: paths.get(`mullion/${declaration.tagName}.js`).file,
        classFile: join(root, path),
      })),
  );
  const described = {};
  const tokens = [];
  for (const element of elements) {
    const { declaration, entry } = element;
    // A part of an element that this one is built from must not pass for a part of this one.
    const excluded = elements.filter((other) => other !== element).flatMap((other) => [other.entry, other.classFile]);
    const code = namesInCode(entry, excluded);
    tokens.push(...code.token);
    described[`<${declaration.tagName}>`] = {
      ...membersOf(customElements.get(declaration.tagName), declaration),
      ...namesOf(declaration, code),
    };
  }
  return { elements: { tag: elements.map(({ declaration }) => declaration.tagName), token: tokens }, ...described };
}
