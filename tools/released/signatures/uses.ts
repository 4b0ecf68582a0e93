// Writes a program that uses the type of every released function in the ways that users do.
// It is only compiled. `$fn` is today's function, and `$released` has the released signatures.
import ts from 'typescript';
import { hasFlag, type Callable, type Report, type TypeDeclaration } from './report.js';

/** One line of the program. */
export interface Line {
  code: string;
  /** The function that the line is about. */
  name?: string;
  /** Which use it makes of that function. */
  form?: string;
}

/** The parts of one overload, as text. */
interface Overload {
  typeParameters: string;
  typeArguments: string;
  parameters: string;
  /** The parameters as the arguments of a call. */
  passed: string;
  /** A tuple of the same arguments, taken from `$now`, which may have more. */
  picked: string;
  result: string;
}

type TypeParameters = readonly ts.TypeParameterDeclaration[] | undefined;

const HELPERS = [
  'declare function $make<Type>(): Type;',
  'declare function $wrap<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;',
];

/** The program for one entry point. It imports the report's names from `specifier`. */
export function writeUses(report: Report, specifier: string): Line[] {
  const names = [...report.exports.keys()].filter((name) => name !== 'default');
  const plainTypes = [...report.types.values()].filter((node) => !isClass(node, report));
  const callables = report.callables.filter((callable) => canBeWrapped(callable, report));
  const isExported = (node: TypeDeclaration): boolean => names.includes(node.name!.text);
  const declare = (node: TypeDeclaration): Line => ({ code: textOf(node).replace(/^export /, '') });
  return [
    { code: `import { ${names.join(', ')} } from '${specifier}';` },
    ...HELPERS.map((code) => ({ code })),
    ...plainTypes.filter((node) => !isExported(node)).map(declare),
    ...callables.flatMap((callable) => inScopeOf(callable, usesOfTypes)),
    // In this block, the released interfaces hide today's. A user may have written them out too.
    { code: '{' },
    ...plainTypes.filter(isExported).map(declare),
    ...callables.flatMap((callable) =>
      inScopeOf(callable, (kind, overloads) =>
        overloads.map((overload) => ['written-out types', wrapper(kind, overload, '')]),
      ),
    ),
    { code: '}' },
  ];
}

/**
 * A plain wrapper cannot stand for an abstract class's constructor, a member that is not public, a
 * method that restricts `this`, or a type guard. For those, only the declarations are compared.
 */
function canBeWrapped({ kind, owner, signatures }: Callable, report: Report): boolean {
  const type = owner && report.types.get(report.exports.get(owner.name)!);
  if (kind === 'constructor' && type && hasFlag(type, ts.ModifierFlags.Abstract)) return false;
  const isReceiver = ({ name, type }: ts.ParameterDeclaration): boolean =>
    name.getText() === 'this' && type?.kind !== ts.SyntaxKind.VoidKeyword;
  return !signatures.some(
    (signature) =>
      hasFlag(signature, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
      signature.parameters.some(isReceiver) ||
      signature.type?.kind === ts.SyntaxKind.TypePredicate,
  );
}

/** A class has private fields, so a copy of its declaration would be another type. */
function isClass(node: TypeDeclaration | undefined, report: Report): boolean {
  if (node && ts.isTypeAliasDeclaration(node) && ts.isTypeReferenceNode(node.type)) {
    return isClass(report.types.get(node.type.typeName.getText()), report);
  }
  return node !== undefined && ts.isClassDeclaration(node);
}

type Use = [form: string, code: string];
type WriteUses = (kind: Callable['kind'], overloads: Overload[]) => Use[];

function usesOfTypes(kind: Callable['kind'], overloads: Overload[]): Use[] {
  // `Parameters` and `ReturnType` read the last overload.
  const { typeParameters, typeArguments, picked } = overloads.at(-1)!;
  const [parametersOf, resultOf, prefix] =
    kind === 'constructor'
      ? ['ConstructorParameters', 'InstanceType', 'new ']
      : ['Parameters', 'ReturnType', ''];
  const both = (taken: string): string =>
    `$now: ${taken}<typeof $fn${typeArguments}>, $then: ${taken}<typeof $released${typeArguments}>`;
  const uses: Use[] = [
    ...overloads.flatMap((overload): Use[] => [
      ['wrapper', wrapper(kind, overload, '')],
      ['wrapper with type arguments', wrapper(kind, overload, overload.typeArguments)],
    ]),
    ['assignment', '$fn satisfies typeof $released;'],
    [
      'Parameters',
      `void function ${typeParameters}(${both(parametersOf)}) { ` +
        `${prefix}$fn${typeArguments}(...$now); $then = ${picked}; ` +
        `$now = $make<typeof $then>(); };`,
    ],
    [
      'ReturnType',
      `void function ${typeParameters}(${both(resultOf)}) { [$now, $then] = [$then, $now]; };`,
    ],
  ];
  // A class or a callable object has other members too, so it is not the same as a bare function.
  if (kind !== 'function') return uses;
  uses.push(
    ['stand-in', '$released satisfies typeof $fn;'],
    [
      'generic wrapper',
      '{ const $now = $wrap($fn), $then = $wrap($released); $now satisfies typeof $then; }',
    ],
  );
  // Only a single signature gives its types to the parameters of an arrow function.
  if (overloads.length === 1) {
    uses.push([
      'stand-in without annotations',
      '{ const $standIn: typeof $fn = (...$all) => $released(...$all); }',
    ]);
  }
  return uses;
}

function wrapper(kind: Callable['kind'], overload: Overload, typeArguments: string): string {
  const { typeParameters, parameters, passed, result } = overload;
  const call = `${kind === 'constructor' ? 'new ' : ''}$fn${typeArguments}(${passed})`;
  return `void function ${typeParameters}(${parameters}): ${result} { return ${call}; };`;
}

/** Puts the uses in a function where `$fn`, `$released` and the owner's type parameters exist. */
function inScopeOf(callable: Callable, write: WriteUses): Line[] {
  const { name, kind, expression, owner, signatures } = callable;
  const overloads = (signatures.length > 0 ? signatures : [undefined]).map(overloadOf);
  const ownerArguments = typeArgumentsOf(owner?.typeParameters);
  const isClassConstructor = kind === 'constructor' && expression === owner?.name;
  const released = overloads.map(
    ({ typeParameters, parameters, result }) =>
      `${kind === 'constructor' ? 'new ' : ''}${typeParameters}(${parameters}): ${result};`,
  );
  // A base's `T` may be defined by the owner's `T`, so each is renamed in two steps.
  const renamings = (owner?.bindings ?? []).flatMap((bindings) => [
    bindings.map(([name, type]) => `type $${name} = ${type};`),
    bindings.map(([name]) => `type ${name} = $${name};`),
  ]);
  const self = owner ? `$self: ${owner.name}${ownerArguments}` : '';
  const opening = [
    `void function ${typeParametersOf(owner?.typeParameters)}(${self}) {`,
    owner ? 'type $Self = typeof $self;' : '',
    `const $fn = ${expression}${isClassConstructor ? ownerArguments : '!'};`,
    ...renamings.map((aliases) => `{ ${aliases.join(' ')}`),
    `const $released = $make<{ ${released.join(' ')} }>();`,
  ];
  return [
    { name, form: 'declaration', code: opening.join(' ') },
    ...write(kind, overloads).map(([form, code]) => ({ name, form, code })),
    { code: `${'}'.repeat(renamings.length)}};` },
  ];
}

function overloadOf(signature: ts.SignatureDeclaration | undefined): Overload {
  const parameters = (signature?.parameters ?? []).filter(({ name }) => name.getText() !== 'this');
  const list = (write: (parameter: ts.ParameterDeclaration, at: number) => string): string =>
    parameters.map(write).join(', ');
  const nameOf = ({ dotDotDotToken }: ts.ParameterDeclaration, at: number): string =>
    `${dotDotDotToken ? '...' : ''}$${at}`;
  return {
    typeParameters: typeParametersOf(signature?.typeParameters),
    typeArguments: typeArgumentsOf(signature?.typeParameters),
    parameters: list(
      (node, at) => `${nameOf(node, at)}${node.questionToken ? '?' : ''}: ${typeOf(node.type!)}`,
    ),
    passed: list(nameOf),
    picked: parameters.some((node) => node.dotDotDotToken)
      ? '$now'
      : `[${list((_, at) => `$now[${at}]`)}]`,
    result: signature?.type ? typeOf(signature.type) : '$Self',
  };
}

const textOf = (node: ts.Node): string => node.getText().replace(/\/\/ .*|\n/g, ' ');
const typeOf = (node: ts.TypeNode): string => textOf(node).replace(/\bthis\b(?!:)/g, () => '$Self');
const inBrackets = (parts: string[] = []): string => (parts.length ? `<${parts.join(', ')}>` : '');
const typeParametersOf = (nodes: TypeParameters): string => inBrackets(nodes?.map(textOf));
const typeArgumentsOf = (nodes: TypeParameters): string =>
  inBrackets(nodes?.map(({ name }) => name.text));
