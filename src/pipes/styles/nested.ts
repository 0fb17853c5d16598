import { extractNested, readNested } from '../nested/read';
import { writeNested } from '../nested/write';
import type { Style } from '../style';

const nested: Style = {
  grammar: () => ({ plugins: [] }),
  read: readNested,
  extract: extractNested,
  write(plans, writer) {
    for (const plan of plans) writeNested(plan, writer);
  },
};

export default nested;
