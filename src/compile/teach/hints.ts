import type { Reading } from '../../pipes/read';
import { rowOf, type Dialect } from '../../pipes/table';
import { Facts } from '../../syntax/facts';
import { encloses, rangeOf } from '../../syntax/range';
import type { Source } from '../../syntax/source';
import type { Explanation } from './case';

function hiddenTopic({ pipelines }: Reading, { token }: Dialect): Explanation | undefined {
  for (const [index, outer] of pipelines.entries()) {
    const next = pipelines[index + 1];
    if (!next || !encloses(outer.range, next.range)) continue;
    const inner = pipelines
      .slice(index + 1)
      .find(({ range }) =>
        outer.steps.some((step) => step.kind === 'topic' && encloses(step.range, range)),
      );
    const use = inner?.steps.flatMap((step) => (step.kind === 'topic' ? step.uses : [])).at(-1);
    if (use) {
      const message = `The inner pipeline’s topic hides the outer one: here \`${token}\` is the inner value. To reach the outer value, give it a name first.`;
      return { message, range: rangeOf(use) };
    }
  }
  return undefined;
}

function laterValue({ source, pipelines }: Reading, setup: Source): Explanation | undefined {
  const stores = pipelines.flatMap(({ steps }) =>
    steps.flatMap(({ store }) => (store?.type === 'AssignmentExpression' ? [store] : [])),
  );
  if (stores.length === 0) return undefined;
  const facts = new Facts(source, setup);
  for (const variable of new Set(stores.map(({ left }) => source.variables.of(left)))) {
    if (!variable?.declarations[0]) continue;
    const own = stores.filter(({ left }) => source.variables.of(left) === variable);
    const late = facts.lateMentions(variable);
    // A chain that is itself inside the callback reads its variable in good time.
    if (own.some(({ left }) => late.some((mention) => mention === left))) continue;
    const mention = late.find(({ end }) => Number(end) <= Number(own.at(-1)?.end));
    if (!mention) continue;
    const message = `If this callback runs later, it will see a later value of \`${variable.name}\`, not the one it has here. A constant would keep this one.`;
    return { message, range: rangeOf(mention) };
  }
  return undefined;
}

/** Traps in code that is valid. */
export function hintsFor(reading: Reading, setup: Source, dialect: Dialect): Explanation[] {
  const hint = rowOf(reading.style).hasTopic
    ? hiddenTopic(reading, dialect)
    : laterValue(reading, setup);
  return hint ? [hint] : [];
}
