import { create } from "zustand";

const probe = document.createElement("div");
probe.style.cssText = "position: fixed; width: 1rem; height: 0; visibility: hidden";
document.body.append(probe);

const measure = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The pixels in a rem, for what has to be laid out in numbers. It changes during a talk. */
export const useRem = create(measure);

// A frame later, as what follows this size resizes elements that other observers have just measured.
new ResizeObserver(() => requestAnimationFrame(() => useRem.setState(measure(), true))).observe(probe);
