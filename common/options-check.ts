import { checkOptions } from './checks.js';

/** A default for options that needs no check. */
export const NO_OPTIONS = {};

/** The check of an options argument that every build makes. `KnownOptions` adds the warnings. */
export class OptionsCheck {
  /** Throws a TypeError unless `options` is an options object. */
  check(action: string, options: unknown, name?: string): void {
    if (options !== NO_OPTIONS) checkOptions(action, options, name);
  }
}
