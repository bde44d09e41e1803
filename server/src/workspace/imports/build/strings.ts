import { itemsOf, stringsOf, textValue, UNKNOWN, type Value } from "./values";

/** Every string that `parts` can be joined to. */
export function joined(parts: readonly Value[], separator: string): Value {
  let whole = parts[0] ?? UNKNOWN;
  for (const part of parts.slice(1)) {
    const tails = stringsOf(part);
    const texts = stringsOf(whole).flatMap((head) => tails.map((tail) => head + separator + tail));
    if (texts.length === 0) return UNKNOWN;
    whole = textValue("string", texts);
  }
  return whole;
}

/** What `std.fmt` prints for strings and tags. */
export function formatted(format: Value | undefined, inputs: Value | undefined): Value {
  const [template] = stringsOf(format);
  if (template === undefined) return UNKNOWN;
  const fillers = itemsOf(inputs).map((item) =>
    textValue(
      "string",
      item.flatMap((option) =>
        option.kind === "string" || option.kind === "tag" ? [option.text] : [],
      ),
    ),
  );
  const parts = template.split(/\{[st]\}/).flatMap((text, index) => {
    const literal = /[{}]/.test(text) ? UNKNOWN : textValue("string", [text]);
    return index === 0 ? [literal] : [fillers[index - 1] ?? UNKNOWN, literal];
  });
  return joined(parts, "");
}
