// The picture of each thing in the drawing. Places are in pixels, and angles in radians counter-clockwise.

import { shape } from "./dom.js";

const UP = Math.PI / 2;
const ARROW = 56;

const path = (d, look = "") => shape("path", { d, class: look });
const through = (places) => `M${places.map(({ x, y }) => `${x},${y}`).join("L")}`;
const beyond = ({ x, y }, angle, far) => ({ x: x + far * Math.cos(angle), y: y - far * Math.sin(angle) });

/** Shapes drawn as if at the origin and pointing up, put at a place and turned to an angle. */
function turned({ x, y }, angle, ...shapes) {
  return shape("g", { transform: `translate(${x} ${y}) rotate(${90 - (angle * 180) / Math.PI})` }, ...shapes);
}

function label(place, angle, far, words) {
  const { x, y } = beyond(place, angle, far);
  const anchor = ["end", "middle", "start"][Math.round(Math.cos(angle)) + 1];
  return shape("text", { x, y, "text-anchor": anchor }, words);
}

const line = (places) => [path(through(places), "reach"), path(through(places))];
const ring = (radius) => (places) => [shape("circle", { cx: places[0].x, cy: places[0].y, r: radius })];
const ground = (y) => path(`M-17,${y}h34m-28,0l-6,7m15,-7l-6,7m15,-7l-6,7m15,-7l-6,7`);
const arrow = (from, to) => [path(`M0,${from}V${to}`, "reach"), path(`M0,${from}V${to}m-5,10l5,-10l5,10`)];

function spring([start, end]) {
  const angle = Math.atan2(start.y - end.y, end.x - start.x);
  const half = Math.hypot(end.x - start.x, end.y - start.y) / 2;
  const coil = `M0,0v${24 - half}l7,-4${"l-14,-8l14,-8".repeat(2)}l-14,-8l7,-4V${-2 * half}`;
  return [path(through([start, end]), "reach"), turned(start, angle, path(coil))];
}

const support = (draw) => (places, mark) => [turned(places[0], mark.angle ?? UP, ...draw())];

function force([place], mark) {
  const angle = mark.angle ?? -UP;
  return [turned(place, angle, ...arrow(-8, -ARROW)), label(place, angle, ARROW + 12, mark.label)];
}

function couple([place], mark) {
  const arc = path("M-19,11A22,22 0 1 1 19,11m0,-11v11l10,-5");
  const mirrored = shape("g", { transform: mark.angle > 0 ? "scale(-1 1)" : "" }, arc);
  return [turned(place, UP, mirrored), label(place, UP, 34, mark.label)];
}

function spread(places, mark) {
  const [start, end, angle] = [places[0], places.at(-1), mark.angle ?? -UP];
  const gaps = Math.max(2, Math.round(Math.hypot(end.x - start.x, end.y - start.y) / 24));
  const at = (share) => ({ x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) });
  const arrows = Array.from({ length: gaps + 1 }, (_, index) => turned(at(index / gaps), angle, path("M0,32V6m-3,7l3,-7l3,7")));
  const tails = [beyond(start, angle, -32), beyond(end, angle, -32)];
  return [...arrows, ...line(tails), label(at(0.5), angle + Math.PI, 44, mark.label)];
}

/** A cable or a link, to its anchor if that is a point. */
function tie([start, anchor], mark) {
  const end = anchor ?? beyond(start, mark.angle ?? UP, 46);
  return [...line([start, end]), turned(end, Math.atan2(end.y - start.y, start.x - end.x), ground(0))];
}

const PICTURES = {
  members: line,
  bars: line,
  cables: line,
  contacts: line,
  springs: spring,
  hinges: ring(11),
  pulleys: ring(16),
  discs: ring(22),
  pin: support(() => [path("M0,0l-13,26h26z", "solid"), ground(26)]),
  roller: support(() => [shape("circle", { cy: 17, r: 11, class: "solid" }), ground(28)]),
  fixed: support(() => [path("M-18,0h36v18h-36z", "solid"), ground(18)]),
  rough: support(() => [path("M-17,12h34", "reach"), ground(6)]),
  slider: support(() => [path("M-15,6h30v10h-30z", "solid"), ground(21)]),
  cable: tie,
  link: tie,
  force,
  mass: force,
  weight: force,
  moment: couple,
  intensity: spread,
  fluid: spread,
};

/** `places` are those of the mark's points. */
export const pictureOf = (mark, places) => PICTURES[mark.type](places, mark);
