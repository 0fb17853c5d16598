import { readOperatorPipelines, topicStep } from '../read-operator';
import type { Style } from '../style';

const hack: Style = {
  grammar: ({ token }) => ({
    plugins: [['pipelineOperator', { proposal: 'hack', topicToken: token }]],
  }),
  read: (source) => readOperatorPipelines(source, topicStep),
};

export default hack;
