// Sends what is worked on the page to the bench, in order, and shows a refusal.
import { byId, setText } from "./dom.js";

const REFUSAL_MS = 5000;

let sent = Promise.resolve();
let pending = 0;
let refusalTimer;
let afterAction;

/** Whether the bench has yet to answer an action, so that its state may be behind the page's. */
export const acting = () => pending > 0;

function act(name, value = "") {
  pending++;
  sent = sent
    .then(() => fetch(`actions/${name}`, { method: "POST", body: value, keepalive: true }))
    .then((response) => (response.ok ? "" : response.text()))
    .catch(() => "The simulator does not answer.")
    .then((refusal) => {
      pending--;
      setText("refusal", refusal);
      clearTimeout(refusalTimer);
      refusalTimer = setTimeout(setText, REFUSAL_MS, "refusal", "");
      afterAction();
    });
}

function clicked({ target }) {
  const button = target.closest("button[data-action]");
  if (!button) return;
  const { action, value } = button.dataset;
  const checked = button.getAttribute("aria-checked") === "true";
  if (action === "belt") act(checked ? "unfasten" : "fasten", value);
  else act(action, value ?? (checked ? "off" : "on"));
}

/** The button is down for as long as the pointer, Space or Enter is. */
function wireSos(button) {
  let down = false;
  const set = (pressed) => {
    if (pressed !== down) act("sos", pressed ? "on" : "off");
    down = pressed;
  };
  const key = (pressed) => (event) => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    set(pressed);
  };
  button.addEventListener("pointerdown", (event) => {
    button.setPointerCapture(event.pointerId);
    set(event.button === 0);
  });
  button.addEventListener("keydown", key(true));
  button.addEventListener("keyup", key(false));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  for (const end of ["pointerup", "pointercancel", "blur"]) {
    button.addEventListener(end, () => set(false));
  }
  addEventListener("pagehide", () => set(false));
}

export function wireControls(refresh) {
  afterAction = refresh;
  document.addEventListener("click", clicked);
  document.addEventListener("change", ({ target }) => act(target.dataset.action, target.value));
  wireSos(byId("sos"));
}
