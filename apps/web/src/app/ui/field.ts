/** A labelled control whose value its form holds. */
export interface FieldProps<Value> {
  value: Value;
  error?: string;
  onChange: (value: Value) => void;
}
