export const REDIS_URL_FORM = "a URL such as redis://HOST:6379";

export const isRedisUrl = (text: string): boolean =>
  /^rediss?:\/\/[^/]/.test(text) && URL.canParse(text) && /^(\/\d*)?$/.test(new URL(text).pathname);

/** Without its password. */
export function describeRedis(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `Redis at ${protocol}//${host}${pathname}`;
}
