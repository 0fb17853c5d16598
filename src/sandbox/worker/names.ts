import { exec } from './intrinsics';

const NativeRegExp = RegExp;
/** As a literal, this pattern would take a millisecond of every worker's start. */
let pattern: RegExp | undefined;

/** Whether a key can be written after a dot. */
export const isName = (key: string): boolean =>
  exec((pattern ??= new NativeRegExp('^[\\p{ID_Start}$_][\\p{ID_Continue}$]*$', 'u')), key) !==
  null;
