// The unit's panel: what `ivs status`, `ivs numbers` and `ivs warnings` say.
import { byId, fact, html, setChildren, setText } from "./dom.js";
import { clock, sentence } from "./words.js";

const STATES = {
  idle: ["Armed", "good", "Watching for a crash and the SOS button."],
  cancellable: ["About to dial", "warn", "A second press cancels."],
  waiting: ["Waiting to dial", "warn"],
  dialling: ["Dialling", "busy"],
  connected: ["In a call", "busy"],
  "awaiting-call-back": ["Awaiting call-back", "good", "An incoming call would be answered."],
};

// The unit's other timers are its housekeeping.
const TIMERS = {
  "sos-cancel": "Time to cancel",
  retry: "Next attempt",
  "give-up": "Redial window",
  t2: "T2, longest call",
  t9: "T9, call-back window",
  erase: "Incident erased in",
};

export function unitState(unit) {
  if (!unit) return { label: "Your own IVS", tone: "idle", hint: "Open the ports that the terminal names." };
  if (!unit.running) return { label: "Off", tone: "bad", hint: "Switch the unit's power on to start it." };
  if (!unit.status) return { label: "Not answering", tone: "warn", hint: "It may still be starting." };
  const { state, trigger, attempt } = unit.status.call;
  const [label, tone, hint] = STATES[state] ?? [sentence(state), "idle"];
  const cause = trigger === "sos" ? "SOS" : sentence(trigger ?? "no incident");
  return { label, tone, hint: hint ?? `${cause}${attempt ? `, attempt ${attempt}` : ""}.` };
}

function gnss({ fix, trusted, fixAgeMs }) {
  if (!fix) return ["No fix", "warn"];
  const age = `${Math.floor(fixAgeMs / 1000)} s old`;
  if (!trusted) return [`Not trusted, ${age}`, "warn"];
  return [fixAgeMs < 2000 ? "Trusted fix" : `Trusted, ${age}`];
}

function network({ registration, mcc, mnc, signalDbm, imsEmergency }) {
  const parts = [sentence(registration), mcc && `${mcc} ${mnc}`, signalDbm && `${signalDbm} dBm`, imsEmergency && "IMS"];
  return [parts.filter(Boolean).join(", "), ["home", "roaming"].includes(registration) ? undefined : "warn"];
}

function bus({ frames, errors, e2eFailures }) {
  const bad = errors + e2eFailures;
  return [`${frames} frames, ${bad} bad`, bad ? "warn" : undefined];
}

const fleet = ({ online, waiting, sent }) =>
  [`${online ? "Online" : "Offline"}, ${sent} sent${waiting ? `, ${waiting} waiting` : ""}`, online ? undefined : "warn"];

const readiness = (state) => [sentence(state), state === "ready" ? undefined : "warn"];

function facts({ status, numbers }) {
  const rows = {
    Module: readiness(status.modem),
    SIM: readiness(status.sim),
    Network: network(status.network),
    Ignition: status.ignition && [sentence(status.ignition)],
    GNSS: status.gnss && gnss(status.gnss),
    Bus: status.bus && bus(status.bus),
    Fleet: status.fleet && fleet(status.fleet),
    Numbers: numbers && [numbers.map(({ number }) => number).join(", ")],
  };
  return Object.entries(rows)
    .filter(([, row]) => row)
    .map(([label, [text, tone]]) => fact(label, text, { "data-tone": tone }));
}

const fault = ({ name, cause, advice, minor }) =>
  html("li", { "data-tone": minor ? "warn" : "bad" }, html("b", {}, name), cause, html("span", { class: "hint" }, advice));

function warnings(list = []) {
  if (!list.length) return [];
  const { type, serial, ageSeconds } = list.reduce((a, b) => (b.ageSeconds <= a.ageSeconds ? b : a));
  const more = list.length > 1 ? `, and ${list.length - 1} more` : "";
  const title = html("b", {}, `${sentence(type)} warning`);
  return [html("li", { "data-tone": "warn" }, title, `Serial ${serial}, ${clock(ageSeconds)} ago${more}`)];
}

export function showUnit({ unit }) {
  const { label, tone, hint } = unitState(unit);
  const status = unit?.status;
  setText("unit-state", label, tone);
  setText("unit-detail", hint);
  setText("mode", status ? `${status.mode} mode` : "");
  byId("unit-report").hidden = !status;
  if (!status) return;
  const timer = ({ name, remainingMs }) => fact(TIMERS[name], clock(Math.ceil(Math.max(0, remainingMs) / 1000)));
  setChildren("timers", status.call.timers.filter(({ name }) => name in TIMERS).map(timer));
  setChildren("faults", status.faultDetails.map(fault));
  setChildren("warnings", warnings(unit.warnings));
  setChildren("unit-facts", facts(unit));
}
