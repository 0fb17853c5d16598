import { compileSnippet } from './compile-snippet';
import { restyle } from './restyle';

/** What the page can ask of the compiler's worker. */
export const services = { compileSnippet, restyle };

export type Services = typeof services;

export interface Call {
  id: number;
  name: keyof Services;
  values: unknown[];
}

export type Answer = { id: number; result: unknown } | { id: number; failure: string };
