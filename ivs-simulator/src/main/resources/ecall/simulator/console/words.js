// How names and durations read.

/** "awaiting-call-back" becomes "Awaiting call back". */
export const sentence = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");

/** As m:ss, or h:mm:ss from an hour on. */
export function clock(seconds) {
  const two = (number) => String(number).padStart(2, "0");
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds % 60)}`;
}
