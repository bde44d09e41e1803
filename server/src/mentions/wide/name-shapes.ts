// What a name's spelling says about it.

/** Of several words, as `read_all` and `readAll` are: prose does not write such a word by chance. */
export function isCompound(name: string): boolean {
  return /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z\d]|[A-Z]{2}[a-z]{2}/.test(name);
}

export function isTypeName(name: string): boolean {
  return /^[A-Z][A-Za-z\d]*[a-z][A-Za-z\d]*$/.test(name);
}
