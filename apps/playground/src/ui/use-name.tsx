import { useState, type ReactNode } from 'react';
import { Field } from './controls';

/** A field for a name. */
export interface NameInput {
  field: ReactNode;
  text: string;
  set(text: string): void;
  /** Makes a handler that passes the name on, or else says beside the field that it is empty. */
  use(action: (name: string) => void): () => void;
}

/** Holds the text of a name, which may not be blank. Spaces around it are no part of it. */
export function useName(label: string, initial: string): NameInput {
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string>();
  const set = (next: string): void => {
    setText(next);
    setProblem(undefined);
  };
  return {
    field: <Field label={label} value={text} onChange={set} problem={problem} />,
    text,
    set,
    use: (action) => () => (text.trim() === '' ? setProblem('Enter a name.') : action(text.trim())),
  };
}
