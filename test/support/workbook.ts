import { crc32, deflateRawSync } from "node:zlib";

export function zip(files: Record<string, string>, claim = (size: number) => size) {
  const [bodies, directory] = [[], []];
  for (const [name, text] of Object.entries(files)) {
    const packed = deflateRawSync(text);
    const common = Buffer.alloc(26);
    common.writeUInt16LE(8, 4);
    [crc32(text), packed.length, claim(Buffer.byteLength(text)), name.length].forEach((value, index) =>
      common.writeUInt32LE(value, 10 + 4 * index),
    );
    const tail = Buffer.alloc(14);
    tail.writeUInt32LE(Buffer.concat(bodies).length, 10);
    bodies.push(Buffer.from("PK\x03\x04"), common, Buffer.from(name), packed);
    directory.push(Buffer.from("PK\x01\x02\0\0"), common, tail, Buffer.from(name));
  }
  const end = Buffer.from("PK\x05\x06".padEnd(22, "\0"));
  end.writeUInt32LE(Object.keys(files).length * 0x10001, 8);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(Buffer.concat(bodies).length, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

/** A cell is text, or the XML that follows its address. */
export function workbook(sheets: Record<string, string[][]>, claim?, parts = {}) {
  const names = Object.keys(sheets);
  const cell = (text: string, at: string) =>
    `<c r="${at}"${text.includes("<") ? text : ` t="inlineStr"><is><t>${text}</t></is>`}</c>`;
  const rows = (table: string[][]) =>
    table.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((text, at) => cell(text, "ABCD"[at] + (row + 1))).join("")}</row>`,
    );
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
  return zip(
    {
      "xl/workbook.xml": `<workbook><sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((name) => `<Relationship Id="${name}" Type="${type}" Target="${name}.xml"/>`).join("")}</Relationships>`,
      "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
      ...parts,
      ...Object.fromEntries(
        names.map((name) => [
          `xl/${name}.xml`,
          `<worksheet><sheetData>${rows(sheets[name]).join("")}</sheetData></worksheet>`,
        ]),
      ),
    },
    claim,
  );
}
