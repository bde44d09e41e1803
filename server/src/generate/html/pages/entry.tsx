// One declaration or field, documented in place.

import type { ComponentChild, VNode } from "preact";
import type { Account, Body, Variant } from "../../../api/account";
import type { Code } from "../../../api/code";
import { pathOfReach } from "../../../api/publication";
import { withRemark } from "../../../api/remark";
import { isTypeKind } from "../../../api/used-types";
import { withoutControls } from "../../../comments/markdown/safety";
import { isFieldLike } from "../../../syntax/outline";
import { Tokenizer } from "../../../syntax/tokenizer";
import { nameOfIdentifier, Token } from "../../../syntax/tokens";
import { codeBlock, painted, type LinkedCode } from "../text/code";
import { linked } from "../text/prose";
import { signature } from "../text/signature";
import { errorList } from "./errors";
import type { Linker } from "./linker";
import type { Places } from "./places";

/** `level` is that of its own heading. */
export function entry(account: Account, anchor: string, level: number, linker: Linker): VNode {
  const Heading = `h${Math.min(level, 6)}` as "h3";
  const reach = reachOf(account, linker);
  const parts = [
    reach && <p class="aside">{reach}</p>,
    originOf(account, linker),
    ...(linker.listsHomeOf(account)
      ? [linker.docs(account, level, account.ownDocs)]
      : details(account, level, linker)),
  ].filter(Boolean);
  return (
    <section id={anchor} class={account.kind === "function" ? "entry" : "entry small"}>
      <div class="head">
        <Heading>{ownSignature(account, linker, `#${anchor}`)}</Heading>
        {deprecationBadge(account)}
        {sourceLink(account, linker)}
      </div>
      {parts.length > 0 && <div class="about">{parts}</div>}
    </section>
  );
}

export function field(account: Account, level: number, linker: Linker, anchor?: string): VNode {
  const parts = isBareField(account) ? [] : details(account, level, linker).filter(Boolean);
  const { places } = linker;
  const remark = places.showsSource ? account.remark : undefined;
  const hasPage = !anchor && !isFieldLike(account.member!) && places.hasPage(account);
  return (
    <li id={anchor}>
      <div class="head">
        {ownSignature(
          account,
          linker,
          hasPage ? places.hrefOf(account) : anchor && `#${anchor}`,
          remark,
        )}
        {deprecationBadge(account)}
      </div>
      {parts.length > 0 && <div class="about">{parts}</div>}
    </li>
  );
}

/** Bare names, as of a long enum, stand in columns. */
export function fieldList(accounts: readonly Account[], items: ComponentChild): VNode {
  const isBare = ({ member, writtenDocs, remark }: Account): boolean =>
    writtenDocs.length === 0 &&
    remark === undefined &&
    !member?.typeSpan &&
    member!.end - member!.start < 32;
  return <ul class={accounts.every(isBare) ? "fields bare" : "fields"}>{items}</ul>;
}

/** What follows the docs, both in an entry and at the top of a page. */
export function afterDocs(account: Account, level: number, linker: Linker): ComponentChild[] {
  const parameters = account.parameters.filter(
    (each) => each.writtenDocs.length + each.inlineBodies.length > 0,
  );
  const example = linker.places.showsSource ? account.doctest?.text : undefined;
  return [
    labelled("Parameters", nestedFields(parameters, level, linker)),
    ...account.inlineBodies.map((body) => inlineBody(account, body, level, linker)),
    account.kind !== "error-set" && errorList(account, level, linker),
    example && (
      <details class="example" open={example.split("\n").length <= 16}>
        <summary>Example</summary>
        {codeBlock(example, "zig")}
      </details>
    ),
  ];
}

export function signatureOf(account: Account, linker: Linker): Code {
  const asWritten = isShownAsWritten(account, linker);
  return account.signature({
    asWritten,
    withoutValue: !asWritten && !showsValue(account, linker.places),
  });
}

/** The value of a type is its signature. That of variants is told by their list. */
export function showsValue({ kind, variants }: Account, { showsSource }: Places): boolean {
  return (showsSource || isTypeKind(kind)) && variants.length === 0;
}

/** How users come by a type that they cannot name. */
export function reachOf(account: Account, linker: Linker): ComponentChild {
  const reach = linker.places.reachOf?.(account);
  if (reach === undefined) return undefined;
  const user = <code>{withoutControls(pathOfReach(reach))}</code>;
  return ["It is ", reach.how, " ", linked(linker.hrefOf(reach.user.account), user), "."];
}

export function condition({ label }: Variant): ComponentChild {
  if (label === "" || label === "otherwise") return label === "" ? "One possibility" : "Otherwise";
  return ["When ", <code>{painted({ text: label, links: [] })}</code>];
}

export function sourceLink(account: Account, linker: Linker): ComponentChild {
  const href = linker.places.sourceOf(account.target);
  return (
    href && (
      <a class="to-source" href={href}>
        source
      </a>
    )
  );
}

export function deprecationBadge({ deprecation }: Account): ComponentChild {
  return deprecation && <span class="badge">deprecated</span>;
}

/** Spares asking for the details of the many that have none. */
function isBareField({ member, errors }: Account): boolean {
  return isFieldLike(member!) && !member!.docs && member!.regions.length === 0 && !errors;
}

function details(account: Account, level: number, linker: Linker): ComponentChild[] {
  return [
    linker.docs(account, level),
    account.variants.length > 0 &&
      !isShownAsWritten(account, linker) &&
      variantList(account, level, linker),
    ...afterDocs(account, level, linker),
  ];
}

/** The declared name is the link to the entry itself. */
function ownSignature(
  account: Account,
  linker: Linker,
  href: string | undefined,
  remark?: string,
): VNode {
  const { text, links } = linker.code(signatureOf(account, linker));
  return namedSignature({ text: withRemark(text, remark), links }, account.name, href);
}

/** What is chosen. The name of a declaration leads to it. */
export function variantSignature({ code, target }: Variant, linker: Linker): VNode {
  return target?.member
    ? namedSignature(linker.code(code), target.name, linker.places.hrefOf(target))
    : signature(linker.code(code));
}

function namedSignature(
  { text, links }: LinkedCode,
  name: string,
  href: string | undefined,
): VNode {
  const tokens = new Tokenizer(text);
  while (tokens.next() !== Token.Identifier && tokens.kind !== Token.End);
  const { start, end, value } = tokens;
  if (nameOfIdentifier(value) !== name) return signature({ text, links });
  const others = links.filter((link) => link.start > start);
  return signature({ text, links: [{ start, end, href, isDeclared: true }, ...others] });
}

/** A second name for a type that is documented elsewhere says so best in its own words. */
function isShownAsWritten(account: Account, { places }: Linker): boolean {
  const isType = !/^(?:function|constant|variable)$/.test(account.kind);
  return isType && !places.isHome(account);
}

function originOf(account: Account, linker: Linker): ComponentChild {
  const { places } = linker;
  if (places.isHome(account) || isShownAsWritten(account, linker)) return undefined;
  const path = places.pathOf(account);
  return (
    path && <p class="aside">Alias of {linked(places.hrefOf(account), <code>{path}</code>)}.</p>
  );
}

function variantList(account: Account, level: number, linker: Linker): VNode {
  const items = account.variants.map((variant) => {
    const { target } = variant;
    const isRepeated = target?.docs.every((block) => account.docs.includes(block));
    return [
      <dt>{condition(variant)}</dt>,
      <dd>
        {linker.places.showsSource && variantSignature(variant, linker)}
        {target && !isRepeated && linker.docs(target, level)}
        {target?.kind === "function" && errorList(target, level, linker)}
      </dd>,
    ];
  });
  return <dl class="variants">{items}</dl>;
}

function inlineBody(owner: Account, body: Body, level: number, linker: Linker): ComponentChild {
  if (body.container.kind === "error-set" && owner.errors) return undefined;
  const list = nestedFields([...body.fields, ...body.members], level, linker);
  return owner.kind === "function" ? labelled("Returns", list) : list;
}

function nestedFields(accounts: Account[], level: number, linker: Linker): VNode | false {
  const items = accounts.map((each) => field(each, level, linker));
  return items.length > 0 && fieldList(accounts, items);
}

function labelled(label: string, content: VNode | false): ComponentChild {
  return content && [<p class="label">{label}</p>, content];
}
