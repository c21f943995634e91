import type { ReactNode } from "react";
import { countText } from "../../debugger/count-text.ts";
import type { Card as CardData, Cards } from "../../debugger/views/cards.ts";
import { Button } from "../ui/Button.tsx";
import "../ui/panel.css";
import "./cards.css";

export const FIRST_CARDS = 6;
const FURTHER_CARDS = 12;

interface CardRegionProps<Shown> {
  readonly name: string;
  readonly data: Cards<Shown> | undefined;
  /** Asks for this many cards. */
  readonly onCount: (count: number) => void;
  readonly children: (card: Shown) => ReactNode;
}

/** The region of one kind of object, with a card for each. */
export function CardRegion<Shown>({ name, data, onCount, children }: CardRegionProps<Shown>): ReactNode {
  if (!data || data.total === 0) return null;
  const { total, cards } = data;
  return (
    <section className="card-region" aria-label={name} data-several={total > 1}>
      {cards.map(children)}
      {total > FIRST_CARDS && (
        <p className="card-region-more">
          <span className="muted">
            {name}: {countText(cards.length)} of {countText(total)} shown
          </span>
          {cards.length < total && (
            <Button variant="link" onClick={() => onCount(cards.length + FURTHER_CARDS)}>
              Show more
            </Button>
          )}
          {cards.length > FIRST_CARDS && (
            <Button variant="link" onClick={() => onCount(FIRST_CARDS)}>
              Show fewer
            </Button>
          )}
        </p>
      )}
    </section>
  );
}

interface CardProps {
  readonly card: CardData;
  /** The heading, where it is not the object's name. */
  readonly title?: string;
  readonly detail: ReactNode;
  readonly actions?: ReactNode;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

export function Card({ card: { name, owner }, title = name, detail, actions, wide, children }: CardProps): ReactNode {
  return (
    <div className="panel card" role="group" data-wide={wide} aria-label={owner ? `${name} of ${owner}` : name}>
      <div className="panel-header">
        <h2 className="clip" title={title}>
          {title}
        </h2>
        {owner && <span className="card-owner">{owner}</span>}
        <span className="panel-detail">{detail}</span>
        <span className="card-actions">{actions}</span>
      </div>
      {children}
    </div>
  );
}
