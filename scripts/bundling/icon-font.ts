/** Reads Monaco's list of icons, whose entries look like `register('close', 0xea76)`. */
export function codePointsOf(names: RegExp, library: string): number[] {
  const icons = [...library.matchAll(/register\('([\w-]+)', (0x\w+)\)/g)];
  return icons.filter(([, name]) => names.test(name)).map(([, , codePoint]) => Number(codePoint));
}

function tableOffset(font: Buffer, tag: string): number {
  const records = Array.from({ length: font.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  const record = records.find((at) => font.toString("latin1", at, at + 4) === tag);
  if (record === undefined) throw new Error(`The icon font has no ${tag} table`);
  return font.readUInt32BE(record + 8);
}

/** Looks a character up in the font's first character map, which has to be of format 4. */
function glyphOf(font: Buffer, codePoint: number): number {
  const maps = tableOffset(font, "cmap");
  const map = maps + font.readUInt32BE(maps + 8);
  if (font.readUInt16BE(map) !== 4) throw new Error("The icon font's character map has changed its format");
  const columnSize = font.readUInt16BE(map + 6);
  let end = map + 14;
  while (font.readUInt16BE(end) < codePoint) end += 2;
  const [start, delta, range] = [1, 2, 3].map((column) => end + 2 + column * columnSize);
  const rangeOffset = font.readUInt16BE(range);
  const index = codePoint - font.readUInt16BE(start);
  const base = rangeOffset === 0 ? codePoint : font.readUInt16BE(range + rangeOffset + 2 * index);
  return (base + font.readUInt16BE(delta)) & 0xffff;
}

/** Zeroes every other outline of a TrueType font. No offset moves, and the zeros compress to nothing. */
export function keepGlyphs(font: Buffer, codePoints: readonly number[]): Buffer {
  const kept = new Set(codePoints.map((codePoint) => glyphOf(font, codePoint)));
  const [head, maxp, loca, glyf] = ["head", "maxp", "loca", "glyf"].map((tag) => tableOffset(font, tag));
  const longOffsets = font.readUInt16BE(head + 50) === 1;
  const outlineOf = (glyph: number): number =>
    glyf + (longOffsets ? font.readUInt32BE(loca + 4 * glyph) : 2 * font.readUInt16BE(loca + 2 * glyph));
  for (let glyph = 0; glyph < font.readUInt16BE(maxp + 4); glyph++) {
    if (!kept.has(glyph)) font.fill(0, outlineOf(glyph), outlineOf(glyph + 1));
  }
  return font;
}
