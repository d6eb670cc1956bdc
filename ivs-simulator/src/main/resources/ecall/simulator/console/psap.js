// The dispatcher's screen: the call, and the latest MSD with what has changed in it.
import { byId, fact, html, setChildren, setEnabled, setText } from "./dom.js";
import { showPlot } from "./plot.js";
import { clock, sentence } from "./words.js";

const KEY_FIELDS = ["Call", "Position", "Occupants", "Propulsion"];
// The plot, the panel's title and the octets show these.
const SHOWN_ELSEWHERE = ["Map", "Earlier (N1)", "Before that (N2)", "Message", "Additional data", "Format"];

function callState(call) {
  if (!call) return ["Waiting", "idle"];
  if (call.state === "ringing") return ["Ringing", "warn"];
  if (call.state === "connected") return ["Connected", "good"];
  return [sentence(call.ending), call.ending === "dropped" ? "bad" : "idle"];
}

function showCall(call, network) {
  const [state, tone] = callState(call);
  const connected = call?.state === "connected";
  const reachable = network.moduleRunning && network.coverage && ["usim", "gsm"].includes(network.sim);
  byId("call").dataset.tone = tone;
  setText("call-label", call?.label ?? "No call");
  setText("call-state", state);
  setText("call-time", call?.durationMs === undefined ? "" : clock(Math.floor(call.durationMs / 1000)));
  setEnabled("request", connected && network.hasEcall);
  setEnabled("clear-down", connected);
  setEnabled("call-back", reachable && (!call || call.state === "ended"));
}

function field(msd, label, value) {
  const former = msd.before?.changed[label];
  const doubtful = label === "Position" && !msd.trusted;
  const was = former === undefined ? undefined : html("span", { class: "was" }, former ? `was ${former}` : "new");
  return fact(label, [value, was], {
    class: KEY_FIELDS.includes(label) ? "key" : undefined,
    "data-tone": doubtful ? "bad" : was && "warn",
  });
}

function title({ messageId, before }) {
  if (!before) return `MSD ${messageId}`;
  const changed = Object.keys(before.changed).filter((label) => !SHOWN_ELSEWHERE.includes(label));
  const news = changed.length ? `${changed.join(", ").toLowerCase()} changed` : "nothing changed";
  return `MSD ${messageId}: ${news} since MSD\u00A0${before.messageId}`;
}

function whyNoMsd(call, msd) {
  if (msd) return `The MSD cannot be read: ${msd.flaw}`;
  if (!call) return "Crash the car or hold SOS. The call and its MSD arrive here.";
  return call.state === "ended" ? "This call brought no MSD." : "No MSD has arrived in this call.";
}

export function showPsap({ psap: { call, msd }, network }) {
  showCall(call, network);
  const readable = Boolean(msd) && !msd.flaw;
  byId("msd").hidden = !readable;
  byId("no-msd").hidden = readable;
  setText("no-msd", whyNoMsd(call, msd));
  setText("msd-title", readable ? title(msd) : "");
  if (readable) {
    const rows = Object.entries(msd.rows).filter(([label]) => !SHOWN_ELSEWHERE.includes(label));
    setChildren("fields", rows.map(([label, value]) => field(msd, label, value)));
    setText("octets", msd.hex);
    showPlot(msd);
  }
}
