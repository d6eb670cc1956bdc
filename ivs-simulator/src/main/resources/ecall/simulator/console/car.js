// The car's panel, with the unit's indicator as the driver sees it.
import { byId, html, setChecked, setEnabled, setPressed, setText } from "./dom.js";

const INDICATOR = {
  ready: ["Ready", "good"],
  calling: ["Calling for help", "busy", "blinks"],
  failed: ["Call not getting through", "bad", "blinks"],
  connected: ["Connected", "busy"],
  fault: ["eCall fault", "bad"],
  warning: ["Public warning", "warn", "blinks"],
};

function showBelts(seats) {
  if (!byId("belts").children.length) {
    const attributes = { class: "switch", type: "button", role: "switch", "data-action": "belt" };
    const belt = ({ name }, seat) =>
      html("button", { ...attributes, id: `belt-${seat}`, "data-value": seat }, name);
    byId("belts").append(...seats.map(belt));
  }
  seats.forEach(({ fastened }, seat) => {
    setChecked(`belt-${seat}`, fastened);
    byId("seats").children[seat]?.classList.toggle("taken", fastened);
  });
}

function showRoof(car, unit) {
  const [text, tone, blinks] = INDICATOR[unit?.status?.indicator] ?? ["Off", "idle"];
  setText("indicator", unit ? text : "No indicator", tone);
  byId("indicator").classList.toggle("blinks", Boolean(blinks));
  byId("sos").classList.toggle("held", car.sos);
  setEnabled("sos", car.hasSos);
  const hint = car.hasSos ? "Hold the button to call." : "No button is configured.";
  const advice = { calling: "The unit keeps trying.", failed: "Use your own phone." };
  const idle = advice[unit?.status?.indicator] ?? hint;
  setText("sos-hint", unit?.status?.muted ? "The radio is muted." : idle);
}

export function showCar({ car, unit }) {
  setText("speed", `${car.speedKmh} km/h`);
  setText("drive", car.impact ? "Repair" : "Drive");
  setPressed("drive", car.driving);
  setPressed("park", !car.driving);
  setChecked("ignition", car.ignition);
  setEnabled("ignition", car.hasIgnition);
  setChecked("tunnel", car.tunnel);
  for (const side of ["front", "rear", "left", "right", "rollover"]) {
    setEnabled(`crash-${side}`, car.canCrash);
  }
  byId("body").dataset.impact = car.impact ?? "";
  showBelts(car.seats);
  showRoof(car, unit);
}
