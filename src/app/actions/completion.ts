import type { EditorId } from '../../model/compilation';
import type { Member } from '../../model/sandbox-messages';
import { requestFor } from '../../model/run-request';
import type { Session } from '../session';

/** Runs the code up to the `.` that ends `before`, and lists the members of the value there. */
export async function membersAt(
  session: Session,
  editor: EditorId,
  before: string,
  after: string,
  cancel: AbortController,
): Promise<Member[]> {
  const { snippet, preferences, isPaused } = session.store.getState();
  const probe = await session.compiler
    .call('memberProbe', snippet, editor, before, after)
    .catch(() => undefined);
  let members: Member[] = [];
  if (!probe || isPaused) return members;
  await session.runner.sandbox(preferences.autorun).run(requestFor(probe), {
    timeLimitMs: preferences.timeLimitMs,
    signal: cancel.signal,
    onReport(report) {
      if (report.type !== 'members') return;
      ({ members } = report);
      cancel.abort();
    },
  });
  return members;
}
