// Light or dark: the system's choice, until the button is used.
import { byId, setText } from "./dom.js";

const system = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;
const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
const label = () => setText("theme", isDark() ? "Light" : "Dark");

export function wireTheme() {
  root.dataset.theme = localStorage.getItem("theme") ?? "";
  system.addEventListener("change", label);
  byId("theme").addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    localStorage.setItem("theme", root.dataset.theme);
    label();
  });
  label();
}
