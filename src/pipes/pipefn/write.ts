import { code, join, mapText, type Code } from '../../syntax/code';
import { atLevel, expression, Level, type Expression } from '../../syntax/precedence';
import { indentAt, rangeOf } from '../../syntax/range';
import { isMember, unwrap } from '../../syntax/tree';
import { gapText, withComments } from '../layout';
import type { Plan, PlannedStep } from '../plan';
import { withSuspensionsApart, wrapperFor, type Piece, type StepPiece } from '../write-operator';
import { suspends, Untranslatable, type Writer } from '../writer';
import { needsNoReceiver, piperDefinedBy, type Piper } from './callers';

function shapeOfPipe({ bench: { source, facts } }: Writer): Piper['shape'] {
  const definition = facts.topLevel('pipe');
  const piper = definition
    ? piperDefinedBy(definition)
    : ({ shape: 'value-first', isKnown: true } as const);
  const isShadowed = source.variables.all.some(
    ({ name, scope }) => name === 'pipe' && scope && scope.type !== 'Program',
  );
  if (!piper?.isKnown || isShadowed) {
    throw new Untranslatable(
      'This program has a `pipe` of its own, which is not known to be the usual one. Give it another name.',
    );
  }
  return piper.shape;
}

/** `pipe` evaluates every argument before it calls the first, and calls each without a receiver. */
function canPassAsItIs(
  step: PlannedStep,
  plan: Plan,
  writer: Writer,
  isEvaluatedInTurn: boolean,
): boolean {
  const { facts, order } = writer.bench;
  const node = unwrap(step.node);
  if (step.kind !== 'call') return false;
  if (isMember(node) && !needsNoReceiver(node, facts)) {
    writer.note('A method would lose its object, so it is called in an arrow.');
    return false;
  }
  if (isEvaluatedInTurn || order.isInert(node, plan.range, true)) return true;
  writer.note('`pipe` would make this function too early, so it is made in an arrow.');
  return false;
}

function piecesOf(plan: Plan, writer: Writer, shape: Piper['shape']): Piece[] {
  let isFirst = true;
  return withSuspensionsApart(plan, writer).map((step): Piece => {
    const isBare = canPassAsItIs(step, plan, writer, isFirst && shape === 'value-first');
    const wrapper = isBare ? undefined : wrapperFor(step, plan, writer, suspends(step));
    isFirst = wrapper !== undefined;
    const name = writer.parameterFor(step, plan);
    const write = (indent: string | undefined): Code =>
      isBare
        ? atLevel(writer.print(step, indent), Level.assignment)
        : writer.arrow(step, name, indent).code;
    return wrapper ?? { gap: step.gap, step: write };
  });
}

export function writePipeCalls(plan: Plan, writer: Writer): void {
  const shape = shapeOfPipe(writer);
  const pieces = piecesOf(plan, writer, shape);
  const outer = indentAt(writer.bench.source.text, rangeOf(plan.site).start);
  const indent = `${outer}  `;

  function call(value: Expression, steps: StepPiece[]): Expression {
    if (steps.length === 0) return value;
    const head = atLevel(value, Level.assignment);
    const isTall = steps.some(
      ({ gap }) => gap.breaks || gap.comments.some(({ text }) => text.startsWith('//')),
    );
    const functions = steps.flatMap(({ gap, step }, index) => [
      index === 0 && shape === 'composing' ? '' : ',',
      gapText({ ...gap, breaks: isTall }, indent).replace(
        /^ $/,
        index === 0 && shape === 'composing' ? '' : ' ',
      ),
      step(isTall ? indent : undefined),
    ]);
    const closing = isTall ? `,\n${outer})` : ')';
    if (shape === 'composing')
      return expression(code`pipe(${join(functions)}${closing}(${head})`, Level.call);
    const shifted =
      isTall && !/`|\\\n/.test(head.text)
        ? mapText(head, (text) => text.replaceAll('\n', '\n  '))
        : head;
    return expression(
      code`pipe(${isTall ? `\n${indent}` : ''}${shifted}${join(functions)}${closing}`,
      Level.call,
    );
  }

  writer.bench.rewriter.edit(plan.site, () => {
    let soFar = writer.print(plan.head);
    let run: StepPiece[] = [];
    for (const piece of pieces) {
      if ('step' in piece) run.push(piece);
      else
        [soFar, run] = [piece.wrap(withComments(call(soFar, run), piece.gap.comments, indent)), []];
    }
    return withComments(call(soFar, run), plan.closingComments, indent);
  });
}
