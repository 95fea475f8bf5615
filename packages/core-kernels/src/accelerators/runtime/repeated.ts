/** The list of copies that the build has put in place of a function imported `with { repeat }`. */
export function repeated<F>(imported: F): F[] {
  return imported as F[];
}
