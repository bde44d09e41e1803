// The rules that can be configured. After a change here or to a descriptor, `npm run rules` brings
// the manifest, the schema and the manual's table up to date.

import type { Rule } from "../rule";
import { accidentalMarkup } from "./accidental-markup";
import { brokenExample } from "./broken-example";
import { brokenReference } from "./broken-reference";
import { deprecated } from "./deprecated";
import { detached } from "./detached";
import { empty } from "./empty";
import { missingDocs } from "./missing-docs";
import { privateReference } from "./private-reference";
import { staleParameter } from "./stale-parameter";
import { staleReference } from "./stale-reference";
import { unclosedCode } from "./unclosed-code";
import { unsupportedMarkdown } from "./unsupported-markdown";
import { unusedIgnore } from "./unused-ignore";

export const RULES: readonly Rule[] = [
  brokenReference,
  brokenExample,
  staleReference,
  staleParameter,
  unclosedCode,
  accidentalMarkup,
  unsupportedMarkdown,
  detached,
  empty,
  deprecated,
  unusedIgnore,
  missingDocs,
  privateReference,
];
