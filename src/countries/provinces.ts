import { keyOf } from "./text/accents.js";
import { memo } from "./text/memo.js";
import { nearest } from "./text/near.js";
import { phraseOf, type Phrase } from "./text/word.js";

export interface ProvinceRow {
  /** The first is how an address writes it. */
  readonly names: readonly string[];
  /** A pattern for the start of its postcodes. */
  readonly postcodes?: string;
  /** It has the name of its chief city. */
  readonly isCity?: boolean;
}

export interface Province {
  readonly name: Phrase;
  readonly isCode: boolean;
  readonly isCity: boolean;
  readonly postcodes: RegExp | undefined;
}

export const LONGEST_PROVINCE_CODE = 3;
/** No pattern of a province looks further into a postcode. */
const DECIDING_CHARACTERS = 5;
const KEYS_KEPT = 20_000;

export class Provinces {
  private readonly byKey = new Map<string, Province>();
  private readonly all: Province[];
  private readonly anyPostcode: RegExp;
  private readonly ofPrefix = memo(KEYS_KEPT, (prefix) => this.all.filter(({ postcodes }) => postcodes?.test(prefix)));
  readonly near = memo(KEYS_KEPT, (key) => nearest(key, this.byKey));

  constructor(rows: readonly ProvinceRow[]) {
    this.all = rows.map(({ names, postcodes, isCity = false }) => {
      const province = {
        name: phraseOf(names[0]),
        isCode: /^[A-Z]+$/.test(names[0]),
        isCity,
        postcodes: postcodes === undefined ? undefined : new RegExp(`^(?:${postcodes})`),
      };
      for (const key of names.map(keyOf)) if (!this.byKey.has(key)) this.byKey.set(key, province);
      return province;
    });
    this.anyPostcode = new RegExp(`^(?:${rows.flatMap(({ postcodes }) => postcodes ?? []).join("|")})`);
  }

  named(key: string): Province | undefined {
    return this.byKey.get(key);
  }

  ofPostcode(key: string): readonly Province[] {
    return key === "" ? [] : this.ofPrefix(key.slice(0, DECIDING_CHARACTERS));
  }

  /** False only if the postcode is known to be another's. */
  mayHold(province: Province, postcode: string): boolean {
    if (province.postcodes === undefined || postcode === "" || province.postcodes.test(postcode)) return true;
    return !this.anyPostcode.test(postcode);
  }
}

/** Counties are no part of a British address, but many have one, and it must not be taken for the town. */
export const BRITISH_COUNTIES: readonly ProvinceRow[] =
  `Aberdeenshire,Angus,Argyll,Avon,Ayrshire,Bedfordshire=Beds,Berkshire=Berks,Buckinghamshire=Bucks,Cambridgeshire=Cambs,
  Carmarthenshire,Ceredigion,Cheshire,Cleveland,Clwyd,Cornwall,County Antrim=Co Antrim,County Armagh=Co Armagh,
  County Down=Co Down,County Durham=Co Durham,County Fermanagh=Co Fermanagh,County Londonderry=Co Londonderry,
  County Tyrone=Co Tyrone,Cumbria,Denbighshire,Derbyshire,Devon,Dorset,Dumfriesshire,Dyfed,East Lothian,
  East Sussex=E Sussex,East Yorkshire=E Yorks,Essex,Fife,Flintshire,Gloucestershire=Glos,Greater London,
  Greater Manchester,Gwent,Gwynedd,Hampshire=Hants,Herefordshire,Hertfordshire=Herts,Inverness-shire,Isle of Wight,Kent,
  Lanarkshire,Lancashire=Lancs,Leicestershire=Leics,Lincolnshire=Lincs,Merseyside,Mid Glamorgan,Middlesex=Middx,
  Midlothian,Monmouthshire,Norfolk,North Yorkshire=N Yorks,Northamptonshire=Northants,Northumberland,
  Nottinghamshire=Notts,Oxfordshire=Oxon,Pembrokeshire,Perthshire,Powys,Renfrewshire,Rutland,Shropshire,Somerset,
  South Glamorgan,South Yorkshire=S Yorks,Staffordshire=Staffs,Stirlingshire,Suffolk,Surrey,Sussex,
  Tyne and Wear=Tyne Wear,Warwickshire=Warks,West Glamorgan,West Lothian,West Midlands=W Midlands,West Sussex=W Sussex,
  West Yorkshire=W Yorks,Wiltshire=Wilts,Worcestershire=Worcs,Yorkshire,England,Scotland,Wales,Northern Ireland`
    .split(/,\s*/)
    .map((names) => ({ names: names.split("=") }));
