import { isGeneric, matches } from "../patterns.js";
import type { Choice, CopyStep } from "./plan.js";

/** Decides, member by member, what one copy step takes. */
export class Selection {
  private readonly selected: Choices;
  private readonly excluded: Choices;
  private readonly found = new Set<string>();
  /** The SELECT entries that no input has answered yet. */
  readonly missing: Set<Choice>;

  constructor(
    private readonly step: CopyStep,
    hasPatterns: boolean,
  ) {
    this.selected = new Choices(step.selected, hasPatterns);
    this.excluded = new Choices(step.excluded, hasPatterns);
    this.missing = new Set(step.selected);
  }

  /** Undefined if the member is not wanted. A selected member is taken from the first input that has it. */
  choose(name: string): Choice | undefined {
    const choices = this.selected.of(name);
    for (const choice of choices) this.missing.delete(choice);
    if (this.excluded.of(name).length > 0 || this.found.has(name)) return undefined;
    if (this.step.selected.length === 0) return { name, replace: false };
    this.found.add(name);
    return choices.at(0);
  }
}

class Choices {
  private readonly byName: Map<string, Choice>;
  private readonly patterns: readonly Choice[];

  constructor(choices: readonly Choice[], hasPatterns: boolean) {
    this.byName = new Map(choices.map((choice) => [choice.name, choice]));
    this.patterns = choices.filter(({ name }) => hasPatterns && isGeneric(name));
  }

  /** The entry that names the member comes before those that only match it. */
  of(name: string): Choice[] {
    const matching = this.patterns.filter((choice) => matches(choice.name, name));
    const named = this.byName.get(name);
    return named ? [named, ...matching] : matching;
  }
}
