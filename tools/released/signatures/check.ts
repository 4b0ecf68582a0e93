import { ENVIRONMENTS, RESOLUTIONS, typeErrors } from '../../type-errors.js';
import type { Callable, Report } from './report.js';
import { writeUses } from './uses.js';

/** An entry point as it was released, and as it is today. */
export interface Comparison {
  released: Report;
  current: Report;
  /** What to import for today's declarations. */
  specifier: string;
}

/** A use of a released function that does not hold today. */
export interface Break {
  name: string;
  form: string;
  message: string;
}

/** The breaks of each comparison. All are compiled in `folder`, as one program. */
export function findBreaks(folder: string, comparisons: Comparison[]): Break[][] {
  const programs = comparisons.map(({ released, specifier }) => writeUses(released, specifier));
  const files = programs.map((lines, at) => [
    `uses-${at}.mts`,
    lines.map(({ code }) => code).join('\n'),
  ]);
  const options = { ...RESOLUTIONS.node16, ...ENVIRONMENTS.node };
  const output = typeErrors(folder, Object.fromEntries(files), options);
  const breaks = comparisons.map(changedCounts);
  // The further lines of an error are indented.
  for (const message of output.split(/^(?=\S)/m).filter(Boolean)) {
    const [, file, line] = /^uses-(\d+)\.mts\((\d+),/.exec(message) ?? [];
    const { name, form } = programs[Number(file)]?.[Number(line) - 1] ?? {};
    if (!name || !form) throw new Error(`The released declarations do not compile: ${message}`);
    breaks[Number(file)].push({ name, form, message });
  }
  return breaks;
}

/** A new overload or an optional type parameter can pass the compiler, so they are also counted. */
function changedCounts({ released, current }: Comparison): Break[] {
  const today = new Map(current.callables.map((callable) => [callable.name, callable]));
  return released.callables.flatMap((callable): Break[] => {
    const { name } = callable;
    if (!today.has(name)) return [{ name, form: 'declaration', message: 'It is gone.' }];
    const [then, now] = [callable, today.get(name)!].map(typeParameterCounts);
    if (then.length !== now.length) {
      return [
        { name, form: 'overloads', message: `It had ${then.length}, and has ${now.length}.` },
      ];
    }
    return String(then) === String(now)
      ? []
      : [{ name, form: 'type parameters', message: `It had ${then}, and has ${now}.` }];
  });
}

/** For each overload, how many type arguments a call can give. */
function typeParameterCounts({ signatures, kind, owner }: Callable): number[] {
  const ofClass = kind === 'constructor' ? (owner?.typeParameters.length ?? 0) : 0;
  if (signatures.length === 0) return [ofClass];
  return signatures.map(({ typeParameters }) => typeParameters?.length ?? ofClass);
}
