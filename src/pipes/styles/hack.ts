import { readOperatorPipelines, topicStep } from '../read-operator';
import { joinSuspensions } from '../reshape';
import type { Style } from '../style';
import { writeWithOperator } from '../write-operator';
import { topicPiece } from '../write-topic';

const hack: Style = {
  grammar: ({ token }) => ({
    plugins: [['pipelineOperator', { proposal: 'hack', topicToken: token }]],
  }),
  read: (source) => readOperatorPipelines(source, topicStep),
  write(plans, writer) {
    for (const plan of plans) {
      const pieces = joinSuspensions(plan.steps).map((steps) => topicPiece(steps, plan, writer));
      writeWithOperator(plan, pieces, writer);
    }
  },
};

export default hack;
