import { adoptCode, adoptReplCode } from './adopt';
import { compileSnippet } from './compile-snippet';
import { memberProbe } from './completion';
import { detailsOf } from './details';
import { format } from './format';
import { restyle } from './restyle';
import { editStep } from './steps/edit-step';

/** What the page can ask of the compiler's worker. */
export const services = {
  adoptCode,
  adoptReplCode,
  compileSnippet,
  detailsOf,
  editStep,
  format,
  memberProbe,
  restyle,
};

export type Services = typeof services;

export interface Call {
  id: number;
  name: keyof Services;
  values: unknown[];
}

export type Answer = { id: number; result: unknown } | { id: number; failure: string };
