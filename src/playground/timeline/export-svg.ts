const SVG = "http://www.w3.org/2000/svg";
const HEADING_HEIGHT = 26;

const STYLES = [
  "fill",
  "fill-opacity",
  "paint-order",
  "stroke",
  "stroke-linejoin",
  "stroke-width",
  "stroke-dasharray",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
];

/** XML has no way to write these at all. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** A copy that carries its looks with it, and none of what made it a control. */
function standalone(original: Element): Element {
  const copy = document.createElementNS(SVG, original.localName === "svg" ? "g" : original.localName);
  for (const { name, value } of original.attributes) {
    if (!/^(class|role|tabindex|viewBox|aria-.*|data-.*)$/.test(name)) copy.setAttribute(name, value);
  }
  const style = getComputedStyle(original);
  if (!["svg", "g", "title"].includes(original.localName)) {
    for (const name of STYLES) copy.setAttribute(name, style.getPropertyValue(name));
  }
  for (const child of original.childNodes)
    copy.append(child instanceof Element ? standalone(child) : (child.textContent ?? ""));
  return copy;
}

/** The axes within an element as one picture. It is built as a document, so a program's text stays text. */
export function timelineSvg(timeline: HTMLElement): string {
  const { color, fontFamily } = getComputedStyle(timeline);
  const picture = element("svg", {});
  const background = getComputedStyle(timeline).getPropertyValue("--surface");
  picture.append(element("rect", { width: "100%", height: "100%", fill: background }));
  let [width, height] = [0, 0];
  for (const axis of timeline.querySelectorAll(".timeline-axis")) {
    const look = { fill: color, "font-family": fontFamily, "font-size": 13, "font-weight": 600 };
    picture.appendChild(element("text", { x: 14, y: height + 18, ...look })).append(axis.ariaLabel ?? "");
    height += HEADING_HEIGHT;
    for (const figure of axis.querySelectorAll<SVGSVGElement>("svg[data-figure]")) {
      picture.appendChild(standalone(figure)).setAttribute("transform", `translate(0 ${height})`);
      width = Math.max(width, figure.viewBox.baseVal.width);
      height += figure.viewBox.baseVal.height;
    }
    height += 10;
  }
  for (const [name, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` })) {
    picture.setAttribute(name, String(value));
  }
  return new XMLSerializer().serializeToString(picture).replace(UNWRITABLE, "\ufffd");
}
