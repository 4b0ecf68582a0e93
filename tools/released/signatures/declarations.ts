// Checks that an API report only grows. The generated uses cannot show this alone, because the
// compiler accepts many changes that break other programs, such as a lost default or a result of `any`.
import ts from 'typescript';
import { hasFlag, type Report } from './report.js';

type WithMembers = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeLiteralNode;
type Member = ts.ClassElement | ts.TypeElement;

/** A sentence for each released declaration or member that today's report has lost or changed. */
export function changedDeclarations(released: Report, current: Report): string[] {
  const lostExports = [...released.exports]
    .filter(([name, declared]) => current.exports.get(name) !== declared)
    .map(([name]) => `${name} is no longer exported.`);
  return [...lostExports, ...changesByName('', released.declarations, current.declarations)];
}

/** Compares the nodes that have the same name. Overloads share a name, and must keep their order. */
function changesByName(
  prefix: string,
  released: readonly ts.NamedDeclaration[],
  current: readonly ts.NamedDeclaration[],
): string[] {
  return [...new Set(released.map(nameOf))].flatMap((name) => {
    const [then, now] = [released, current].map((all) =>
      all.filter((node) => nameOf(node) === name),
    );
    if (now.length === 0) return [`${prefix}${name} is gone.`];
    return changesInOrder(prefix + name, then, now);
  });
}

function changesInOrder(path: string, then: ts.Node[], now: ts.Node[]): string[] {
  if (then.length !== now.length) return [`${path} has changed.`];
  return [...new Set(then.flatMap((node, at) => changesOf(path, node, now[at])))];
}

function changesOf(path: string, then: ts.Node, now: ts.Node): string[] {
  const isToken = ts.isToken(then) || ts.isIdentifier(then);
  if (then.kind !== now.kind || (isToken && then.getText() !== now.getText())) {
    return [`${path} has changed.`];
  }
  const changes = changesInOrder(path, partsOf(then), partsOf(now));
  return hasMembers(then)
    ? [...changes, ...memberChanges(path, then, now as WithMembers)]
    : changes;
}

function memberChanges(path: string, then: WithMembers, now: WithMembers): string[] {
  const [released, current]: (readonly Member[])[] = [then.members, now.members];
  const names = new Set(released.map(nameOf));
  const forced = current.filter((member) => !names.has(nameOf(member)) && !mayBeAdded(member));
  return [
    ...changesByName(`${path}.`, released, current),
    ...forced.map((member) => `${path}.${nameOf(member)} is new and not optional.`),
  ];
}

/** Users write their own objects for an interface, and their own subclasses of a class. */
function mayBeAdded(member: Member): boolean {
  if (!ts.isClassDeclaration(member.parent)) return !!(member as ts.TypeElement).questionToken;
  return !ts.isConstructorDeclaration(member) && !hasFlag(member, ts.ModifierFlags.Abstract);
}

function hasMembers(node: ts.Node): node is WithMembers {
  return (
    ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)
  );
}

/** The children that must stay as they are. A parameter may be renamed, and a type may be exported. */
function partsOf(node: ts.Node): ts.Node[] {
  const members: readonly ts.Node[] = hasMembers(node) ? node.members : [];
  const isOnlyAName = (part: ts.Node): boolean =>
    ts.isParameter(node) && part === node.name && part.getText() !== 'this';
  return node
    .getChildren()
    .flatMap((part) => (part.kind === ts.SyntaxKind.SyntaxList ? part.getChildren() : [part]))
    .filter((part) => part.kind !== ts.SyntaxKind.ExportKeyword)
    .filter((part) => !members.includes(part) && !isOnlyAName(part));
}

function nameOf(node: ts.NamedDeclaration): string {
  const name = node.name?.getText() ?? (ts.isConstructorDeclaration(node) ? 'constructor' : '()');
  if (ts.isSetAccessor(node)) return `set ${name}`;
  return hasFlag(node, ts.ModifierFlags.Static) ? `static ${name}` : name;
}
