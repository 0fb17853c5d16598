import type { Program } from '../compile/program';
import type { Report } from './messages';

/** Engines quote variables in their errors. Those that the compiler made up mean nothing to a user. */
export function hideGeneratedNames(
  report: Report,
  { variablePrefix, variableAlias, tracer }: Program,
): Report {
  if (!('value' in report) || report.value.kind !== 'error') return report;
  const escape = (name: string): string => name.replaceAll('$', '\\$');
  const text = report.value.text
    .replace(new RegExp(`${escape(variablePrefix)}\\d*`, 'g'), variableAlias)
    .replace(new RegExp(`${escape(tracer)}\\.\\w+\\(\\.\\.\\.\\)`, 'g'), '(…)')
    .replace(/ '?blob:[\w/-]+'?/g, '');
  return { ...report, value: { ...report.value, text } };
}
