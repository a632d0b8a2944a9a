import ts from 'typescript';

/** Every element inherits these, so it makes no difference to a page whether a class overrides one. */
const INHERITED = ['connectedCallback', 'disconnectedCallback', 'requestUpdate'];

const isFromLibrary = (declaration) => declaration.getSourceFile().fileName.includes('/node_modules/');

/** A page overrides the protected members of `LayoutPanel`. Those of other classes are not public. */
function isPublic(declaration) {
  const flags = ts.getCombinedModifierFlags(declaration);
  if (flags & ts.ModifierFlags.Protected) return declaration.parent.name?.text === 'LayoutPanel';
  return !(flags & ts.ModifierFlags.Private) && !isFromLibrary(declaration);
}

/** The properties that the package itself gives a type, and the keywords of a union. */
function membersOf(type, checker) {
  if (type.isUnion()) return type.types.flatMap((each) => membersOf(each, checker));
  if (type.isStringLiteral()) return [`'${type.value}'`];
  return checker
    .getPropertiesOfType(type)
    .filter(({ name }) => !/^(#|__)/.test(name) && !INHERITED.includes(name))
    .filter(({ declarations }) => !declarations?.length || declarations.some(isPublic))
    .map(({ name }) => name);
}

/** The fields of each event's `detail`, from a type that maps event names to events or to details. */
function detailsOf(events, checker) {
  return checker.getPropertiesOfType(events).flatMap((event) => {
    const type = checker.getTypeOfSymbol(event);
    const detail = type.getProperty('detail');
    return membersOf(detail ? checker.getTypeOfSymbol(detail) : type, checker).map((name) => `${event.name} ${name}`);
  });
}

/** The type of the props of a React component, which is a function, or of a Vue component, which is a class. */
function propsOf(component, checker) {
  const type = checker.getTypeOfSymbol(component);
  const props =
    type.getCallSignatures()[0]?.parameters[0] ??
    type.getConstructSignatures()[0]?.getReturnType().getProperty('$props');
  return props && checker.getTypeOfSymbol(props);
}

/** What the declaration file of each import path exports, and the members of those types. */
export function readTypes(paths) {
  const typed = [...paths].filter(([, { types }]) => types);
  const program = ts.createProgram(
    typed.map(([, { types }]) => types),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const described = {};
  const addMembers = (owner, type) => {
    const { member, detail } = (described[owner] ??= { member: [], detail: [] });
    member.push(...membersOf(type, checker));
    if (owner.endsWith('Events')) detail.push(...detailsOf(type, checker));
  };
  for (const [path, { types }] of typed) {
    const source = program.getSourceFile(types);
    const module = source && checker.getSymbolAtLocation(source);
    const framework = /\/(react|vue)$/.exec(path)?.[1];
    described[path] = { type: [] };
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (!symbol.declarations) continue;
      described[path].type.push(exported.name);
      const owner = `${framework ?? 'type'} ${exported.name}`;
      const props = framework && propsOf(symbol, checker);
      if (symbol.flags & ts.SymbolFlags.Type) addMembers(owner, checker.getDeclaredTypeOfSymbol(symbol));
      else if (props) addMembers(owner, props);
    }
  }
  return described;
}
