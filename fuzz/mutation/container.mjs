// Damages a part of a postal reference and mends its checksums, as a faulty writer would leave it.
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { BYTES, IN_PLACE, overwritten } from "./bytes.mjs";
import { jsonValue } from "./json.mjs";
import { oneOf, TOKENS } from "./text.mjs";

const Header = { sections: 20, tableStart: 24, size: 32, tableSum: 40, ownSum: 44, length: 48 };
const ROW_SIZE = 16;
const INTEGERS = [0, 1, 2, 3, 4, 7, 255, 256, 20_000, 0xffff, 1 << 24, 2 ** 31 - 1, -1, -(2 ** 31)];

const bytesOf = (text) => Buffer.from(text, "latin1");
const integers = (values) => Buffer.from(Int32Array.from(values).buffer).toString("latin1");

function partsOf(file) {
  const bytes = bytesOf(file);
  const [start, count] = [bytes.readDoubleLE(Header.tableStart), bytes.readUInt32LE(Header.sections)];
  const sections = Array.from({ length: count }, (_, row) => {
    const [key, fours, length] = [0, 4, 8].map((at) => bytes.readUInt32LE(start + ROW_SIZE * row + at));
    return { key, text: file.substr(4 * fours, length) };
  });
  return { sections, manifest: file.slice(start + ROW_SIZE * count) };
}

function assembled(header, { sections, manifest }, changeTable) {
  let [body, table] = ["", ""];
  for (const { key, text } of sections) {
    const padded = text.padEnd((text.length + 3) & ~3, "\0");
    table += integers([key, (Header.length + body.length) / 4, padded.length, crc32(bytesOf(padded))]);
    body += padded;
  }
  const tail = changeTable(table) + manifest;
  header.writeDoubleLE(Header.length + body.length, Header.tableStart);
  header.writeDoubleLE(Header.length + body.length + tail.length, Header.size);
  header.writeUInt32LE(crc32(bytesOf(tail)), Header.tableSum);
  return sealed(header.toString("latin1") + body + tail);
}

const sealed = (file) => overwritten(file, Header.ownSum, integers([crc32(bytesOf(file.slice(0, Header.ownSum)))]));

/** A block's counts are its first few numbers, so those are chosen more often. */
function setInteger(text, random) {
  const at = 4 * random.below(Math.min(text.length >> 2, random.pick([12, Infinity, Infinity])));
  return overwritten(text, at, integers([random.chance(0.5) ? random.pick(INTEGERS) : random.below(100)]));
}

const anyJson = oneOf([jsonValue], [jsonValue], [jsonValue], BYTES);

function changedSection({ key, text }, random) {
  if (text.startsWith("{")) return anyJson(text.replace(/\0+$/, ""), random, text);
  if (key < 100_000 || random.chance(0.1))
    return oneOf([setInteger], [setInteger], IN_PLACE, BYTES, TOKENS)(text, random, text);
  const json = inflateRawSync(bytesOf(text)).toString("latin1");
  return deflateRawSync(bytesOf(anyJson(json, random, json))).toString("latin1");
}

/** `whole` is an undamaged file, which is taken instead of one that is too far gone to be taken apart. */
export function mended(file, random, whole) {
  try {
    const parts = partsOf(file);
    const section = random.pick(parts.sections);
    const part = random.favour(["section", "section", "manifest", "table", "header"]);
    if (part === "header") return sealed(overwritten(file, 16, oneOf(IN_PLACE)(file.slice(16, 40), random, file)));
    if (part === "section") section.text = changedSection(section, random);
    if (part === "manifest") parts.manifest = anyJson(parts.manifest, random, parts.manifest);
    const header = bytesOf(file.slice(0, Header.length));
    return assembled(header, parts, (table) => (part === "table" ? setInteger(table, random) : table));
  } catch {
    return whole;
  }
}
