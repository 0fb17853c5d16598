import Babel from '@babel/standalone';
import type * as BabelTypes from '@babel/types';

export const { parser } = Babel.packages;

// The bundle has `types`, but its declarations lose it.
export const types = Reflect.get(Babel.packages, 'types') as typeof BabelTypes;
