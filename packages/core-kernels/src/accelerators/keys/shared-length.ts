/** The length of the prefix that one or more strings share. What the least and the greatest share, all do. */
export function sharedLength(strings: string[]): number {
  let least = strings[0];
  let greatest = least;
  for (let i = 1; i < strings.length && least[0] === greatest[0]; i++) {
    if (strings[i] < least) least = strings[i];
    else if (strings[i] > greatest) greatest = strings[i];
  }
  let length = 0;
  while (length < least.length && least[length] === greatest[length]) length++;
  return length;
}
