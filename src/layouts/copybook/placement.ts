import { LONGEST_RECORD } from "../../datasets/attributes.js";
import { isFloat, itemsIn, type Entry, type Item, type Refuse, type Usage } from "./items.js";

interface Node {
  readonly entry: Entry;
  readonly children: Node[];
}

const roundedUp = (offset: number, boundary: number) => Math.ceil(offset / boundary) * boundary;

/** The records that the entries describe, with every item in its place. */
export function placeRecords(entries: readonly Entry[], refuse: Refuse): Item[] {
  const [{ where, level }] = entries;
  const headed = level === 1 ? entries : [{ where, level: 1, name: "RECORD", conditions: [] }, ...entries];
  return treeOf(headed).map((node) => {
    // The 01s of a file all begin at its first byte, with or without REDEFINES.
    const record = place({ ...node, entry: { ...node.entry, redefines: undefined } }, 0, undefined, refuse);
    checkCounters(record, refuse);
    return record;
  });
}

function treeOf(entries: readonly Entry[]): Node[] {
  const records: Node[] = [];
  const open: Node[] = [];
  for (const entry of entries) {
    while ((open.at(-1)?.entry.level ?? 0) >= entry.level) open.pop();
    const node = { entry, children: [] };
    (open.at(-1)?.children ?? records).push(node);
    open.push(node);
  }
  return records;
}

function place(node: Node, offset: number, group: Entry | undefined, refuse: Refuse): Item {
  const { usage = group?.usage ?? "display", sign = group?.sign } = node.entry;
  const { isAligned = group?.isAligned, isNative = node.entry.usage ? false : group?.isNative } = node.entry;
  const entry = { ...node.entry, picture: signedByClause(node.entry), usage, sign, isAligned, isNative };
  const item =
    node.children.length > 0 ? placeGroup(entry, node.children, offset, refuse) : placeElement(entry, offset, refuse);
  if (endOf(item) > LONGEST_RECORD) refuse(entry.where, `the record passes ${LONGEST_RECORD} bytes`);
  return item;
}

const endOf = ({ start, length, occurs }: Item) => start + length * (occurs?.most ?? 1);

function placeGroup(entry: Entry & { usage: Usage }, nodes: readonly Node[], start: number, refuse: Refuse): Item {
  if (entry.picture) refuse(entry.where, `${entry.name} has a PICTURE, so no item can stand under it`);
  const children: Item[] = [];
  /** The last item that redefines nothing, and those that redefine it. */
  const rivals = new Map<string, Item>();
  let end = start;
  for (const node of nodes) {
    const child = place(node, redefinedBy(node.entry, rivals, refuse)?.start ?? end, entry, refuse);
    children.push(child);
    if (child.redefines === undefined) rivals.clear();
    rivals.set(child.name, rivals.get(child.name) ?? child);
    end = Math.max(end, endOf(child));
  }
  // Slack bytes after each element of a table keep the next one's SYNC items on their boundaries.
  const boundary = entry.occurs
    ? children.flatMap(itemsIn).reduce((most, item) => Math.max(most, boundaryOf(item)), 1)
    : 1;
  return { ...entry, start, length: roundedUp(end - start, boundary), children };
}

function redefinedBy({ redefines, where }: Entry, rivals: ReadonlyMap<string, Item>, refuse: Refuse): Item | undefined {
  if (redefines === undefined) return undefined;
  const redefined = rivals.get(redefines);
  return (
    redefined ?? refuse(where, `REDEFINES must name the item before it at its level, and ${redefines} is not that`)
  );
}

/** An item's own SIGN clause gives it a sign, even where its picture lacks the S. */
const signedByClause = ({ picture, sign }: Entry) =>
  picture?.category === "number" && sign ? { ...picture, isSigned: true } : picture;

function placeElement(entry: Entry & { usage: Usage }, offset: number, refuse: Refuse): Item {
  const isZoned = entry.usage === "display" && entry.picture?.category === "number" && entry.picture.isSigned;
  const sign = isZoned ? (entry.sign ?? { isLeading: false, isSeparate: false }) : undefined;
  const item = { ...entry, sign, start: offset, length: lengthOf({ ...entry, sign }, refuse), children: [] };
  return { ...item, start: entry.redefines === undefined ? roundedUp(offset, boundaryOf(item)) : offset };
}

function lengthOf({ usage, picture, sign, where, name }: Entry, refuse: Refuse): number {
  if (isFloat(usage)) return usage === "short float" ? 4 : 8;
  if (!picture) return refuse(where, `${name} has no PICTURE`);
  if (usage === "display") return picture.size + Number(sign?.isSeparate ?? false);
  const { digits, category, text } = picture;
  if (category !== "number") refuse(where, `${name} is packed or binary, so its PICTURE cannot be ${text}`);
  if (usage === "packed") return (digits >> 1) + 1;
  if (digits > 18) return Math.ceil((digits * Math.log2(10) + 1) / 8); // IBM stops at 18; other compilers go on so.
  return digits > 9 ? 8 : digits > 4 ? 4 : 2;
}

/** IBM puts an eight-byte binary item on a fullword, and only COMP-2 on a doubleword. */
function boundaryOf({ isAligned, usage, length, children }: Item): number {
  if (!isAligned || children.length > 0) return 1;
  return usage === "binary" ? Math.min(length, 4) : isFloat(usage) ? length : 1;
}

function checkCounters(record: Item, refuse: Refuse): void {
  const items = itemsIn(record);
  items.forEach(({ occurs, where, start }, index) => {
    if (occurs?.dependingOn === undefined) return;
    const counter = items.slice(0, index).findLast(({ name }) => name === occurs.dependingOn);
    if (counter?.picture?.category !== "number" || counter.picture.scale !== 0 || counter.start >= start)
      refuse(
        where,
        `DEPENDING ON must name a whole number earlier in the record, and ${occurs.dependingOn} is not one`,
      );
  });
}
