// Images that differ between the light and the dark theme, in the two ways that GitHub knows.

import type { ComponentChild } from "preact";

export type Theme = "light" | "dark";

/** Of `logo.png#gh-dark-mode-only`, which marks a link too. */
export function themeOfTarget(target: string): Theme | undefined {
  return /#gh-(light|dark)-mode-only$/.exec(target)?.[1] as Theme | undefined;
}

/** Of the `media` of a `<source>`. */
export function themeOfMedia(media: string): Theme | undefined {
  return /prefers-color-scheme:\s*(light|dark)/.exec(media)?.[1] as Theme | undefined;
}

/** A `<picture>` would follow the system, and not the site's own switch. */
export function onlyIn(theme: Theme | undefined, child: ComponentChild): ComponentChild {
  return theme ? <span class={`only-${theme}`}>{child}</span> : child;
}
