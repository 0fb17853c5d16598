import { LOADED, specifierPattern } from '../../model/libraries';
import { LIBRARY_GLOBAL, type EntryPoints } from '../libraries/export-library';
import type { WorkerRequest } from '../../model/sandbox-messages';
import { evaluate, defineHidden } from './intrinsics';

const urlOf = (code: string): string =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** A module that exports an entry point's object as its default, and each member by name. */
function entryModule(library: string, entry: string, exports: object): string {
  const names = Object.keys(exports).filter((name) => name !== 'default');
  const lines = names.map((name, index) => {
    const key = JSON.stringify(name);
    return `const v${index} = all[${key}]; export { v${index} as ${key} };`;
  });
  return `const all = ${LOADED}["${library}"].${entry}; export default all;\n${lines.join('\n')}`;
}

type Libraries = Record<string, EntryPoints>;

export function loadLibraries({ libraries }: WorkerRequest): Libraries {
  const loaded: Libraries = {};
  for (const { name, script } of libraries) {
    evaluate(script);
    loaded[name] = Reflect.get(globalThis, LIBRARY_GLOBAL) as EntryPoints;
  }
  if (libraries.length > 0) defineHidden(globalThis, LOADED, loaded);
  return loaded;
}

/** The program's code, with the URLs of its libraries in its imports. */
export function linkedCode({ code, tracer, libraries }: WorkerRequest, loaded: Libraries): string {
  if (libraries.length === 0) return code;
  const entryUrls: Record<string, string> = {};
  function link(padded: string, library: string, givenEntry: string, member: string): string {
    const entry = givenEntry || 'main';
    const exports = loaded[library]?.[entry];
    if (!exports) return padded;
    const whole = (entryUrls[`${library}:${entry}`] ??= urlOf(
      entryModule(library, entry, exports),
    ));
    const url = member ? urlOf(`export { "${member}" as default } from "${whole}";`) : whole;
    return `"${url}"`.padEnd(padded.length);
  }
  return code.replace(specifierPattern(tracer), link);
}

export interface ProgramModule {
  url: string;
  /** What the stack of an error calls the module. */
  name: string;
}

/** Browsers limit the length of a URL, and a character can take nine in one. */
const LONGEST_IN_URL = 100_000;

/** A `data:` URL loads several times quicker than a blob, which the browser's own process has to serve. */
const dataUrlOf = (code: string): string =>
  // Half of a surrogate pair cannot be encoded. A blob replaces it in the same way.
  `data:text/javascript;charset=utf-8,${encodeURIComponent(code.replace(/[\ud800-\udfff]/gu, '\ufffd'))}`;

/** Code as a module. `name` must occur nowhere in the user's text. */
export function moduleOf(code: string, name: string, takesDataUrls: boolean): ProgramModule {
  if (takesDataUrls && code.length <= LONGEST_IN_URL)
    return { url: dataUrlOf(`${code}\n//# sourceURL=${name}`), name };
  const url = urlOf(code);
  return { url, name: url };
}
