import type * as t from '@babel/types';
import { types } from '../../syntax/babel';
import { nameOfKey, type Facts } from '../../syntax/facts';
import { rangeOf } from '../../syntax/range';
import { isMember, isPlaceholder, unwrap } from '../../syntax/tree';
import type { Pipeline, Step } from '../form';
import { peel, suspendStep } from '../read-operator';
import type { Workbench } from '../workbench';
import { asPlainValue } from '../writer';
import { needsNoReceiver, piperOf } from './callers';

/** One call of a `pipe`. A composition that is not called on the spot has no head. */
interface Piping {
  head: t.Node | undefined;
  functions: t.Node[];
  /** The head is evaluated before the functions are. */
  isHeadFirst: boolean;
  isKnown: boolean;
  composition?: t.Node;
}

const arePlain = (nodes: readonly (t.Node | null)[]): nodes is t.Node[] =>
  nodes.length > 0 && nodes.every((node) => types.isExpression(node) && !isPlaceholder(node));

function compositionOf(call: t.Node, facts: Facts): Piping | undefined {
  const piper = call.type === 'CallExpression' ? piperOf(call.callee, facts) : undefined;
  if (call.type !== 'CallExpression' || piper?.shape !== 'composing') return undefined;
  const [only, second] = call.arguments;
  const functions = only?.type === 'ArrayExpression' && !second ? only.elements : call.arguments;
  return arePlain(functions)
    ? { head: undefined, functions: [...functions], isHeadFirst: false, isKnown: piper.isKnown }
    : undefined;
}

function pipingOf(call: t.Node, facts: Facts): Piping | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const composition = compositionOf(call, facts);
  if (composition || !arePlain(call.arguments)) return composition;
  const callee = unwrap(call.callee);
  const [first, ...rest] = call.arguments;
  const called = compositionOf(callee, facts);
  if (called)
    return rest.length === 0 ? { ...called, head: first, composition: callee } : undefined;
  const piper = piperOf(callee, facts);
  if (piper)
    return rest.length > 0
      ? { head: first, functions: rest, isHeadFirst: true, isKnown: piper.isKnown }
      : undefined;
  if (
    callee.type !== 'MemberExpression' ||
    nameOfKey(callee) !== 'pipe' ||
    callee.object.type === 'Super'
  )
    return undefined;
  const isRxjs =
    facts.modules.has('rxjs') &&
    !facts.ownMethods.has('pipe') &&
    !facts.changingProperties.has('pipe');
  return isRxjs
    ? { head: callee.object, functions: call.arguments, isHeadFirst: true, isKnown: true }
    : undefined;
}

/** Reads the pipings that `accepts` takes. As with `|>`, an `await` around one is its next step. */
function readPipings(facts: Facts, accepts: (piping: Piping, call: t.Node) => boolean): Pipeline[] {
  const { lane } = facts;
  const absorbed = new Set<t.Node>();
  const pipelines: Pipeline[] = [];
  for (const site of lane.nodes) {
    if (absorbed.has(site) || (site.type !== 'CallExpression' && site.type !== 'AwaitExpression'))
      continue;
    let head: t.Node | undefined = site;
    let steps: Step[] = [];
    let startsInCall = false;
    while (head && !startsInCall) {
      const { core: call, wrappers } = peel(head);
      const piping = pipingOf(call, facts);
      const continues =
        head === site
          ? piping?.isHeadFirst || wrappers.length === 0
          : piping?.isHeadFirst && wrappers.length > 0;
      if (!piping || !continues || !accepts(piping, call)) break;
      const calls = piping.functions.map((node): Step => ({
        kind: 'call',
        node,
        range: rangeOf(node),
        detached: true,
      }));
      steps = [...calls, ...wrappers.map(suspendStep), ...steps];
      for (const node of [call, ...wrappers, piping.composition ?? call]) absorbed.add(node);
      [head, startsInCall] = [piping.head, !piping.isHeadFirst];
    }
    if (head === site) continue;
    const node = head ?? (site.type === 'CallExpression' ? site.callee : site);
    const headStage = { node, range: rangeOf(node), label: head ? undefined : 'argument' };
    const isTall = lane.textOf(site).includes('\n');
    pipelines.push({
      syntax: startsInCall ? 'composed' : 'functions',
      site,
      range: rangeOf(site),
      head: headStage,
      steps,
      isTall,
    });
  }
  return pipelines;
}

export const readPipeCalls = (facts: Facts): Pipeline[] => readPipings(facts, () => true);

export function extractPipeCalls({ facts, order, rewriter, notes }: Workbench): Pipeline[] {
  const pipelines = readPipings(facts, ({ head, functions, isHeadFirst, isKnown }, call) => {
    if (!head || !isKnown) return false;
    // A call evaluates all its arguments first, where a pipeline takes each step in its turn.
    const isSafe = functions
      .slice(isHeadFirst ? 1 : 0)
      .every((node) => order.isInert(node, rangeOf(call), true));
    if (!isSafe)
      notes.add(
        'A call to `pipe` stays: making one of its functions may have an effect, which a pipeline would put off.',
      );
    return isSafe;
  });
  for (const step of pipelines.flatMap(({ steps }) => steps)) {
    const node = unwrap(step.node);
    if (step.kind !== 'call' || !isMember(node) || needsNoReceiver(node, facts)) continue;
    notes.add('`pipe` calls a method without its object, and `(0, …)` does the same.');
    rewriter.edit(node, (current) => asPlainValue(current()));
  }
  return pipelines;
}
