import { type ReactNode, useState } from "react";
import type { ContainerKind } from "../../debugger/views/containers.ts";
import { useView } from "../debug/use-view.ts";
import { CardRegion, FIRST_CARDS } from "./Cards.tsx";
import { ContainerCard } from "./ContainerCard.tsx";

function Containers({ name, kind }: { readonly name: string; readonly kind: ContainerKind }): ReactNode {
  const [count, setCount] = useState(FIRST_CARDS);
  const data = useView("containers", { kind, count });
  const gone = useView("goneEntries", undefined, { enabled: !!data?.total });
  return (
    <CardRegion name={name} data={data} onCount={setCount}>
      {(card) => <ContainerCard key={card.id} card={card} gone={gone?.get(card.id) ?? []} />}
    </CardRegion>
  );
}

export const MapsPanel = (): ReactNode => <Containers name="Maps" kind="map" />;
export const SetsPanel = (): ReactNode => <Containers name="Sets" kind="set" />;
export const ListsPanel = (): ReactNode => <Containers name="Lists" kind="list" />;
export const VectorsPanel = (): ReactNode => <Containers name="Vectors" kind="vector" />;
