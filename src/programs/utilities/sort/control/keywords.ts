import type { Place } from "../../../../diagnostics/diagnostic.js";
import { suggestion } from "../../../../diagnostics/wording.js";
import { noEffectHere } from "../../wording.js";
import { Failure, invalid, refused, type Tell } from "../failure.js";
import type { Operand } from "./operands.js";
import { choiceOf, numberIn, valueOf, Values, words } from "./values.js";

/** The operands that something takes, each list as words with blanks between. */
export interface Vocabulary {
  readonly valued?: string;
  readonly flags?: string;
  /** They take values, and may be given more than once. */
  readonly repeated?: string;
  /** They mean nothing off the mainframe. */
  readonly idle?: string;
  readonly refused?: string;
}

/** Operands that may come in any order. */
export class Keywords {
  readonly idle: Operand[] = [];
  readonly given: Operand[] = [];

  constructor(
    readonly name: string,
    operands: readonly Operand[],
    vocabulary: Vocabulary,
  ) {
    const among = (kind: keyof Vocabulary, word: string) => words(vocabulary[kind] ?? "").includes(word);
    for (const operand of operands) {
      const { word, place, values } = operand;
      if (word === "") throw invalid(place, "the name of an operand is missing");
      if (among("refused", word)) throw refused(place, word);
      if (among("idle", word)) {
        this.idle.push(operand);
        continue;
      }
      const isFlag = among("flags", word);
      const isValued = among("valued", word) || among("repeated", word);
      if (!isFlag && !isValued) {
        const known = words(Object.values(vocabulary).join(" "));
        throw invalid(place, `${word} is not an operand of ${name}`, suggestion(word, known));
      }
      if (values ? !isValued : !isFlag) throw invalid(place, `${word} ${values ? "takes no value" : "needs a value"}`);
      if (this.has(word) && !among("repeated", word))
        throw new Failure({ id: "CRD007E", place, text: `${word} is already given` });
      this.given.push(operand);
    }
  }

  static of(owner: Operand, vocabulary: Vocabulary): Keywords {
    return new Keywords(owner.word, new Values(owner).rest(), vocabulary);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get(name: string): Operand | undefined {
    return this.given.find(({ word }) => word === name);
  }

  all(...names: string[]): Operand[] {
    return this.given.filter(({ word }) => names.includes(word));
  }

  /** The one that is given, of operands that exclude one another. */
  oneOf(names: string): Operand | undefined {
    const rivals = this.all(...words(names));
    const other = rivals.find(({ word }) => word !== rivals[0].word);
    if (!other) return rivals.at(0);
    throw new Failure({ id: "CRD008E", place: other.place, text: `${other.word} cannot go with ${rivals[0].word}` });
  }

  /** As `oneOf`, but one must be given. `place` is the statement's. */
  required(names: string, place: Place): Operand {
    const operand = this.oneOf(names);
    if (!operand) throw invalid(place, `${this.name} needs ${names.replaceAll(" ", " or ")}`);
    return operand;
  }

  read<Result>(name: string, parse: (operand: Operand) => Result): Result | undefined {
    const operand = this.get(name);
    return operand && parse(operand);
  }

  number(name: string, least = 1, most = Infinity): number | undefined {
    return this.read(name, (operand) => numberIn(valueOf(operand), name, least, most));
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    return this.read(name, (operand) => choiceOf(operand, choices));
  }
}

export function tellNoEffect(operands: readonly Operand[], tell: Tell): void {
  if (operands.length === 0) return;
  const names = operands.map(({ word }) => word);
  tell(noEffectHere(names, operands[0].place));
}
