import { languages } from 'monaco-editor/editor';
import { conf, language } from 'monaco-editor/languages/definitions/javascript/javascript';

export const LANGUAGE = 'pipes';

/** Monaco's own colouring plus `|>`, with no language service: none of them can parse a pipe. */
export function registerLanguage(): void {
  languages.register({ id: LANGUAGE });
  languages.setLanguageConfiguration(LANGUAGE, conf);
  languages.setMonarchTokensProvider(LANGUAGE, {
    ...language,
    // Otherwise `#`, `@@` and names in other scripts are painted as faults.
    defaultToken: '',
    tokenizer: {
      ...language.tokenizer,
      common: [[/\|>/, 'pipe'], ...(language.tokenizer['common'] ?? [])],
    },
  });
}
