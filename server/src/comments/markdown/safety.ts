// A comment comes from someone else's code: it may show text and link to pages, and nothing more.

/** C0 and C1 controls but tab and line feed, line separators, and overrides of text direction. */
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Whether a link may be followed: a web or mail address, or a relative path. */
export function isSafeTarget(target: string): boolean {
  if (withoutControls(target) !== target) return false;
  if (/^(?:https?:\/\/|ftp:\/\/|mailto:)/i.test(target)) return true;
  // An entity could spell a scheme, and two slashes of either kind name a host.
  return /^(?![\s/]{2}|\s)[^:&\\]+$/.test(target);
}

export function withoutControls(text: string): string {
  return text.replace(CONTROLS, "\ufffd");
}
