export interface ComboboxProps {
  label: string
  options: string[]
}
