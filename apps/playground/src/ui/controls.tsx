import { useId, type ReactNode } from 'react';

interface FieldProps {
  label: string;
  value: string;
  onChange(value: string): void;
  numeric?: boolean;
  /** What is wrong with the value. */
  problem?: string;
}

/** A labelled input for a short text or a number. */
export function Field({ label, value, onChange, numeric, problem }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={numeric ? 'field numeric' : 'field'}>
      <label htmlFor={id}>{label}</label>
      {/* A field of type "number" would hide a mistyped text from the page. */}
      <input
        id={id}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
      />
      {problem && (
        <span id={`${id}-problem`} className="field-problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}

interface ChoiceProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  onChange(value: NoInfer<T>): void;
}

/** A row of radio buttons, drawn as one switch. */
export function Choice<T extends string | number>(props: ChoiceProps<T>): ReactNode {
  const id = useId();
  return (
    <div className="field" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{props.label}</span>
      <div className="choice">
        {props.options.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={id}
              checked={option === props.value}
              onChange={() => props.onChange(option)}
            />
            <span>{option}</span>
          </label>
        ))}
      </div>
    </div>
  );
}

interface ActionProps {
  onClick(): void;
  unavailable?: boolean;
  children: ReactNode;
}

/** A button that keeps the keyboard's focus when it becomes unavailable. */
export function Action({ onClick, unavailable, children }: ActionProps): ReactNode {
  return (
    <button type="button" aria-disabled={unavailable} onClick={unavailable ? undefined : onClick}>
      {children}
    </button>
  );
}

/** A row of controls, in which Enter presses the `Submit` button. */
export function Toolbar(props: { onSubmit?(): void; children: ReactNode }): ReactNode {
  return (
    <form
      className="toolbar"
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit?.();
      }}
    >
      {props.children}
    </form>
  );
}

/** The main button of a `Toolbar`. */
export function Submit({ children }: { children: ReactNode }): ReactNode {
  return (
    <button type="submit" className="primary">
      {children}
    </button>
  );
}
