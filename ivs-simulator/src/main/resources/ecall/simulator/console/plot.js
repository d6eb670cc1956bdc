// Draws an MSD's position, heading and recent locations to scale, north up. It needs no map.
import { byId, setChildren, svg } from "./dom.js";

const SIZE = 300;
const MARGIN = 62;
const METRES_PER_DEGREE = 111320;
const LEAST_SPAN_METRES = 30;
const LABEL_DISTANCE = 27;

/** A function from a position to pixels, under which all of these fit. */
function projection(origin, positions) {
  const metres = ({ lat, lon }) => ({
    x: (((lon - origin.lon + 540) % 360) - 180) * METRES_PER_DEGREE * Math.cos((origin.lat * Math.PI) / 180),
    y: (origin.lat - lat) * METRES_PER_DEGREE,
  });
  const range = (axis) => {
    const values = positions.map((position) => metres(position)[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  };
  const [x, y] = [range("x"), range("y")];
  const pixelsPerMetre = (SIZE - 2 * MARGIN) / Math.max(x.span, y.span, LEAST_SPAN_METRES);
  const project = (position) => ({
    x: SIZE / 2 + (metres(position).x - x.middle) * pixelsPerMetre,
    y: SIZE / 2 + (metres(position).y - y.middle) * pixelsPerMetre,
  });
  return { project, pixelsPerMetre };
}

/** Lines a round number of metres apart, the scale, and the north arrow. */
function background(pixelsPerMetre) {
  const least = 35 / pixelsPerMetre;
  const decade = 10 ** Math.floor(Math.log10(least));
  const metres = [1, 2, 5, 10].map((times) => times * decade).find((round) => round >= least);
  const step = metres * pixelsPerMetre;
  let lines = "";
  for (let at = 14; at < SIZE; at += step) lines += `M${at} 0V${SIZE}M0 ${SIZE - at}H${SIZE}`;
  return [
    svg("path", { class: "grid", d: lines }),
    svg("path", { class: "mark", d: `M14 ${SIZE - 19}v5h${step}v-5M${SIZE - 18} 44V26m-4 5 4-5 4 5` }),
    svg("text", { x: 20 + step, y: SIZE - 13 }, metres < 1000 ? `${metres} m` : `${metres / 1000} km`),
    svg("text", { x: SIZE - 18, y: 20, "text-anchor": "middle" }, "N"),
  ];
}

const near = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 14;

/** Labels go beside the way of travel. Points that coincide share one. */
function labels(points, heading, side) {
  const groups = [];
  for (const point of points) {
    const group = groups.find((other) => near(other, point));
    if (group) group.name += `, ${point.name}`;
    else groups.push({ ...point });
  }
  const angle = (((heading ?? 90) + side) * Math.PI) / 180;
  return groups.map(({ x, y, name, strong }) => {
    const across = Math.sin(angle);
    const anchor = name.length > 6 || Math.abs(across) < 0.5 ? "middle" : across > 0 ? "start" : "end";
    const distance = strong ? LABEL_DISTANCE : LABEL_DISTANCE - 9;
    const at = name.length > 6
      ? { x, y: y + (side < 0 ? -distance : distance + 8) }
      : { x: x + across * (distance - 3), y: y - Math.cos(angle) * distance + 4 };
    return svg("text", { ...at, class: strong && "strong", "text-anchor": anchor }, name);
  });
}

function vehicle({ x, y }, { heading, trusted }) {
  const style = trusted ? "here" : "here untrusted";
  const transform = `translate(${x} ${y}) rotate(${heading ?? 0})`;
  return [
    svg("circle", { class: "halo", r: 18, transform }),
    heading === undefined
      ? svg("circle", { class: style, r: 7, transform })
      : svg("path", { class: style, d: "M0-14 10 11 0 5-10 11z", transform }),
  ];
}

function drawing(msd) {
  const former = msd.before?.position;
  const all = [msd.position, ...msd.recent, former].filter(Boolean);
  const { project, pixelsPerMetre } = projection(msd.position, all);
  const here = { ...project(msd.position), name: "Now", strong: true };
  const recent = msd.recent.map((position, index) => ({ ...project(position), name: `N${index + 1}` }));
  const before = former ? [{ ...project(former), name: `MSD ${msd.before.messageId}` }] : [];
  const moved = before.filter((point) => !near(point, here));
  return [
    ...background(pixelsPerMetre),
    svg("polyline", { class: "trail", points: [here, ...recent].map(({ x, y }) => `${x},${y}`).join(" ") }),
    ...moved.map(({ x, y }) => svg("circle", { class: "former", cx: x, cy: y, r: 10 })),
    ...recent.map(({ x, y }) => svg("circle", { class: "recent", cx: x, cy: y, r: 4.5 })),
    ...vehicle(here, msd),
    ...labels([here, ...recent], msd.heading, -90),
    ...labels(moved, msd.heading, 90),
  ];
}

export function showPlot(msd) {
  const unknown = svg("text", { x: SIZE / 2, y: SIZE / 2, "text-anchor": "middle" }, "The position is unknown");
  setChildren("plot", msd.position ? drawing(msd) : [unknown]);
  const told = ["Position", "Heading", "Earlier (N1)", "Before that (N2)"].filter((label) => msd.rows[label]);
  byId("plot").setAttribute("aria-label", told.map((label) => `${label}: ${msd.rows[label]}`).join(". "));
}
