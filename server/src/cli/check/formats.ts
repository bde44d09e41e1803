import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Diagnostic, Severity } from "../../lints/diagnostic";
import { findingOf } from "../../lints/finding";
import type { SourceFile } from "../../syntax/source-file";
import { foldersFrom } from "../../workspace/files/folders";
import { safeJson, safeText, type Colors } from "../terminal";
import { excerptOf } from "./excerpt";

/** Gives the text to print, piece by piece, so that a long run shows results as they come. */
export interface Format {
  entry(name: string, file: SourceFile, diagnostic: Diagnostic): string;
  end(summary: string): string;
}

export const formats = { text, json, github } satisfies Record<string, (colors: Colors) => Format>;

function text(colors: Colors): Format {
  const paints = { error: colors.red, warning: colors.yellow, hint: colors.cyan };
  return {
    entry(name, file, diagnostic) {
      const { line, column, severity, message, code } = findingOf(name, file, diagnostic);
      const paint = paints[severity];
      const place = colors.bold(`${safeText(name)}:${line}:${column}:`);
      const head = `${place} ${paint(`${severity}:`)} ${safeText(message)} ${colors.dim(`[${code}]`)}`;
      const excerpt = excerptOf(file.text, diagnostic);
      return `${head}\n${excerpt.line}\n${paint(excerpt.marks)}\n`;
    },
    end: (summary) => `${summary}\n`,
  };
}

function json(): Format {
  let count = 0;
  return {
    entry: (...found) => `${count++ === 0 ? "[" : ","}\n  ${safeJson(findingOf(...found))}`,
    end: () => (count === 0 ? "[]\n" : "\n]\n"),
  };
}

function github(): Format {
  const commands: Record<Severity, string> = { error: "error", warning: "warning", hint: "notice" };
  const data = (value: string): string =>
    value.split(/([%\r\n])/).reduce((result, part, index) => {
      return result + (index % 2 === 0 ? safeText(part) : encodeURIComponent(part));
    }, "");
  const property = (value: string): string => data(value).replace(/[:,]/g, encodeURIComponent);
  return {
    entry(name, file, diagnostic) {
      const found = findingOf(name, file, diagnostic);
      const { line, endLine } = found;
      // GitHub takes columns only for one line, and its last column is inclusive.
      const lastColumn = Math.max(found.endColumn - 1, found.column);
      const columns = line === endLine ? `,col=${found.column},endColumn=${lastColumn}` : "";
      const path = pathForGitHub(name);
      const place = `file=${property(path)},line=${line},endLine=${endLine}${columns}`;
      // GitHub keeps ten annotations of a level, and its log shows only the message.
      const message = data(`${found.message} (${path}:${line}:${found.column})`);
      return `::${commands[found.severity]} ${place},title=${found.code}::${message}\n`;
    },
    end: (summary) => `${summary}\n`,
  };
}

/** An annotation's path starts at the repository's root, wherever that is checked out. */
function pathForGitHub(name: string): string {
  const repositories = foldersFrom(dirname(resolve(name))).filter((folder) =>
    existsSync(join(folder, ".git")),
  );
  // A submodule has a .git file, and its paths start at the repository around it.
  const isCheckout = (folder: string): boolean => statSync(join(folder, ".git")).isDirectory();
  const root =
    repositories.find(isCheckout) ?? repositories.at(-1) ?? (process.env.GITHUB_WORKSPACE || ".");
  const path = relative(root, resolve(name));
  const isOutside = path.startsWith(`..${sep}`) || isAbsolute(path);
  return (isOutside ? name : path).split(sep).join("/");
}
