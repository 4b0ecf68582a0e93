import type { ReactNode } from 'react';
import type { OptionInfo } from '../readers/options';
import { LABELS } from './option-labels';

/** The field or menu of one reading option. */
export function OptionField(props: {
  option: OptionInfo;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const { name, help, choices } = props.option;
  const control = {
    value: props.value,
    onChange: (event: { target: { value: string } }) => props.onChange(event.target.value),
  };
  return (
    <label className="field wide">
      <span>
        <strong>{LABELS[name]}</strong>: {help}
      </span>
      {choices ? (
        <select {...control}>
          <option value="">not set</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input {...control} />
      )}
    </label>
  );
}
