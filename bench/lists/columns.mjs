export const digits = (value, width) => String(value).padStart(width, "0");
