import type * as t from '@babel/types';
import { code } from '../../syntax/code';
import { rangeOf } from '../../syntax/range';
import type { Step } from '../form';
import { readOperatorPipelines, suspendStep } from '../read-operator';
import type { Style } from '../style';
import {
  functionPiece,
  partialPiece,
  withSuspensionsApart,
  wrapperFor,
  writeWithOperator,
  type Piece,
} from '../write-operator';

function readStep(node: t.Node): Step {
  if (node.type === 'AwaitExpression' && !node.argument) return suspendStep(node);
  return { kind: 'call', node, range: rangeOf(node) };
}

const fsharp: Style = {
  grammar: () => ({ plugins: [['pipelineOperator', { proposal: 'fsharp' }]] }),
  read: (source) => readOperatorPipelines(source, readStep),
  write(plans, writer) {
    for (const plan of plans) {
      const pieces = withSuspensionsApart(plan, writer).map((step): Piece => {
        if (step.kind === 'suspend' && step.keyword === 'await')
          return { gap: step.gap, step: () => code`await` };
        return (
          partialPiece(step, writer) ??
          wrapperFor(step, plan, writer) ??
          functionPiece(step, plan, writer, true)
        );
      });
      writeWithOperator(plan, pieces, writer);
    }
  },
};

export default fsharp;
