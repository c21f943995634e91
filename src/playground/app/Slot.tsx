import type { ComponentType, ReactNode } from "react";
import { Boundary } from "../ui/Boundary.tsx";

export function Slot({ items }: { readonly items: readonly ComponentType[] }): ReactNode {
  return items.map((Item, index) => (
    <Boundary key={index} name="A part of the page">
      <Item />
    </Boundary>
  ));
}
