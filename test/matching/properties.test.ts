import fc from "fast-check";
import { FieldRule, Value } from "../../src/matching/field-rules.js";
import { Grouper, Groups, Row } from "../../src/matching/grouping.js";
import { PairRules } from "../../src/matching/pair-rules.js";
import { Verdict } from "../../src/matching/verdict.js";
import { algselCards, ALGORITHMS, records } from "../support/arbitraries.js";
import { markResidents, profilesOf, settingsOf } from "../support/profiles.js";

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 1994), numRuns: Number(process.env.PROPERTY_RUNS ?? 250) };
const load = fc.array(records, { minLength: 20, maxLength: 60 });

function prepared(rows: string[], cards: string[]) {
  const [profiles, settings] = [profilesOf(rows), settingsOf(cards)];
  markResidents(profiles, rows.length, settings);
  return { profiles, settings };
}

function matchingPairs(rows: string[], cards: string[]) {
  const { profiles, settings } = prepared(rows, cards);
  const rules = new PairRules(profiles, settings);
  return rows.flatMap((a, i) => rows.flatMap((b, j) => (i < j && rules.compare(i, j) > 0 ? [`${a} ~ ${b}`] : [])));
}

test("a looser level of any algorithm accepts every pair that the tighter one does", () => {
  let gained = 0;
  const property = fc.property(
    load,
    algselCards,
    fc.constantFrom(...Object.keys(ALGORITHMS)),
    (rows, cards, algorithm) => {
      const options = cards.findLast((card) => card.startsWith(algorithm))?.slice(7) ?? "";
      const byLevel = [...ALGORITHMS[algorithm][0]].map((level) =>
        matchingPairs(rows, [...cards, `${algorithm} ${level} ${options}`]),
      );
      for (let level = 1; level < byLevel.length; level++) {
        const looser = new Set(byLevel[level]);
        expect(byLevel[level - 1].filter((pair) => !looser.has(pair))).toEqual([]);
      }
      gained += byLevel.at(-1).length - byLevel[0].length;
    },
  );
  fc.assert(property, RUNS);
  expect(gained).toBeGreaterThan(RUNS.numRuns);
});

test("whether two records match does not depend on which drives", () => {
  const property = fc.property(load, algselCards, (rows, cards) => {
    const turned = matchingPairs(rows.toReversed(), cards).map((pair) => pair.split(" ~ ").reverse().join(" ~ "));
    expect(turned.sort()).toEqual(matchingPairs(rows, cards).sort());
  });
  fc.assert(property, RUNS);
});

/** CMPFLD and CMPLIM cards, as the values that they find in each of 60 rows. */
const fieldRules = fc.array(
  fc.record({
    values: fc
      .constantFrom(2, 40)
      .chain((most) => fc.int32Array({ min: Value.None, max: most, minLength: 60, maxLength: 60 })),
    whenEqual: fc.boolean(),
    verdict: fc.constantFrom(Verdict.ForcedByField, Verdict.Field),
  }),
  { maxLength: 2 },
);

test("the candidate index gives exactly the groups of comparing all pairs", () => {
  let grouped = 0;
  const drivers = fc
    .uint8Array({ min: 0, max: 5, minLength: 60, maxLength: 60 })
    .map((dice) => dice.map((die) => Number(die !== 5)));
  const property = fc.property(
    load,
    algselCards,
    fc.oneof(fc.constant([]), fieldRules),
    drivers,
    fc.constantFrom(0, 1, 3, Infinity),
    (rows, cards, rules, mayDrive, crowd) => {
      const { profiles, settings } = prepared(rows, cards);
      const [indexed, allPairs] = [false, true].map((comparesAll) => {
        const groups = new Groups(60);
        const cardRules = rules.map(({ values, whenEqual, verdict }) => new FieldRule(values, whenEqual, verdict));
        const grouper = new Grouper(profiles, settings, cardRules, groups);
        grouper.comparesAllPairs = comparesAll;
        grouper.crowd.least = crowd;
        grouper.group(0, rows.length, mayDrive);
        return rows.map((row, index) => [
          row,
          groups.drivers[index],
          groups.verdicts[index],
          groups.individualScores[index],
        ]);
      });
      expect(indexed).toEqual(allPairs);
      grouped += indexed.filter(([, driver]) => driver !== Row.None).length;
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 4 * RUNS.numRuns });
  expect(grouped).toBeGreaterThan(10 * RUNS.numRuns);
});
