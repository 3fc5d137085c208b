/** Fetches one of the page's own files. They are gzipped, so that no host has to compress them. */
export async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`${url} could not be loaded (status ${response.status}).`);
  }
  const bytes = await response.arrayBuffer();
  // Some hosts declare the compression, and then the browser has undone it.
  if (new DataView(bytes).getUint16(0) !== 0x1f8b) return bytes;
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}
