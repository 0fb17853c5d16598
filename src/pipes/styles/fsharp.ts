import type * as t from '@babel/types';
import { rangeOf } from '../../syntax/range';
import type { Step } from '../form';
import { readOperatorPipelines, suspendStep } from '../read-operator';
import type { Style } from '../style';

function readStep(node: t.Node): Step {
  if (node.type === 'AwaitExpression' && !node.argument) return suspendStep(node);
  return { kind: 'call', node, range: rangeOf(node) };
}

const fsharp: Style = {
  grammar: () => ({ plugins: [['pipelineOperator', { proposal: 'fsharp' }]] }),
  read: (source) => readOperatorPipelines(source, readStep),
};

export default fsharp;
