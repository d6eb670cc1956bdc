// The header's strip: each link of the chain in a word.
import { html, setChildren } from "./dom.js";
import { unitState } from "./unit.js";

function car({ impact, driving, ignition, busAsleep }) {
  if (impact) return ["crashed", "bad"];
  if (!ignition) return [busAsleep ? "off, bus asleep" : "ignition off", "idle"];
  return driving ? ["driving", "good"] : ["parked", "idle"];
}

function network({ moduleRunning, coverage, sim, country, countries }) {
  if (!moduleRunning) return ["module off", "bad"];
  if (!coverage) return ["no coverage", "bad"];
  if (sim === "absent" || sim === "locked") return ["emergency only", "warn"];
  return [countries[country], "good"];
}

function psap({ call }) {
  if (call?.state === "connected") return ["in a call", "busy"];
  return call?.state === "ringing" ? ["ringing", "warn"] : ["free", "idle"];
}

function fleet({ reachable, presence, events }) {
  if (!reachable) return ["cut off", "bad"];
  if (presence === "online") return [events ? `online, ${events} event${events === 1 ? "" : "s"}` : "online", "good"];
  return presence === "unspecified" ? ["no status", "idle"] : [`unit ${presence}`, "warn"];
}

export function showChain(state) {
  const { label, tone } = unitState(state.unit);
  const links = [
    ["Car", car(state.car)],
    state.unit && ["Unit", [label.toLowerCase(), tone]],
    ["Network", network(state.network)],
    ["PSAP", psap(state.psap)],
    state.fleet && ["Fleet", fleet(state.fleet)],
  ];
  const link = ([name, [text, tone]]) => html("li", { "data-tone": tone }, name, html("b", {}, text));
  setChildren("chain", links.filter(Boolean).map(link));
}
