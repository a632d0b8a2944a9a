import { posix } from 'node:path';
import { customElementJetBrainsPlugin } from 'custom-element-jet-brains-integration';
import { customElementVsCodePlugin } from 'custom-element-vs-code-integration';

let checker;

/** Editors offer an attribute's keywords only if its type spells them out. */
function spelledOut(member) {
  const type = checker.getTypeAtLocation(member);
  const words = type.isUnion() ? type.types.filter((each) => each.isStringLiteral()) : [];
  return words.length > 0 ? { text: words.map(({ value }) => `'${value}'`).join(' | ') } : undefined;
}

/**
 * Teaches the analyzer that a field marked `@setting(...)` has an attribute, unless its type is property-only, and
 * that `@changedBy` names the event that tells of the user's change to it.
 */
const settings = {
  name: 'mullion-settings',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    for (const member of node.members) {
      const call = ts.getDecorators(member)?.[0]?.expression;
      if (call?.expression?.getText() !== 'setting') continue;
      const field = declaration.members.find(({ name }) => name === member.name.getText());
      field.changedBy = ts.getJSDocTags(member).find(({ tagName }) => tagName.text === 'changedBy')?.comment;
      if (/attribute: false/.test(call.getText())) continue;
      field.attribute = field.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      field.type = spelledOut(member) ?? field.type;
      const { attribute: name, name: fieldName, type, description } = field;
      (declaration.attributes ??= []).push({ name, fieldName, type, description, default: field.default });
    }
  },
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of moduleDoc.declarations) {
      // The analyzer takes the variable in `new CustomEvent(type)` for the name of an event.
      declaration.events &&= declaration.events.filter(({ description }) => description);
      declaration.members &&= declaration.members.filter(({ privacy = 'public' }) => privacy === 'public');
    }
  },
  packageLinkPhase({ customElementsManifest }) {
    // The analyzer leaves the source of a re-export as it was written.
    for (const { path, exports } of customElementsManifest.modules)
      for (const { declaration } of exports)
        if (declaration.module?.startsWith('.')) declaration.module = posix.join(path, '..', declaration.module);
    // Point at the files that ship, not at the source. Inherited members come with the checkout's whole path.
    const shipped = JSON.stringify(customElementsManifest.modules).replace(
      /"(?:[^"]*\/)?(components\/[^"]+)\.[jt]s"/g,
      '"dist/$1.js"',
    );
    customElementsManifest.modules = JSON.parse(shipped);
  },
};

export default {
  globs: [
    'components/elements/*/{index,*-*}.ts',
    'components/element/{mullion-element,targeting-element}.ts',
    'components/collection/collection-element.ts',
  ],
  exclude: ['**/*.styles.ts'],
  outdir: 'dist',
  packagejson: false,
  overrideModuleCreation({ ts, globs }) {
    const program = ts.createProgram(globs, {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    });
    checker = program.getTypeChecker();
    return globs.map((file) => program.getSourceFile(file));
  },
  plugins: [
    settings,
    customElementVsCodePlugin({ outdir: 'dist', hideLogs: true, cssFileName: null }),
    customElementJetBrainsPlugin({ outdir: 'dist', hideLogs: true, packageJson: false }),
  ],
};
