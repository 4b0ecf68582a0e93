// Reads an API report: what it exports, and the signatures of every function, method and constructor.
import ts from 'typescript';

/** A function, a method or a constructor that a user can call. */
export interface Callable {
  /** Such as `bellmanFord`, `LRUCache#put`, `Graph.from` or `new Graph`. */
  name: string;
  /** An expression for it. `$self` stands for an instance of `owner`. */
  expression: string;
  /** One for each overload. A class without a declared constructor has none. */
  signatures: ts.SignatureDeclaration[];
  kind: 'function' | 'constructor' | 'callable object';
  owner?: Owner;
}

/** The exported type that a method or a constructor belongs to. */
export interface Owner {
  name: string;
  typeParameters: readonly ts.TypeParameterDeclaration[];
  /** For an inherited member, the type arguments given to each base in turn. */
  bindings: Binding[][];
}

/** A type parameter of a base, and the type that it stands for. */
export type Binding = [name: string, type: string];

export type TypeDeclaration =
  ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** The contents of one report. */
export interface Report {
  /** By exported name, the name of the declaration. */
  exports: Map<string, string>;
  /** By name, every class, interface and type alias, exported or not. */
  types: Map<string, TypeDeclaration>;
  /** Every function, constant and type, exported or not. */
  declarations: ts.NamedDeclaration[];
  callables: Callable[];
}

/** Parses the Markdown that API Extractor writes. */
export function readReport(markdown: string): Report {
  const code = /^```ts$(.*)^```$/ms.exec(markdown)?.[1];
  if (code === undefined) throw new Error('An API report must have a ts block');
  const { statements } = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  const types = new Map(
    statements.filter(isTypeDeclaration).map((node) => [node.name!.text, node] as const),
  );
  const exports = new Map(statements.flatMap(exportsOf));
  const callables = [...exports]
    .filter(([name]) => name !== 'default')
    .flatMap(([name, declared]) => [
      ...functionsNamed(name, declared, statements, types),
      ...(types.has(declared) ? membersOfType(name, types.get(declared)!, types) : []),
    ]);
  return { exports, types, declarations: statements.flatMap(declarationsOf), callables };
}

function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

function isExportList(
  node: ts.Node,
): node is ts.ExportDeclaration & { exportClause: ts.NamedExports } {
  return ts.isExportDeclaration(node) && node.exportClause?.kind === ts.SyntaxKind.NamedExports;
}

/** Whether a declaration has a modifier, such as `static`. */
export function hasFlag(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

function exportsOf(statement: ts.Statement): [name: string, declared: string][] {
  if (ts.isExportAssignment(statement)) return [['default', statement.expression.getText()]];
  if (isExportList(statement)) {
    const { elements } = statement.exportClause;
    return elements.map(({ name, propertyName = name }) => [name.text, propertyName.text]);
  }
  return declarationsOf(statement)
    .filter((node) => hasFlag(node, ts.ModifierFlags.Export))
    .map((node) => [node.name!.getText(), node.name!.getText()]);
}

function declarationsOf(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  if (ts.isFunctionDeclaration(statement) || isTypeDeclaration(statement)) return [statement];
  if (ts.isImportDeclaration(statement) || ts.isExportAssignment(statement)) return [];
  if (isExportList(statement)) return [];
  // Skipping it could leave a function unchecked.
  throw new Error(`Cannot read this part of an API report: ${statement.getText()}`);
}

/** The function, or the callable constant, that is exported as `name`. */
function functionsNamed(
  name: string,
  declared: string,
  statements: readonly ts.Statement[],
  types: Report['types'],
): Callable[] {
  const constant = statements
    .filter(ts.isVariableStatement)
    .flatMap(declarationsOf)
    .filter(ts.isVariableDeclaration)
    .find((node) => node.name.getText() === declared);
  const overloads = statements
    .filter(ts.isFunctionDeclaration)
    .filter((node) => node.name!.text === declared);
  return group(constant?.type ? signaturesIn(constant.type, types) : overloads, name, name);
}

/** The members of a type that is written out, or of the interface or alias that it names. */
function signaturesIn(type: ts.TypeNode, types: Report['types']): readonly ts.Node[] {
  if (ts.isTypeLiteralNode(type)) return type.members;
  const named = ts.isTypeReferenceNode(type) && types.get(type.typeName.getText());
  return named ? ownMembers(named, types) : [type];
}

function ownMembers(node: TypeDeclaration, types: Report['types']): readonly ts.Node[] {
  if (!ts.isTypeAliasDeclaration(node)) return node.members;
  return ts.isTypeReferenceNode(node.type) ? [] : signaturesIn(node.type, types);
}

/** The callable members of a type, with those that it inherits from the types of the report. */
function membersOfType(name: string, node: TypeDeclaration, types: Report['types']): Callable[] {
  const found = new Map<string, Callable>();
  const typeParameters = node.typeParameters ?? [];

  function visit(type: TypeDeclaration, bindings: Binding[][]): void {
    const owner = { name, typeParameters, bindings };
    const members = ownMembers(type, types);
    const isStatic = (member: ts.Node): boolean =>
      ts.isClassElement(member) && hasFlag(member, ts.ModifierFlags.Static);
    const ofInstance = members.filter((member) => !isStatic(member));
    const callables: Callable[] = group(ofInstance, `${name}#`, '$self').map((own) => ({
      ...own,
      owner,
    }));
    if (ts.isClassDeclaration(node)) {
      callables.push(...group(members.filter(isStatic), `${name}.`, name));
      const signatures = members.filter(ts.isConstructorDeclaration);
      if (signatures.length > 0) callables.push(constructorOf(owner, signatures));
    }
    for (const callable of callables) {
      if (!found.has(callable.name)) found.set(callable.name, callable);
    }
    for (const [baseName, typeArguments] of basesOf(type)) {
      const base = types.get(baseName);
      if (!base) continue;
      const given = (base.typeParameters ?? []).map((parameter, at): Binding => [
        parameter.name.text,
        (typeArguments[at] ?? parameter.default).getText(),
      ]);
      visit(base, [...bindings, given]);
    }
  }

  visit(node, []);
  if (ts.isClassDeclaration(node) && !found.has(`new ${name}`)) {
    found.set(`new ${name}`, constructorOf({ name, typeParameters, bindings: [] }, []));
  }
  return [...found.values()];
}

function constructorOf(owner: Owner, signatures: ts.SignatureDeclaration[]): Callable {
  const { name } = owner;
  return { name: `new ${name}`, expression: name, signatures, kind: 'constructor', owner };
}

function basesOf(node: TypeDeclaration): [name: string, typeArguments: readonly ts.TypeNode[]][] {
  if (ts.isTypeAliasDeclaration(node)) {
    const { type } = node;
    return ts.isTypeReferenceNode(type)
      ? [[type.typeName.getText(), type.typeArguments ?? []]]
      : [];
  }
  return (node.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types)
    .map((base) => [base.expression.getText(), base.typeArguments ?? []]);
}

function kindOf(signature: ts.SignatureDeclaration): Callable['kind'] {
  if (ts.isConstructSignatureDeclaration(signature)) return 'constructor';
  return ts.isCallSignatureDeclaration(signature) ? 'callable object' : 'function';
}

/** Gathers the overloads among `nodes`, which are the members of `object`. */
function group(nodes: readonly ts.Node[], prefix: string, object: string): Callable[] {
  const found = new Map<string, Callable>();
  for (const node of nodes.filter(ts.isFunctionLike)) {
    if (ts.isAccessor(node) || ts.isConstructorDeclaration(node)) continue;
    if (ts.isIndexSignatureDeclaration(node)) continue;
    const kind = kindOf(node);
    const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
    const member = isMethod ? node.name.getText() : '';
    const name = (kind === 'constructor' ? 'new ' : '') + prefix + member;
    const expression = object + (/^\w/.test(member) ? '.' : '') + member;
    if (!found.has(name)) found.set(name, { name, expression, signatures: [], kind });
    found.get(name)!.signatures.push(node);
  }
  return [...found.values()];
}
