import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The path of the first of these programs that is installed. */
export function findOnPath(...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`there is no ${names.join(" or ")} on the PATH`);
  return path;
}

/** The Chromium on the PATH, headless. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = findOnPath("chromium", "google-chrome");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}
