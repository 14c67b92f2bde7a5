import { keyOf, withoutUmlauts } from "./accents.js";
import { wordOf, type Phrase } from "./word.js";

/** Cities that are often typed without their accents. */
const ACCENTED_CITIES = new Map(
  `DE Köln München Düsseldorf Nürnberg Münster Lübeck Saarbrücken Osnabrück Würzburg Göttingen Mönchengladbach Fürth Tübingen
  CH Zürich Genève Neuchâtel|AT Pölten Wörgl|CA Montréal Québec Lévis Trois-Rivières|BR São Brasília Belém Goiânia Maceió
  ES Málaga Córdoba Cádiz León Almería|MX México Mérida León Querétaro|SE Göteborg Malmö Västerås Örebro Linköping
  DK København|NO Tromsø|FR Orléans Besançon Nîmes Saint-Étienne|CO Bogotá Medellín`
    .split(/\s*[|\n]\s*/)
    .flatMap((row) => {
      const [code, ...cities] = row.split(" ");
      return cities.flatMap((city) =>
        [city, withoutUmlauts(city)].map((plain) => [code + keyOf(plain), city] as const),
      );
    }),
);

export const withAccents = (city: Phrase, code: string): Phrase =>
  city.map((word) => {
    const accented = word.isAscii ? ACCENTED_CITIES.get(code + word.key) : undefined;
    return accented === undefined ? word : wordOf(accented);
  });
