/**
 * A time of day, at the start or after what separates it from a date. It captures hours, minutes, seconds, their fraction,
 * and "a" or "p". With am or pm, the hours are enough.
 */
export const CLOCK: RegExp =
  /(?:^|[-., ]* (?:at )?|:)(\d\d?)(?=:| ?[ap]\.?m)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?/iy;

/** The milliseconds since midnight, from what `CLOCK` captures. `NaN` for an hour that no clock shows; 24:00 ends a day. */
export function sinceMidnight([
  ,
  hour,
  minutes = "0",
  seconds = "0",
  fraction = "0",
  half,
]: string[]): number {
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const milliseconds = ((hours * 60 + +minutes) * 60 + +seconds) * 1000 + +`.${fraction}e3`;
  return (half && !(+hour >= 1 && +hour <= 12)) || milliseconds > 86_400_000 ? NaN : milliseconds;
}
