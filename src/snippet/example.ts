import { MAIN_STYLES } from '../pipes/table';
import type { Snippet } from './snippet';

/** One step of each kind, so that every style gets to show its strength and its cost. */
export const EXAMPLE: Snippet = {
  setup: `const words = (text) => text.split(' ');
const unique = (items) => [...new Set(items)];
const shout = (text) => text.toUpperCase() + '!';`,
  code: {
    hack: `'row row your boat'
  |> words(%)
  |> unique(%)
  |> %.join('-')
  |> shout(%);`,
    fsharp: `'row row your boat'
  |> words
  |> unique
  |> x => x.join('-')
  |> shout;`,
    minimal: `'row row your boat'
  |> words
  |> unique
  |> (x => x.join('-'))
  |> shout;`,
    temp: `let _ = 'row row your boat';
_ = words(_);
_ = unique(_);
_ = _.join('-');
_ = shout(_);`,
  },
  lanes: MAIN_STYLES,
  token: '%',
  sync: false,
};
