import { putBigEndian } from "../../../../portable/bytes.js";
import { Ascii } from "../../../../portable/letters.js";
import { Most } from "../../../../portable/limits.js";
import { Bytes, copyBytes, min } from "../../../../portable/primitives.js";
import { Area, FILE_CODE_LENGTH } from "../../extract-area.js";
import { Tag } from "../tag.js";
import { AreaPacker } from "./area-packer.js";
import { individualDegree, isDriver, writeDegree } from "./degrees.js";
import { Rows } from "./rows.js";

/** Writes a row's whole extract area: its profile, and what the run knows of it. */
export class AreaWriter {
  constructor(
    private readonly rows: Rows,
    private readonly packer: AreaPacker,
  ) {}

  writeUncompared(row: i32, bytes: Bytes, area: i32): void {
    const rows = this.rows;
    const toPage = rows.alphabet.toPage;
    const list = rows.list(row);
    this.packer.pack(rows.profiles, row, bytes, area);
    bytes[area + Area.TapeId] = toPage[Ascii.A + rows.tag(row, Tag.Tape)];
    copyBytes(rows.tags, row * Tag.Size + Tag.FileCode, bytes, area + Area.FileCode, FILE_CODE_LENGTH);
    putBigEndian(bytes, area + Area.Uniqueness, 4, 0);
    putBigEndian(bytes, area + Area.Priority, 2, rows.priorities[row]);
    putBigEndian(bytes, area + Area.Random, 2, rows.randoms[row]);
    bytes[area + Area.Treatment] = toPage[list.treatment];
    if (!list.mayDrive) bytes[area + Area.NoDriver] = toPage[Ascii.X];
    putBigEndian(bytes, area + Area.GroupSize, 2, 0);
    bytes[area + Area.BuyerLevel] = 0;
    bytes[area + Area.CodeChanged] = rows.tag(row, Tag.CodeChanged);
  }

  writeCompared(row: i32, bytes: Bytes, area: i32): void {
    const rows = this.rows;
    const toPage = rows.alphabet.toPage;
    this.writeUncompared(row, bytes, area);
    putBigEndian(bytes, area + Area.Uniqueness, 4, rows.uniqueness[row]);
    bytes[area + Area.Selection] = toPage[rows.tag(row, Tag.Selection)];
    putBigEndian(bytes, area + Area.GroupSize, 2, min(rows.groupSizes[row], Most.AreaGroupCount));
    bytes[area + Area.BuyerLevel] = rows.buyerLevels[row];
    bytes[area + Area.CodeChanged] = 0; // A later job's CHANGE cards are its own.
    if (rows.groupSizes[row] === 1) return;
    if (isDriver(rows, row)) bytes[area + Area.IsDriver] = toPage[Ascii.X];
    writeDegree(rows, row, bytes, area + Area.Degree);
    bytes[area + Area.IndividualDegree] = toPage[individualDegree(rows, row)];
  }
}
