/** The words of addresses in each language. English street types and units are those of src/addresses. */
import { wordsIn } from "../../words/tables.js";

export enum Sense {
  /** A street type that comes before the name. */
  LeadingType,
  TrailingType,
  /** A trailing type that is as often part of a name: HILL, CENTRE. */
  WeakType,
  /** Ends in a type: HAUPTSTRASSE. */
  Compound,
  Grammar,
  Unit,
  /** A unit that may follow its number: 3RD FLOOR. */
  Floor,
  /** A unit that holds others, and that stands before its number. */
  Building,
  /** The word before a box number, and the words that may come before that. */
  Box,
  BoxLead,
  NumberSign,
  /** May follow a house number as a part of it: BIS. */
  HouseSuffix,
  Count,
}

interface Vocabulary {
  /** Where it is used. */
  readonly countries: string;
  readonly words: Partial<Record<Sense, string>>;
  /** The types that are joined to the name. */
  readonly endings?: string;
}

const { LeadingType, TrailingType, WeakType, Grammar, Unit, Floor, Building, Box, BoxLead, NumberSign, HouseSuffix } =
  Sense;

const VOCABULARIES = {
  english: {
    countries: "",
    words: {
      [TrailingType]: "MEWS ROW WALK PDE PARADE QUAY ESPLANADE GARDENS GDNS GROVE TCE CR CRT LINE SIDEROAD MARG WYND",
      [WeakType]: "RISE GATE VALE WHARF YARD CIRCUS BROADWAY EMBANKMENT CONCESSION BAY LINK",
      [Grammar]: "OF THE AND ON UPON",
      [Unit]: "LEVEL LVL SHOP BLOCK",
      [Building]: "LEVEL LVL BLOCK BUILDING BLDG",
      [Floor]: "FLOOR FLR FL",
      [Box]: "BOX POBOX POB BAG GPOBOX",
      [BoxLead]: "P O PO POST OFFICE GPO LOCKED PRIVATE",
      [NumberSign]: "NO BLK",
    },
  },
  french: {
    countries: `FR BE CH LU MC CA GF GP MQ RE YT PM NC PF WF BL MF HT SN CI ML BF NE TG BJ GN CM GA CG CD CF TD MG DJ
      KM BI RW MA DZ TN MR LB`,
    words: {
      [LeadingType]: `RUE R AVENUE AV AVE BOULEVARD BD BLD BLVD BOUL PLACE PL CHEMIN CH CHE ROUTE RTE IMPASSE IMP ALLEE
        ALLEES QUAI COURS SQUARE PASSAGE VOIE RUELLE SENTIER CHAUSSEE FAUBOURG FG ESPLANADE PROMENADE RANG MONTEE COTE
        CITE VILLA RONDPOINT PARVIS TRAVERSE CROISSANT TERRASSE CARRE DREVE`,
      [Grammar]: "DE DU DES LA LE LES AU AUX SUR SOUS EN ET",
      [Unit]: "APPARTEMENT APPT APP APT BUREAU BATIMENT BAT ESCALIER ESC PORTE LOCAL BTE ETAGE",
      [Floor]: "ETAGE",
      [Building]: "BATIMENT BAT ESCALIER ESC",
      [Box]: "BP CP CS TSA POSTALE",
      [BoxLead]: "BOITE CASE",
      [NumberSign]: "NO",
      [HouseSuffix]: "BIS TER QUATER",
    },
  },
  german: {
    countries: "DE AT CH LI LU",
    words: {
      [TrailingType]: "STRASSE STR WEG PLATZ PL ALLEE GASSE RING DAMM UFER CHAUSSEE LANDSTRASSE MARKT STEIG",
      [LeadingType]: "STRASSE PLATZ ALLEE",
      [Grammar]: "AM AN AUF DER DEM DEN DES IM IN UNTER VOR ZUM ZUR BEI VON UND OB",
      [Unit]: "WOHNUNG WHG ZIMMER TOP STIEGE ETAGE",
      [Floor]: "OG STOCK ETAGE",
      [Box]: "POSTFACH PF",
      [NumberSign]: "NR",
    },
    endings: "STRASSE STR WEG PLATZ ALLEE GASSE RING DAMM UFER MARKT GRABEN STEIG PFAD WALL CHAUSSEE QUAI",
  },
  dutch: {
    countries: "NL BE SR AW AN CW BQ SX",
    words: {
      [TrailingType]: "STRAAT LAAN WEG PLEIN GRACHT KADE SINGEL STEENWEG",
      [LeadingType]: "LAAN PLEIN",
      [Grammar]: "VAN DE DER DEN HET AAN OP TER TEN",
      [Unit]: "BUS KAMER",
      [Box]: "POSTBUS ANTWOORDNUMMER",
      [HouseSuffix]: "BIS HS HUIS II III",
    },
    endings: "STRAAT STR LAAN WEG PLEIN GRACHT KADE SINGEL DIJK DREEF STEEG HOF PAD WAL MARKT LEI",
  },
  nordic: {
    countries: "DK NO SE FI IS FO GL AX SJ",
    words: {
      [TrailingType]: "GADE VEJ ALLE PLADS BOULEVARD TORV GATE GATA VEI VEG PLASS GATAN VAG VAGEN TORG KATU TIE",
      [Unit]: "LGH LEIL AS",
      [Floor]: "SAL ETG TR",
      [Box]: "POSTBOKS BOKS PB PL POSTHOLF",
    },
    endings: `GADE VEJ PLADS TORV STRAEDE GATA GATE GATEN VEIEN VEGEN VEI GATAN VAGEN TORGET GRAND KATU TIE KUJA
      VEGUR BRAUT STRAETI`,
  },
  spanish: {
    countries: "ES MX AR CL CO PE VE EC BO PY UY CR PA NI HN SV GT CU DO PR GQ AD",
    words: {
      [LeadingType]: `CALLE C CL CLL AVENIDA AV AVDA AVE AVD PASEO PO PLAZA PZA PL CARRETERA CTRA CAMINO RONDA TRAVESIA
        CALZADA CALZ BOULEVARD BULEVAR BLVD PRIVADA CERRADA CIRCUITO PROLONGACION CARRERA CRA KR DIAGONAL TRANSVERSAL
        JIRON JR PASAJE CALLEJON GLORIETA RAMBLA CARRER AVINGUDA PASSEIG PLACA VIA ANDADOR`,
      [Grammar]: "DE DEL LA LAS LOS EL Y",
      [Unit]: "PISO PUERTA PTA DEPARTAMENTO DEPTO DPTO INTERIOR INT OFICINA OF LOCAL APTO DESPACHO PLANTA ESC",
      [Floor]: "PISO PLANTA",
      [Box]: "APARTADO APDO POSTAL CORREOS CORREO CASILLA AEREO",
      [BoxLead]: "APARTADO APDO CASILLA DE",
      [NumberSign]: "NO N NUM NUMERO NRO",
      [HouseSuffix]: "BIS",
    },
  },
  portuguese: {
    countries: "PT BR AO MZ CV GW ST MO TP",
    words: {
      [LeadingType]: `RUA R AVENIDA AV ALAMEDA AL PRACA PCA PC TRAVESSA TV TRAV ESTRADA ESTR RODOVIA ROD LARGO LG
        CALCADA BECO PRAIA LADEIRA VIELA`,
      [Grammar]: "DE DA DO DAS DOS E",
      [Unit]: "APARTAMENTO APTO AP APT SALA CONJUNTO CONJ CJ BLOCO BL LOJA CASA ANDAR",
      [Floor]: "ANDAR",
      [Building]: "BLOCO BL",
      [Box]: "POSTAL APARTADO CXP",
      [BoxLead]: "CAIXA CX",
      [NumberSign]: "NO N NUM",
    },
  },
  italian: {
    countries: "IT SM VA CH",
    words: {
      [LeadingType]: `VIA V VIALE VLE PIAZZA PZA PZZA PIAZZALE PLE CORSO CSO LARGO VICOLO STRADA LUNGOMARE LUNGOTEVERE
        BORGO CONTRADA LOCALITA GALLERIA SALITA`,
      [Grammar]: "DI DEL DELLA DELLE DELLO DEI DEGLI DA AL ALLA SUL",
      [Unit]: "INTERNO INT SCALA PIANO",
      [Floor]: "PIANO",
      [Box]: "CP POSTALE",
      [BoxLead]: "CASELLA",
      [NumberSign]: "N",
      [HouseSuffix]: "BIS",
    },
  },
  eastern: {
    countries: "PL CZ SK SI HR RS CS ME BA MK BG RO MD HU RU UA BY KZ LT LV EE TR GR",
    words: {
      [LeadingType]: `UL ULICA ULITSA AL ALEJA ALEJE PL PLAC OS NAMESTI NAM TRIDA TRG STRADA STR BULEVARDUL BD CALEA
        PIATA SOSEAUA PROSPEKT PR VUL BUL BULEVAR ODOS LEOFOROS УЛ УЛИЦА ПРОСПЕКТ ВУЛ`,
      [TrailingType]: `UTCA U UT TER KORUT KRT ULICA ULITSA CESTA NAMESTI PROSPEKT PEREULOK IELA GATVE G TANAV CADDESI
        CAD CD SOKAK SOKAGI SOK SK BULVARI`,
      [Unit]: "M LOK KV AP DAIRE KAT КВ",
      [Box]: "POCZTOWA PK PF",
      [BoxLead]: "SKRYTKA",
      [NumberSign]: "NR NO D DOM Д",
    },
  },
  asian: {
    countries: "CN TW HK JP KR ID MY BN SG TH VN",
    words: {
      [LeadingType]: "JALAN JL JLN LORONG PERSIARAN THANON SOI DUONG",
      [TrailingType]: "LU JIE DAJIE DADAO HUTONG DORI RO GIL DAERO",
    },
  },
} satisfies Record<string, Vocabulary>;

export const LANGUAGES: readonly Vocabulary[] = Object.values(VOCABULARIES);

/** A set of languages has a bit for each, in that order. */
export const ENGLISH = 1 << LANGUAGES.indexOf(VOCABULARIES.english);
export const ANY_LANGUAGE = -1;

/** English serves wherever no other language does, and beside them in these countries. */
const ALSO_ENGLISH = wordsIn("CA PR CN TW HK JP KR MY BN SG TH VN CM LB RW");

export function languagesOf(code: string): number {
  const own = LANGUAGES.reduce((bits, { countries }, index) => bits | (countries.includes(code) ? 1 << index : 0), 0);
  return own === 0 || ALSO_ENGLISH.includes(code) ? own | ENGLISH : own;
}
