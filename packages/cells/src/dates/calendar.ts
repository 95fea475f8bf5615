// The Gregorian calendar. `Date.UTC` would take the year 99 for 1999, and 30 February for a day in March.

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** From 1 March of the year 0 to 1 January 1970, which was a Thursday. */
const DAYS_TO_1970 = 719_468;
const THURSDAY = 4;

/** The days since 1970; `NaN` if there is no such day. */
export function dayNumber(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(month >= 1 && month <= 12 && day >= 1 && (day <= DAYS_IN_MONTH[month - 1] || isLeapDay))) return NaN;
  // A year that starts in March ends with its leap day, and its months have 153 days in each five (Howard Hinnant).
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const centuries = Math.floor(years / 100);
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return 365 * years + leapDays + (((153 * months + 2) / 5) | 0) + day - 1 - DAYS_TO_1970;
}

/** From 0 for Sunday. */
export function weekdayOf(days: number): number {
  return (((days + THURSDAY) % 7) + 7) % 7;
}
