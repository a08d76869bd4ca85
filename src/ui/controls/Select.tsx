import type { ReactElement } from 'react';
import { Field, type FieldProps } from './Field';

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

export interface ChoiceProps<Value> extends FieldProps {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string | number>(props: ChoiceProps<Value>): ReactElement {
  const { value, options, onChange } = props;
  return (
    <Field {...props}>
      {(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={(event) => onChange(options[event.target.selectedIndex].value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
