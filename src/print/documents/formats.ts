export const FORMATS = ["pdf", "html"] as const;
export type Format = (typeof FORMATS)[number];

const ENDINGS: Record<Format, RegExp> = { pdf: /\.pdf$/i, html: /\.html?$/i };

export const formatOf = (path: string): Format | undefined => FORMATS.find((format) => ENDINGS[format].test(path));

/** Whether a report's column 1 is carriage control. */
export const CONTROLS = ["asa", "none"] as const;
export type Control = (typeof CONTROLS)[number];
