// Polls the bench's state, and hands it to each panel.
import { showCar } from "./car.js";
import { showChain } from "./chain.js";
import { wireControls } from "./controls.js";
import { byId } from "./dom.js";
import { showNetwork } from "./network.js";
import { showPsap } from "./psap.js";
import { wireTheme } from "./theme.js";
import { lastSequence, showTimeline, wireTimeline } from "./timeline.js";
import { showUnit } from "./unit.js";

const POLL_MS = 250;
const TIMEOUT_MS = 10000;
const PANELS = [showChain, showCar, showPsap, showUnit, showNetwork, showTimeline];

let wake = () => {};

async function fetchState() {
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    return await (await fetch(`state?after=${lastSequence()}`, { signal })).json();
  } catch {
    return undefined;
  }
}

async function poll() {
  for (let bench; ; ) {
    const state = await fetchState();
    byId("offline").hidden = Boolean(state);
    document.querySelector("main").inert = !state;
    if (state) {
      bench ??= state.bench;
      // Another simulator has taken the port.
      if (bench !== state.bench) return location.reload();
      PANELS.forEach((show) => show(state));
    }
    await new Promise((resolve) => {
      wake = resolve;
      setTimeout(resolve, POLL_MS);
    });
  }
}

wireControls(() => wake());
wireTimeline();
poll();
wireTheme();
