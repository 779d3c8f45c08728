/**
 * Installs the standard library and the wheel as plain files. The browser inflates them while the
 * interpreter compiles, which is far quicker than `zipimport` or `loadPackage`. It reads only the
 * zip files that `runtime/_zip.py` writes.
 *
 * The build also runs this file under Node, unbundled, so it imports nothing but types.
 */

import type { PyodideAPI } from "pyodide";

export type Entry = [name: string, content: Uint8Array];

/** A file or folder in Emscripten's memory file system. */
interface Node {
  contents: unknown;
  usedBytes: number;
  node_ops: { mknod(parent: Node, name: string, mode: number, device: number): Node };
}

const LOCAL_HEADER = 0x04034b50;
const HEADER_SIZE = 30;
const EMPTY_LAST_BLOCK = [3, 0];
const PLAIN_FILE = 0o100666;

/** A stream for each of some 300 files would cost more than the inflating, so they are joined. */
export async function unpack(zip: Uint8Array<ArrayBuffer>): Promise<Entry[]> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const decoder = new TextDecoder();
  const places: [name: string, from: number, to: number][] = [];
  const joined = new Uint8Array(zip.length);
  let [length, size] = [0, 0];
  for (let at = 0; view.getUint32(at, true) === LOCAL_HEADER; ) {
    const nameEnd = at + HEADER_SIZE + view.getUint16(at + 26, true);
    const end = nameEnd + view.getUint32(at + 18, true);
    const to = size + view.getUint32(at + 22, true);
    places.push([decoder.decode(zip.subarray(at + HEADER_SIZE, nameEnd)), size, to]);
    const blocks = zip.subarray(nameEnd, end - EMPTY_LAST_BLOCK.length);
    joined.set(blocks, length);
    [at, length, size] = [end, length + blocks.length, to];
  }
  joined.set(EMPTY_LAST_BLOCK, length);
  const all = await inflate(joined.subarray(0, length + EMPTY_LAST_BLOCK.length), size);
  return places.map(([name, from, to]) => [name, all.subarray(from, to)]);
}

async function inflate(deflated: Uint8Array<ArrayBuffer>, size: number): Promise<Uint8Array> {
  const stream = new DecompressionStream("deflate-raw");
  const writer = stream.writable.getWriter();
  // A fault shows at the reading end too.
  Promise.all([writer.write(deflated), writer.close()]).catch(() => undefined);
  const reader = stream.readable.getReader();
  const bytes = new Uint8Array(size);
  for (let length = 0; ; ) {
    const { value } = await reader.read();
    if (!value) return bytes;
    bytes.set(value, length);
    length += value.length;
  }
}

/** Makes Pyodide's `fsInit`. */
export function installer(stdlib: Entry[], wheel: Entry[]) {
  return async (fs: PyodideAPI["FS"], { sitePackages }: { sitePackages: string }) => {
    install(stdlib, fs, sitePackages.slice(0, sitePackages.lastIndexOf("/")));
    install(wheel, fs, sitePackages);
  };
}

function install(entries: Entry[], fs: PyodideAPI["FS"], folder: string): void {
  const folders = new Map<string, Node>();
  const made = (path: string): Node => {
    fs.mkdirTree(path);
    return fs.lookupPath(path, {}).node as unknown as Node;
  };
  for (const [name, content] of entries) {
    // Pyodide would list the package as loaded, and then refuse to make a snapshot.
    if (name.includes(".dist-info/")) continue;
    const path = `${folder}/${name}`;
    const slash = path.lastIndexOf("/");
    const above = path.slice(0, slash);
    const parent = folders.get(above) ?? made(above);
    folders.set(above, parent);
    // `writeFile` would walk the whole path several times over.
    const file = parent.node_ops.mknod(parent, path.slice(slash + 1), PLAIN_FILE, 0);
    file.contents = content;
    file.usedBytes = content.length;
  }
}
