/** The default levels, most urgent first. */
export type Priority = 'high' | 'medium' | 'low';

/** The options that name and weigh the levels of a level queue or a task queue. */
export interface LevelOptions<Level extends string> {
  /** The names of the levels, most urgent first. The default is `['high', 'medium', 'low']`. */
  levels?: readonly Level[] | undefined;
  /** The level to use when no priority is given. The default is `'medium'`, or else the middle level. */
  defaultPriority?: NoInfer<Level> | undefined;
  /** A positive number for every level. The levels that have work then take turns in that ratio. */
  weights?: Readonly<Record<NoInfer<Level>, number>> | undefined;
}

/**
 * Makes the option `levels` required, unless `Level` is the default or is any string.
 * @inline
 */
export type RequiredLevels<Level extends string> = string extends Level
  ? unknown
  : [Level, Priority] extends [Priority, Level]
    ? unknown
    : { levels: readonly Level[] };
