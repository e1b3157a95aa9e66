/** By how a file begins, in hex. SVG is left out, since it can hold script. */
const SIGNATURES: [start: RegExp, type: string][] = [
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^00000100/, 'image/x-icon'],
  [/^474946383[79]61/, 'image/gif'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^52494646.{8}57454250/, 'image/webp'],
];

/** What the bytes are, whatever the site calls them; undefined unless a raster image. */
export function imageTypeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 12);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
