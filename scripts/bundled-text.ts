import { build, type Plugin } from 'vite';

const SUFFIX = '?bundled';

/**
 * `import text from './entry?bundled'` gives the entry and all it imports as one script's text.
 * The sandbox can load no URL, so its code has to be handed to it as text.
 */
export function bundledText(): Plugin {
  return {
    name: 'bundled-text',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const result = await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        build: {
          write: false,
          target: 'es2022',
          rolldownOptions: {
            input: id.slice(0, -SUFFIX.length),
            output: { format: 'iife', strict: true },
          },
          modulePreload: false,
        },
      });
      if (!('output' in result)) throw new Error(`${id} did not build to one script`);
      const [script] = result.output;
      for (const file of script.moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(script.code)};`;
    },
  };
}
