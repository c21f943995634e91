import { Check } from "lucide-react";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import "./floating.css";

interface MenuProps {
  /** The `Button` that opens the menu. */
  readonly trigger: ReactElement;
  readonly align?: "start" | "end";
  readonly children: ReactNode;
}

export function Menu({ trigger, align = "start", children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu" align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  readonly onSelect: () => void;
  readonly icon?: ReactNode;
  /** A second, quieter line. */
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function MenuItem({ icon, detail, children, ...rest }: MenuItemProps): ReactNode {
  return (
    <Radix.Item className="menu-item" {...rest}>
      {icon}
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
    </Radix.Item>
  );
}

const checkMark = (
  <span className="menu-check">
    <Radix.ItemIndicator asChild>
      <Check />
    </Radix.ItemIndicator>
  </span>
);

interface MenuCheckboxProps {
  readonly checked: boolean;
  /** For a menu in which several boxes are ticked in a row. */
  readonly keepOpen?: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function MenuCheckbox({ checked, keepOpen = false, onChange, children }: MenuCheckboxProps): ReactNode {
  return (
    <Radix.CheckboxItem
      className="menu-item"
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => keepOpen && event.preventDefault()}
    >
      {checkMark}
      {children}
    </Radix.CheckboxItem>
  );
}

interface MenuChoiceProps<Value> {
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly onChange: (value: Value) => void;
}

/** Items of which exactly one is ticked. */
export function MenuChoice<Value extends string | number>({
  value,
  options,
  onChange,
}: MenuChoiceProps<Value>): ReactNode {
  return (
    <Radix.RadioGroup value={String(value)}>
      {options.map((option) => (
        <Radix.RadioItem
          key={option.value}
          className="menu-item"
          value={String(option.value)}
          onSelect={() => onChange(option.value)}
        >
          {checkMark}
          {option.label}
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}

export function MenuGroup({ label, children }: { readonly label?: string; readonly children: ReactNode }): ReactNode {
  return (
    <Radix.Group className="menu-group" aria-label={label}>
      {label && <Radix.Label className="menu-label">{label}</Radix.Label>}
      {children}
    </Radix.Group>
  );
}
