import type { ReactElement } from 'react';
import { Field, type FieldProps } from './Field';

interface TextFieldProps extends FieldProps {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  error?: string | null;
  /** Makes it a text area of this many lines. */
  rows?: number;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { value, onChange, placeholder, rows } = props;
  const Control = rows ? 'textarea' : 'input';
  return (
    <Field {...props}>
      {(attributes) => (
        <Control
          {...attributes}
          {...{ value, placeholder, rows }}
          spellCheck={false}
          autoComplete="off"
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
