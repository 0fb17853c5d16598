import { specifierOf } from '../libraries/names';
import { OFFERED } from '../libraries/offer';
import type { WorkerRequest } from '../messages';
import { evaluate, provide } from './intrinsics';

const urlOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** Runs a library's script, and makes a module that exports what it offered. */
function libraryUrl(script: string, holder: string): string {
  evaluate(script);
  const offered = Reflect.get(globalThis, OFFERED) as object;
  provide(globalThis, holder, offered);
  const lines = Object.keys(offered).map((name, index) => {
    const key = JSON.stringify(name);
    return `const v${index} = ${holder}[${key}]; export { v${index} as ${key} };`;
  });
  return urlOf(lines.join('\n'));
}

/** The URL of the program as a module, with its imports linked. Called before the program starts. */
export function moduleUrl({ code, libraries }: WorkerRequest): string {
  libraries.forEach(({ name, script }, index) => {
    const url = `"${libraryUrl(script, `${OFFERED}${index}`)}"`;
    code = code.replace(new RegExp(`${specifierOf(name).trim()} *`, 'g'), (padded) =>
      url.padEnd(padded.length),
    );
  });
  return urlOf(code);
}
