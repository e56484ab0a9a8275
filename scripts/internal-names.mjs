// Usage: npm run names:update
// Gives a short name to each property that is ours alone and has none yet.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { root } from './run.mjs';
import { isSource, shortNames, shortNamesFile } from './short-names.mjs';

/** These describe what others make or read: schemas, adapters, servers' answers and stored drafts. */
const FOREIGN = /resolvers\/libraries\/|kernel\/answers|data\/(draft-format|issues|adapter-marks)/;

/** @returns {Set<string>} Every word in the code of the public types. */
function publicWords() {
  const folder = join(root, 'test/api/reports');
  const texts = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  return new Set(
    texts
      .join()
      .replace(/\/\/.*/g, '')
      .match(/\w+/g),
  );
}

/**
 * A cast, an intersection and a `declare` are how the source describes somebody else's object.
 * @param {ts.Node} node
 * @returns {boolean}
 */
function describesForeign(node) {
  return (
    ts.isAsExpression(node) ||
    ts.isIntersectionTypeNode(node) ||
    !!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

/**
 * Whether a property is declared by one of our own types.
 * @param {ts.Node} declaration
 * @returns {boolean}
 */
function isOurs(declaration) {
  const { fileName } = declaration.getSourceFile();
  const isForeign = ts.isTypeElement(declaration) && ts.findAncestor(declaration, describesForeign);
  return isSource(fileName) && !FOREIGN.test(fileName) && !isForeign;
}

/**
 * The declarations of the property that an identifier names, or nothing if it names no property.
 * @param {ts.Identifier} name
 * @param {ts.TypeChecker} checker
 * @returns {ts.Node[] | undefined}
 */
function declarationsOf(name, checker) {
  const { parent } = name;
  /** @param {ts.Type | undefined} type */
  const within = (type) =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (one) => one?.getProperty(name.text)?.declarations ?? [],
    );
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === name && !parent.dotDotDotToken;
    return isKey ? within(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if (parent.name !== name) return;
  if (ts.isPropertyAccessExpression(parent))
    return checker.getSymbolAtLocation(name)?.declarations?.filter((one) => one.name) ?? [];
  if (ts.isObjectLiteralExpression(parent.parent))
    return within(checker.getContextualType(parent.parent)).filter((one) => one !== parent);
  if (ts.isTypeElement(parent) || ts.isClassElement(parent)) return [parent];
}

/**
 * The property names that an expression gives as strings, itself or by what a variable may hold.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 * @returns {string[]}
 */
function keysSpeltBy(node, checker) {
  const { parent } = node;
  if (!parent || !ts.isExpression(node) || ts.isLiteralTypeNode(parent)) return [];
  const isKey =
    parent.argumentExpression === node ||
    ts.isComputedPropertyName(parent) ||
    (parent.left === node && parent.operatorToken?.kind === ts.SyntaxKind.InKeyword);
  if (ts.isStringLiteralLike(node)) {
    const isNamed =
      parent.name === node || checker.getContextualType(node)?.flags & ts.TypeFlags.TypeParameter;
    return isKey || isNamed ? [node.text] : [];
  }
  const type = isKey && checker.getBaseConstraintOfType(checker.getTypeAtLocation(node));
  if (!type) return [];
  return (type.isUnion() ? type.types : [type])
    .filter((one) => one.isStringLiteral())
    .map(({ value }) => value);
}

/**
 * The properties that our own types declare, by how often each is named, and the names that must
 * stay: those that are public, another's, untyped somewhere, or spelt in a string.
 * @returns {{ internal: string[], fixed: Set<string> }}
 */
export function surveyNames() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const exposed = publicWords();
  const fixed = new Set();
  const declared = new Set();
  const uses = new Map();

  /** @param {ts.Node} node */
  function visit(node) {
    for (const key of keysSpeltBy(node, checker)) fixed.add(key);
    const found = ts.isIdentifier(node) && declarationsOf(node, checker);
    if (found) {
      if (!found.length || !found.every(isOurs) || exposed.has(node.text)) fixed.add(node.text);
      if (ts.isTypeElement(node.parent)) declared.add(node.text);
      else uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (isSource(file.fileName)) visit(file);

  const internal = [...uses.keys()]
    .filter((name) => declared.has(name) && !fixed.has(name) && name.length > 2)
    .sort((one, other) => uses.get(other) - uses.get(one));
  return { internal, fixed };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const capitals = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const small = capitals.map((letter) => letter.toLowerCase());
  const pairs = capitals.flatMap((first) => small.map((second) => first + second));
  const { internal, fixed } = surveyNames();
  const taken = new Set([...Object.values(shortNames), ...fixed]);
  const free = [...small, ...capitals, ...pairs].filter((name) => !taken.has(name));
  for (const name of internal) shortNames[name] ??= free.shift();
  writeFileSync(shortNamesFile, `${JSON.stringify(shortNames, null, 2)}\n`);
}
