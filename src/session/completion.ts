import type { EditorId } from '../compile/compilation';
import type { Member } from '../sandbox/messages';
import type { Session } from './session';

/** Runs the code up to the `.` that ends `before`, and lists the members of the value there. */
export async function membersAt(
  session: Session,
  editor: EditorId,
  before: string,
  after: string,
  cancel: AbortController,
): Promise<Member[]> {
  const { snippet, preferences } = session.store.getState();
  const probe = await session.compiler
    .call('memberProbe', snippet, editor, before, after)
    .catch(() => undefined);
  let members: Member[] = [];
  if (!probe) return members;
  await session.runner.sandbox(preferences.autorun).run(
    { code: probe.code, tracer: probe.tracer, libraries: probe.libraries, seed: 0, pipelines: [] },
    {
      timeLimitMs: preferences.timeLimitMs,
      signal: cancel.signal,
      onReport(report) {
        if (report.type !== 'members') return;
        ({ members } = report);
        cancel.abort();
      },
    },
  );
  return members;
}
