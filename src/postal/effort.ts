/** The work that a matcher has done. None of it depends on a cache, so totals are the same on any number of threads. */
export class Effort {
  calls = 0;
  oneAddressCalls = 0;
  twoAddressCalls = 0;
  linesAnalysed = 0;
  cityExtractions = 0;
  zipRequests = 0;
  cityRequests = 0;
  streetRequests = 0;
  inputZipAttempts = 0;
  inputZipMatches = 0;
  cityAttempts = 0;
  cityMatches = 0;
  financeAttempts = 0;
  financeMatches = 0;
  generalDeliveryAttempts = 0;
  generalDeliveryMatches = 0;
  streetAttempts = 0;
  streetMatches = 0;
  routeAttempts = 0;
  routeMatches = 0;
  boxAttempts = 0;
  boxMatches = 0;
  equalStreetSearches = 0;
  equalStreetFinds = 0;
  unequalStreetSearches = 0;
  unequalStreetFinds = 0;
  houseAttempts = 0;
  houseMatches = 0;
  unitAttempts = 0;
  unitMatches = 0;
  firmAttempts = 0;
  firmMatches = 0;
}

export function addEffort(total: Effort, more: Effort, times = 1): void {
  for (const name of Object.keys(total) as (keyof Effort)[]) total[name] += times * more[name];
}
