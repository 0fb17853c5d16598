import { build, type Plugin } from 'vite';
import { noteBundled } from './licences.ts';

const SUFFIX = '?bundled';

/** An entry and all that it imports, as one script. */
export async function bundleScript(input: string): Promise<{ code: string; moduleIds: string[] }> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [noteBundled()],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input, output: { format: 'iife', strict: true } },
      modulePreload: false,
    },
  });
  if (!('output' in result)) throw new Error(`${input} did not build to one script`);
  return result.output[0];
}

/**
 * `import text from './entry?bundled'` gives the entry's script as text.
 * The sandbox can load no URL, so its code has to be handed to it that way.
 */
export function bundledText(): Plugin {
  return {
    name: 'bundled-text',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const { code, moduleIds } = await bundleScript(id.slice(0, -SUFFIX.length));
      for (const file of moduleIds) if (!/^\0|node_modules/.test(file)) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
