import type { Listing } from "../listing";
import { renderPages as render, type RenderOptions } from "./index";

export function renderPages(
  _: unknown,
  [request]: { path: string; modules: Listing }[],
  options: RenderOptions,
): string[] {
  return render(request!.modules, [{ path: "", modules: request!.modules.modules }], options);
}
