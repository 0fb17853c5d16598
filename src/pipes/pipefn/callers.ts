import type * as t from '@babel/types';
import { types } from '../../syntax/babel';
import { nameOfKey, type Definition, type Facts } from '../../syntax/facts';
import type { Source } from '../../syntax/source';
import { isMember, unwrap } from '../../syntax/tree';

export const SUPPLIED_PIPE =
  'const pipe = (value, ...steps) => steps.reduce((soFar, step) => step(soFar), value);';

/** Whether the program calls a `pipe` that it does not have. */
export function needsPipe(lane: Source, setup: Source): boolean {
  if (!lane.text.includes('pipe') && !setup.text.includes('pipe')) return false;
  const named = [lane, setup].flatMap(({ variables }) =>
    variables.all.filter(({ name }) => name === 'pipe'),
  );
  return (
    named.some(({ kind }) => kind === 'outer') &&
    !named.some(({ scope }) => scope?.type === 'Program')
  );
}

/** What a function does with its arguments. */
export interface Piper {
  /** `pipe(x, f, g)`, or `pipe(f, g)`, which gives a function. */
  shape: 'value-first' | 'composing';
  /** It is known to call each function with the result before, and to do nothing else. */
  isKnown: boolean;
}

const FOLD = String.raw`\k<steps>\.reduce\(\(?(?<soFar>\w+),(?<step>\w+)\)?=>\k<step>\(\k<soFar>\),\k<value>\)`;
const VALUE_FIRST = new RegExp(String.raw`^\((?<value>\w+),\.\.\.(?<steps>\w+)\)(=>)?${FOLD}$`);
const COMPOSING = new RegExp(
  String.raw`^\(\.\.\.(?<steps>\w+)\)(=>)?\(?(?<value>\w+)\)?=>${FOLD}$`,
);

export function piperDefinedBy({ node, source, variable }: Definition): Piper | undefined {
  const declaration = node && source.parentOf(node);
  if (declaration?.type === 'ImportDeclaration') {
    const name =
      node?.type === 'ImportSpecifier' && node.imported.type === 'Identifier'
        ? node.imported.name
        : '';
    return name === 'pipe' || name === 'flow' ? { shape: 'composing', isKnown: true } : undefined;
  }
  if (variable.name !== 'pipe' || !types.isFunction(node)) return undefined;
  const text = source.textOf(node).replace(/^function\s*\w*|\breturn\b|[\s{};]/g, '');
  const shape = node.params[0]?.type === 'RestElement' ? 'composing' : 'value-first';
  return {
    shape,
    isKnown:
      variable.writes.length === 0 && (shape === 'composing' ? COMPOSING : VALUE_FIRST).test(text),
  };
}

/** Undefined for a callee that is no `pipe` or `flow`. */
export function piperOf(callee: t.Node, facts: Facts): Piper | undefined {
  const node = unwrap(callee);
  if (isMember(node)) {
    const isLibrary =
      facts.moduleOf(node) !== undefined &&
      facts.definitionOf(node.object)?.node?.type !== 'ImportSpecifier';
    return isLibrary && ['pipe', 'flow'].includes(nameOfKey(node) ?? '')
      ? { shape: 'composing', isKnown: true }
      : undefined;
  }
  if (node.type !== 'Identifier') return undefined;
  const definition = facts.definitionOf(node);
  if (definition) return piperDefinedBy(definition);
  return node.name === 'pipe' ? { shape: 'value-first', isKnown: true } : undefined;
}

/** Whether a function that is read off an object does the same without it. */
export function needsNoReceiver(
  member: t.MemberExpression | t.OptionalMemberExpression,
  facts: Facts,
): boolean {
  const { object } = member;
  const isStatic =
    object.type === 'Identifier' &&
    facts.isGlobal(object) &&
    /^(Math|JSON|Object|Number|String|console)$/.test(object.name);
  const isNamespace =
    facts.moduleOf(member) !== undefined &&
    facts.definitionOf(object)?.node?.type !== 'ImportSpecifier';
  const record = facts.definitionOf(object)?.node;
  const properties =
    record?.type === 'ObjectExpression' && !facts.changesAnyProperty ? record.properties : [];
  const property = properties.findLast(
    (own) => own.type === 'SpreadElement' || nameOfKey(own) === nameOfKey(member),
  );
  const isArrow =
    property?.type === 'ObjectProperty' &&
    !property.computed &&
    property.value.type === 'ArrowFunctionExpression';
  return (
    (isStatic || isNamespace || isArrow) && !facts.changingProperties.has(nameOfKey(member) ?? '')
  );
}
