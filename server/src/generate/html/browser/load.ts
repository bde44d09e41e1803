import { GLOBAL_PREFIX, type SiteData } from "./data";

export function load<Name extends keyof SiteData>(name: Name): Promise<SiteData[Name]> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `assets/${name}.js`;
    script.onload = () => resolve(Reflect.get(window, GLOBAL_PREFIX + name) as SiteData[Name]);
    script.onerror = () => reject(new Error(`${script.src} could not be loaded`));
    document.head.append(script);
  });
}
