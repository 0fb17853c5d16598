import { Facts } from '../../syntax/facts';
import { extractPipeCalls, readPipeCalls } from '../pipefn/read';
import { writePipeCalls } from '../pipefn/write';
import type { Style } from '../style';

const pipefn: Style = {
  grammar: () => ({ plugins: [] }),
  read: (source, { setup }) => readPipeCalls(new Facts(source, setup)),
  extract: extractPipeCalls,
  write(plans, writer) {
    for (const plan of plans) writePipeCalls(plan, writer);
  },
};

export default pipefn;
