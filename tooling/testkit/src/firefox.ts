import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findOnPath } from "./browser.js";

/** A new profile would otherwise call home. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "app.normandy.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
};

/** Opens `url` in the Firefox on the PATH, headless, until `work` is done. The page has to post its own results. */
export async function withFirefox<T>(url: string, work: Promise<T>): Promise<T> {
  const profile = mkdtempSync(join(tmpdir(), "slices-firefox-"));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const args = ["--headless", "--no-remote", "--profile", profile, url];
  const firefox = spawn(findOnPath("firefox-esr", "firefox"), args, { stdio: "ignore" });
  const exit = once(firefox, "exit");
  try {
    return await Promise.race([work, exit.then(() => Promise.reject(new Error("Firefox ended early")))]);
  } finally {
    firefox.kill();
    await exit;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
