import { useState, type ReactNode } from 'react';
import { Field } from './controls';

/** A field for a number. */
export interface NumberInput {
  field: ReactNode;
  set(value: number): void;
  /** Makes a handler that passes the number on, or else says beside the field what is wrong. */
  use(action: (value: number) => void): () => void;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Holds the text of a number. `check` may find a further fault in it. */
export function useNumber(
  label: string,
  initial: number,
  check?: (value: number) => string | undefined,
): NumberInput {
  const [text, setText] = useState(`${initial}`);
  const [problem, setProblem] = useState<string>();
  const change = (next: string): void => {
    setText(next);
    setProblem(undefined);
  };
  const findProblem = (): string | undefined => {
    if (text.trim() === '') return 'Enter a number.';
    if (!DECIMAL.test(text.trim())) return 'Use digits, as in 2.5.';
    return Number.isFinite(Number(text)) ? check?.(Number(text)) : 'That is too large.';
  };
  return {
    field: <Field label={label} numeric value={text} onChange={change} problem={problem} />,
    set: (value) => change(`${value}`),
    use: (action) => () => {
      const found = findProblem();
      setProblem(found);
      if (!found) action(Number(text));
    },
  };
}
