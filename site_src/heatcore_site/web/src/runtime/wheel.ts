/**
 * Installs the wheel as plain files. The browser inflates it while the interpreter compiles, which
 * is far quicker than `loadPackage`. It reads only the simple zip files that the build writes.
 *
 * The build also runs this file under Node, unbundled, so it imports nothing but types.
 */

import type { PyodideAPI } from "pyodide";

export type Entry = [name: string, content: Uint8Array];

const LOCAL_HEADER = 0x04034b50;
const HEADER_SIZE = 30;

export function unpack(wheel: Uint8Array<ArrayBuffer>): Promise<Entry[]> {
  const view = new DataView(wheel.buffer, wheel.byteOffset, wheel.byteLength);
  const decoder = new TextDecoder();
  const entries: Promise<Entry>[] = [];
  for (let at = 0; view.getUint32(at, true) === LOCAL_HEADER; ) {
    const nameEnd = at + HEADER_SIZE + view.getUint16(at + 26, true);
    const start = nameEnd + view.getUint16(at + 28, true);
    const end = start + view.getUint32(at + 18, true);
    const name = decoder.decode(wheel.subarray(at + HEADER_SIZE, nameEnd));
    const content = inflate(wheel.subarray(start, end), view.getUint32(at + 22, true));
    entries.push(content.then((bytes) => [name, bytes]));
    at = end;
  }
  return Promise.all(entries);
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

export function install(entries: Entry[], fs: PyodideAPI["FS"], folder: string): void {
  const made = new Set<string>();
  for (const [name, content] of entries) {
    // Pyodide would list the package as loaded, and then refuse to make a snapshot.
    if (name.includes(".dist-info/")) continue;
    const path = `${folder}/${name}`;
    const parent = path.slice(0, path.lastIndexOf("/"));
    if (!made.has(parent)) fs.mkdirTree(parent);
    made.add(parent);
    fs.writeFile(path, content, { canOwn: true });
  }
}
