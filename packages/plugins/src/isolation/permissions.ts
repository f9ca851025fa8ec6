import { existsSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ancestorsOf, coreUrl, findPackage } from "@truthound/core/internal";
import { isInside, readPackage } from "../manifest.ts";
import type { Policy } from "../settings.ts";

/** These packages, all that they depend on, and the node_modules folders in which Node looks for those. */
function codeFolders(packages: readonly string[]): string[] {
  const [folders, searched] = [new Set(packages.map((folder) => realpathSync(folder))), new Set<string>()];
  for (const folder of folders) {
    for (const above of ancestorsOf(folder))
      searched.add(basename(above) === "node_modules" ? above : join(above, "node_modules"));
    const { dependencies, peerDependencies, optionalDependencies } = readPackage(folder) as Record<string, object>;
    for (const name of Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })) {
      const place = findPackage(name, folder);
      if (place) folders.add(realpathSync(place));
    }
  }
  return [...folders, ...[...searched].filter((folder) => existsSync(folder))];
}

/** Node 20 loses a grant that lies within another. */
const outermost = (paths: readonly string[]): string[] =>
  [...new Set(paths)].filter((path, _i, all) => !all.some((other) => other !== path && isInside(other, path)));

/** The flags of Node's permission model for a plugin's process. */
export function permissionFlags(folder: string, { allowRead, allowWrite }: Policy): string[] {
  const knows = (flag: string): boolean => process.allowedNodeEnvironmentFlags.has(flag);
  const own = [coreUrl(), import.meta.url].map((url) => fileURLToPath(new URL("..", url)));
  const grants = (kind: string, paths: readonly string[]): string[] =>
    outermost(paths).map((path) => `--allow-fs-${kind}=${path}`);
  return [
    knows("--permission") ? "--permission" : "--experimental-permission",
    // Older releases cannot close the network, and a plugin should work the same on all.
    ...(knows("--allow-net") ? ["--allow-net"] : []),
    ...grants("read", [...codeFolders([folder, ...own]), ...allowRead]),
    ...grants("write", allowWrite),
  ];
}
