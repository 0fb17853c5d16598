import type * as t from '@babel/types';
import { LIBRARY_NAMES, specifierOf, type LibraryName } from '../sandbox/libraries/names';
import { SourceProblem } from '../syntax/problem';
import { rangeOf } from '../syntax/range';
import type { Rewriter } from '../syntax/rewriter';
import type { Source } from '../syntax/source';

function specifierIn(node: t.Node): t.Node | undefined {
  if (node.type === 'ImportDeclaration')
    return node.importKind === 'type' ? undefined : node.source;
  const hasSource =
    node.type === 'ImportExpression' ||
    node.type === 'ExportAllDeclaration' ||
    node.type === 'ExportNamedDeclaration';
  return (hasSource && node.source) || undefined;
}

/** Throws a SourceProblem for an import of anything but the bundled libraries. */
export function importsOf(source: Source): { node: t.Node; name: LibraryName }[] {
  return source.nodes.flatMap((parent) => {
    const node = specifierIn(parent);
    if (node?.type !== 'StringLiteral') return [];
    const name = LIBRARY_NAMES.find((known) => known === node.value);
    if (name) return [{ node, name }];
    const known = new Intl.ListFormat('en').format(
      LIBRARY_NAMES.map((library) => `\`${library}\``),
    );
    throw new SourceProblem(
      `\`${node.value.slice(0, 60)}\` cannot be imported. The libraries here are ${known}.`,
      rangeOf(node),
    );
  });
}

export function linkImports(rewriter: Rewriter): void {
  for (const { node, name } of importsOf(rewriter.source))
    rewriter.editText(node, () => specifierOf(name));
}
