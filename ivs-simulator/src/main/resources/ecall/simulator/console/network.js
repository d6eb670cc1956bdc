// The panel of the network and the faults.
import { acting } from "./controls.js";
import { byId, html, setChecked, setEnabled, setText } from "./dom.js";

// Setting an equal value would move the highlight of a list that is open.
function choose(id, value) {
  if (!acting() && byId(id).value !== value) byId(id).value = value;
}

export function showNetwork({ network, car, psap, unit, fleet }) {
  if (!byId("country").children.length) {
    const option = ([value, name]) => html("option", { value }, name);
    byId("country").append(...Object.entries(network.countries).map(option));
  }
  setText("dialect", `${network.dialect} module`);
  choose("country", network.country);
  choose("sim", network.sim);
  choose("route", network.route);
  choose("delay", String(network.delayMs));
  choose("centre", network.centre);
  setChecked("coverage", network.coverage);
  setChecked("bus", car.bus);
  setChecked("power", Boolean(unit?.running));
  setEnabled("power", Boolean(unit));
  setChecked("broker", Boolean(fleet?.reachable));
  setEnabled("broker", Boolean(fleet));
  setEnabled("drop", Boolean(psap.call) && psap.call.state !== "ended");
  setEnabled("earthquake", network.moduleRunning && network.coverage);
}
