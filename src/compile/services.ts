import { compileSnippet } from './compile-snippet';

/** What the page can ask of the compiler's worker. */
export const services = { compileSnippet };

export type Services = typeof services;

export interface Call {
  id: number;
  name: keyof Services;
  values: unknown[];
}

export type Answer = { id: number; result: unknown } | { id: number; failure: string };
