import type { ReactNode } from 'react';
import type { StyleId } from '../pipes/table';
import { CopyButton } from './CopyButton';
import { useSelect } from './use-session';

export function CompiledPanel({ style }: { style: StyleId }): ReactNode {
  const readable = useSelect(({ compilation }) => compilation.lanes[style]?.readable);
  if (readable === undefined) return <span className="faint">This lane does not compile.</span>;
  return (
    <>
      <CopyButton label="Copy" text={readable} />
      <pre data-compiled={style}>{readable}</pre>
    </>
  );
}
