import { type Step, stoogeSteps } from "@x/stooge";
import { byId, element } from "./dom.js";

const BARS = 16;
const FRAME_MS = 60;

export function animateStooge(): void {
  const bars = Array.from({ length: BARS }, () => element("div"));
  let timer: number | undefined;

  function restart(): void {
    const heights = bars.map(() => 5 + 95 * Math.random());
    const steps = stoogeSteps(heights);
    const counts = { compare: 0, swap: 0 };
    clearInterval(timer);
    timer = window.setInterval(() => {
      let step: Step | undefined;
      for (let i = byId<HTMLInputElement>("speed").valueAsNumber; i--; ) {
        step = steps.next().value ?? undefined;
        if (step) counts[step.type]++;
      }
      for (const [i, bar] of bars.entries()) {
        bar.style.height = `${heights[i]}%`;
        bar.className = step && (i === step.i || i === step.j) ? step.type : "";
      }
      byId("progress").textContent =
        `${step ? "So far" : "Sorted after"} ${counts.compare} comparisons and ${counts.swap} swaps.`;
      if (!step) clearInterval(timer);
    }, FRAME_MS);
  }

  byId("bars").replaceChildren(...bars);
  byId("shuffle").onclick = restart;
  restart();
}
