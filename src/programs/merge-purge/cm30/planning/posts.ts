import type { Parsed } from "../../../../deck/card-table.js";
import { bareSpan, fieldsPastEnd, placed } from "../../../group1/field-bounds.js";
import { comparand } from "../../comparand.js";
import { POST } from "../cards/output.js";
import type { Post, PostField } from "../plan.js";
import type { Planning } from "./index.js";

export const postField = (card: Parsed<typeof POST>, side: "target" | "source") =>
  placed(
    `the POST ${side}`,
    card.at(`${side}Location`, `${side}Length`),
    card[`${side}Location`],
    card[`${side}Length`],
  );

export function planPosts({ deck, control }: Planning): Post[] {
  return deck.all(POST).map((card) => {
    function fieldOf(side: "target" | "source"): PostField {
      const field = postField(card, side);
      if (control) deck.add(fieldsPastEnd([field], control.usefulLength, "the useful record (CONTRL columns 10-12)"));
      const position = card[`${side}CodePosition`];
      const length = card[`${side}CodeLength`] ?? 0;
      const value = comparand(deck, card.at(`${side}Code`), card[`${side}Code`], length);
      const code = position === undefined ? undefined : { start: position - 1, length, value };
      return { ...bareSpan(field), format: card[`${side}Format`], code };
    }
    return {
      card: card.image.text.trimEnd(),
      type: card.type,
      target: fieldOf("target"),
      source: fieldOf("source"),
      nullSource: card.nullSource,
    };
  });
}
