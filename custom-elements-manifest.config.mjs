/** Teaches the analyzer that a field marked `@setting(...)` has an attribute, unless its type is property-only. */
const settings = {
  name: 'mullion-settings',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
    for (const member of node.members) {
      const call = ts.getDecorators(member)?.[0]?.expression;
      if (call?.expression?.getText() !== 'setting' || /attribute: false/.test(call.getText())) continue;
      const field = declaration.members.find(({ name }) => name === member.name.getText());
      field.attribute = field.name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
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
    // Point at the files that ship, not at the source.
    const shipped = JSON.stringify(customElementsManifest.modules).replace(
      /"\/?(components\/[^"]+)\.[jt]s"/g,
      '"dist/$1.js"',
    );
    customElementsManifest.modules = JSON.parse(shipped);
  },
};

export default {
  globs: [
    'components/*-*/{index,*-*}.ts',
    'components/foundation/{element,targeting-element}.ts',
    'components/collection/collection-element.ts',
  ],
  exclude: ['**/*.styles.ts'],
  outdir: 'dist',
  packagejson: false,
  plugins: [settings],
};
